mistakes:
  - name: names only the missing package
    caughtBy: an order is stored and paid for
    says: no bean of type OrderService
    edits:
      - { find: '"shop", ', replace: "" }
    java: same
  - name: scans everything
    caughtBy: nothing is given away
    edits:
      - { find: '["shop", "payments"]', replace: '["shop", "payments", "demo"]' }
    java:
      - { find: '"payments"', replace: '"payments", "demo"' }
  - name: hopes that an empty name scans everything
    caughtBy: the shop starts
    says: NoSuchBeanDefinitionException
    edits:
      - { find: '["shop", "payments"]', replace: '""' }
    java:
      - { find: '{"shop", "payments"}', replace: '""' }
alternatives:
  - name: imports the one class
    edits:
      - text: |
          import { Import, SpringBootApplication } from "beanlings/spring";
          import { PaymentGateway } from "../payments/PaymentGateway.ts";

          @SpringBootApplication()
          @Import(PaymentGateway)
          export class ShopApplication {}
    java:
      - find: '(scanBasePackages = {"shop", "payments"})'
        replace: "\n@org.springframework.context.annotation.Import(payments.PaymentGateway.class)"
  - name: adds a @ComponentScan
    java:
      - find: '(scanBasePackages = {"shop", "payments"})'
        replace: "\n@org.springframework.context.annotation.ComponentScan({\"shop\", \"payments\"})"
  - name: names the packages by their classes
    java:
      - find: '(scanBasePackages = {"shop", "payments"})'
        replace: "(scanBasePackageClasses = {ShopApplication.class, payments.PaymentGateway.class})"
  - name: makes the gateway in a new configuration class
    java:
      - { find: '(scanBasePackages = {"shop", "payments"})', replace: "" }
      - file: src/main/java/shop/PaymentsConfig.java
        text: |
          package shop;

          import org.springframework.context.annotation.Bean;
          import org.springframework.context.annotation.Configuration;
          import payments.PaymentGateway;

          @Configuration
          public class PaymentsConfig {
              @Bean
              PaymentGateway paymentGateway() {
                  return new PaymentGateway();
              }
          }
