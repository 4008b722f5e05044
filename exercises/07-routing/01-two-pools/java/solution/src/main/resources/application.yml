app:
  datasource:
    shop:
      jdbc-url: jdbc:sqlite:shop
      maximum-pool-size: 4
    archive:
      jdbc-url: jdbc:sqlite:archive
