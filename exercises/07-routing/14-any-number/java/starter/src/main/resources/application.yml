app:
  primary: europe
  defaults:
    maximum-pool-size: 5
    connection-timeout: 2000
  sources:
    asia:
      url: jdbc:sqlite:shop_asia
    europe:
      url: jdbc:sqlite:shop_europe
      hikari:
        maximum-pool-size: 20
