shop:
  database-url: jdbc:sqlite:shop
