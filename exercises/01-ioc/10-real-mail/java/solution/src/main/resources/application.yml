shop:
  database-url: jdbc:sqlite:scratch
