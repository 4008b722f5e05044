spring:
  datasource:
    dynamic:
      primary: master
      datasource:
        master:
          url: jdbc:sqlite:master
        replica-1:
          url: jdbc:sqlite:replica_1
        replica-2:
          url: jdbc:sqlite:replica_2
        audit:
          url: jdbc:sqlite:audit
