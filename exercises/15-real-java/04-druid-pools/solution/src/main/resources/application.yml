# ${sandbox.folder} is set by the grader, or else by LocalDatabases.
server:
  address: 127.0.0.1

# Druid's console, at /druid/ when you run the project yourself.
spring.datasource.druid.stat-view-servlet.enabled: true

pools:
  orders:
    name: orders
    url: jdbc:sqlite:${sandbox.folder}/orders.db
    max-active: 5
    max-wait: 5000
    validation-query: SELECT 1
    filters: stat
    connect-properties:
      druid.stat.slowSqlMillis: 100
      druid.stat.logSlowSql: true
  stock:
    name: stock
    url: jdbc:sqlite:${sandbox.folder}/stock.db
    max-active: 5
    max-wait: 5000
    validation-query: SELECT 1
    filters: stat
    connect-properties:
      druid.stat.slowSqlMillis: 100
      druid.stat.logSlowSql: true
