mistakes:
  - name: forgets a pool without closing it
    caughtBy: a tenant who has left is closed and refused
    says: should be 0
    edits:
      - { find: "      pool.close();\n", replace: "" }
    java:
      - { find: "entry.pool().close();", replace: "" }
  - name: closes a pool without forgetting it
    caughtBy: an idle pool is closed, and comes back when it is needed
    says: has been closed
    edits:
      - { find: "      this.open.delete(name);\n", replace: "" }
    java:
      - { find: "open.remove(name);", replace: "" }
  - name: counts from the pool's creation
    caughtBy: an idle pool is closed, and comes back when it is needed
    says: 2 minutes after
    edits:
      - { find: "entry.lastUsed =", replace: "entry.lastUsed ||=" }
    java:
      - { find: "new Entry(known.pool(), now)", replace: "known" }
  - name: closes a pool that is in use
    caughtBy: a pool with a connection lent out is left for a later sweep
    edits:
      - { find: "isBusy || ", replace: "" }
    java:
      - { find: " && !isBusy(entry.pool())", replace: "" }
  - name: closes a pool that is in use if its tenant has left
    caughtBy: a pool with a connection lent out is left for a later sweep
    says: Acme left
    edits:
      - { find: "isBusy || ", replace: "(isBusy && names.includes(name)) || " }
    java:
      - { find: "!isBusy(entry.pool())", replace: "!(isBusy(entry.pool()) && names.contains(name))" }
  - name: counts on every pool having started
    caughtBy: a pool that was never asked for a connection, and has no statistics, is swept too
    edits:
      - { find: "MXBean()?.", replace: "MXBean()!." }
    java:
      - { find: "counts != null && ", replace: "" }
alternatives:
  - name: asks the catalog about each open pool
    edits:
      - {
          find: "names.includes(name)",
          replace: 'this.catalog.queryForObject("SELECT count(*) FROM tenants WHERE name = ?", Number, name) > 0',
        }
    java:
      - find: "names.contains(name)"
        replace: 'catalog.queryForObject("SELECT count(*) FROM tenants WHERE name = ?", Integer.class, name) > 0'
  - name: starts each pool from a HikariConfig
    java:
      - find: "HikariDataSource pool = new HikariDataSource();\n        pool.set"
        replace: "var config = new com.zaxxer.hikari.HikariConfig();\n        config.set"
      - { find: "return pool;", replace: "return new HikariDataSource(config);" }
  - name: keeps no spare connections
    java:
      - find: "new HikariDataSource();"
        replace: "org.springframework.boot.jdbc.DataSourceBuilder.create().type(HikariDataSource.class).build();\n        pool.setMinimumIdle(0);"
