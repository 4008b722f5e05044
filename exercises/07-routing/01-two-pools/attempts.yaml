mistakes:
  - name: keeps Boot's hikari block
    caughtBy: the shop's pool holds at most 4 connections
    says: did not reach this pool
    edits:
      - { find: "      maximum-pool-size: 4", replace: "      hikari:\n        maximum-pool-size: 4" }
    java: same
  - name: renames only the shop's url
    caughtBy: each pool reaches its own database
    says: jdbcUrl is required
    edits:
      - { find: "jdbc-url: jdbc:sqlite:archive", replace: "url: jdbc:sqlite:archive" }
    java: same
  - name: copies the shop's URL
    caughtBy: each pool reaches its own database
    says: ran on shop
    edits:
      - { find: "sqlite:archive", replace: "sqlite:shop" }
    java: same
alternatives:
  - name: uses camel case
    edits:
      - { find: "jdbc-url: jdbc:sqlite:shop", replace: "jdbcUrl: jdbc:sqlite:shop" }
      - { find: maximum-pool-size, replace: maximumPoolSize }
    java: same
  - name: binds in two steps, as Boot does
    java:
      - find: "jdbc-url: jdbc:sqlite:shop\n      maximum"
        replace: "url: jdbc:sqlite:shop\n      hikari:\n        maximum"
      - file: Databases.java
        find: "@Primary\n    @ConfigurationProperties(\"app.datasource.shop\")\n    public DataSource shop() {\n        return DataSourceBuilder.create().build();"
        replace: "@ConfigurationProperties(\"app.datasource.shop\")\norg.springframework.boot.autoconfigure.jdbc.DataSourceProperties settings() { return new org.springframework.boot.autoconfigure.jdbc.DataSourceProperties(); }\n@Bean @Primary @ConfigurationProperties(\"app.datasource.shop.hikari\")\nDataSource shop() { return settings().initializeDataSourceBuilder().build();"
