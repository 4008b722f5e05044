# ${sandbox.folder} is set by the grader, or else by LocalDatabases.
server:
  address: 127.0.0.1

# Druid's console, at /druid/ when you run the project yourself.
spring.datasource.druid.stat-view-servlet.enabled: true

pools:
  orders:
    jdbc-url: jdbc:sqlite:${sandbox.folder}/orders.db
    maximum-pool-size: 5
    connection-timeout: 5000
  stock:
    jdbc-url: jdbc:sqlite:${sandbox.folder}/stock.db
    maximum-pool-size: 5
    connection-timeout: 5000
