spring:
  datasource:
    dynamic:
      primary: master
      strict: true
      datasource:
        master:
          url: jdbc:sqlite:master
        replica_1:
          url: jdbc:sqlite:replica_1
        replica_2:
          url: jdbc:sqlite:replica_2
        audit:
          url: jdbc:sqlite:audit
