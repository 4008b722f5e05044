spring:
  datasource:
    url: jdbc:sqlite:shop
    hikari:
      maximum-pool-size: 20
