# ${sandbox.folder} is set by the grader, or else by LocalDatabases.
server:
  address: 127.0.0.1

spring:
  datasource:
    url: jdbc:sqlite:${sandbox.folder}/shop.db?busy_timeout=30000
    driver-class-name: org.sqlite.JDBC
