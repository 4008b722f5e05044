mistakes:
  - name: wraps before initialization
    caughtBy: a charge through any gateway is audited
    says: never connected
    edits:
      - { find: postProcessAfterInitialization, replace: postProcessBeforeInitialization }
    java: same
  - name: wraps only the gateway that it knows
    caughtBy: a charge through any gateway is audited
    edits:
      - { find: "bean instanceof PaymentGateway", replace: 'bean instanceof PaymentGateway && name === "cardGateway"' }
    java:
      - { find: "PaymentGateway gateway)", replace: 'PaymentGateway gateway && name.equals("cardGateway"))' }
  - name: injects the gateways into the post-processor
    caughtBy: a charge through any gateway is audited
    edits:
      - {
          find: "private jdbc: JdbcTemplate",
          replace: "private jdbc: JdbcTemplate, @Of(PaymentGateway) all: PaymentGateway[]",
        }
    java:
      - { find: "Auditor(JdbcTemplate jdbc", replace: "Auditor(JdbcTemplate jdbc, java.util.List<PaymentGateway> all" }
  - name: runs the self-test in @PostConstruct
    caughtBy: the self-test runs once, when every singleton is ready
    says: before the last singleton
    edits:
      - { find: "JdbcTemplate, Of }", replace: "JdbcTemplate, Of, PostConstruct }" }
      - { find: " extends CommandLineRunner", replace: "" }
      - { find: "    super();\n", replace: "" }
      - { find: "run(): void", replace: "@PostConstruct() run(): void" }
    java:
      - { file: SelfTest.java, find: " implements CommandLineRunner", replace: "" }
      - file: SelfTest.java
        find: "@Override\n    public void run(String... args)"
        replace: |-
          @jakarta.annotation.PostConstruct
              void run()
  - name: has the method, but is no runner
    caughtBy: the self-test runs once, when every singleton is ready
    says: SelfTest is no runner
    edits:
      - { find: " extends CommandLineRunner", replace: " implements CommandLineRunner" }
      - { find: "    super();\n", replace: "" }
    java:
      - { file: SelfTest.java, find: " implements CommandLineRunner", replace: "" }
      - { file: SelfTest.java, find: "    @Override\n", replace: "" }
  - name: knows a gateway by its name
    caughtBy: a charge through any gateway is audited
    edits:
      - { find: "bean instanceof PaymentGateway", replace: 'name.endsWith("Gateway")' }
      - { find: "(bean, name", replace: "(bean as PaymentGateway, name" }
    java:
      - { find: "bean instanceof PaymentGateway gateway", replace: 'name.endsWith("Gateway")' }
      - { find: "(gateway, name", replace: "((PaymentGateway) bean, name" }
alternatives:
  - name: uses an ApplicationRunner
    edits:
      - { find: "CommandLineRunner, Component", replace: "ApplicationRunner, Component" }
      - { find: extends CommandLineRunner, replace: extends ApplicationRunner }
    java:
      - file: SelfTest.java
        find: " implements CommandLineRunner"
        replace: " implements org.springframework.boot.ApplicationRunner"
      - { file: SelfTest.java, find: "String... args", replace: "org.springframework.boot.ApplicationArguments args" }
  - name: listens for the ApplicationReadyEvent
    java:
      - { file: SelfTest.java, find: " implements CommandLineRunner", replace: "" }
      - file: SelfTest.java
        find: "@Override\n    public void run(String... args)"
        replace: |-
          @org.springframework.context.event.EventListener(org.springframework.boot.context.event.ApplicationReadyEvent.class)
              public void run()
  - name: waits for the last singleton
    java:
      - file: SelfTest.java
        find: " implements CommandLineRunner"
        replace: " implements org.springframework.beans.factory.SmartInitializingSingleton"
      - { file: SelfTest.java, find: "run(String... args)", replace: "afterSingletonsInstantiated()" }
  - name: asks a provider for the template
    java:
      - { find: "final JdbcTemplate", replace: "final org.springframework.beans.factory.ObjectProvider<JdbcTemplate>" }
      - { find: "(JdbcTemplate jdbc", replace: "(org.springframework.beans.factory.ObjectProvider<JdbcTemplate> jdbc" }
      - { find: "name, jdbc)", replace: "name, jdbc.getObject())" }
