spring:
  datasource:
    hikari:
      maximum-pool-size: 4

app:
  datasource:
    shop:
      url: jdbc:sqlite:shop
    archive:
      url: jdbc:sqlite:archive
