mistakes:
  - name: makes the class a plain component
    caughtBy: the monitor counts the template's connections
    says: different pools
    edits:
      - { find: "Bean, Configuration,", replace: "Bean, Component," }
      - { find: "@Configuration()", replace: "@Component()" }
    java:
      - { find: "@Configuration\n", replace: "@org.springframework.stereotype.Component\n" }
  - name: gives the template a pool of its own
    caughtBy: the template's pool is closed when the shop stops
    edits:
      - { find: "new JdbcTemplate(pool)", replace: 'new JdbcTemplate(new ConnectionPool("jdbc:sqlite:shop"))' }
    java: same
  - name: marks the methods but not the class
    caughtBy: the pool and the monitor are beans
    edits:
      - { find: "@Configuration()\n", replace: "" }
    java:
      - { find: "@Configuration\n", replace: "" }
  - name: makes the class final
    caughtBy: the pool and the monitor are beans
    says: may not be final
    edits: { impossible: TypeScript has no final classes }
    java:
      - { find: "public class", replace: "public final class" }
alternatives:
  - name: calls the neighbouring method
    edits:
      - { find: "jdbcTemplate(pool: ConnectionPool)", replace: "jdbcTemplate()" }
      - { find: "new JdbcTemplate(pool)", replace: "new JdbcTemplate(this.pool())" }
    java:
      - { find: "jdbcTemplate(ConnectionPool pool)", replace: "jdbcTemplate()" }
      - { find: "new JdbcTemplate(pool)", replace: "new JdbcTemplate(pool())" }
  - name: uses parameters throughout, and no subclass
    edits:
      - { find: "@Configuration()", replace: "@Configuration({ proxyBeanMethods: false })" }
      - { find: "poolMonitor()", replace: "poolMonitor(pool: ConnectionPool)" }
      - { find: "this.pool()", replace: "pool" }
    java:
      - { find: "@Configuration\n", replace: "@Configuration(proxyBeanMethods = false)\n" }
      - { find: "poolMonitor()", replace: "poolMonitor(ConnectionPool pool)" }
      - { find: "(pool())", replace: "(pool)" }
  - name: asks for a DataSource, and names the destroy method
    java:
      - { find: "jdbcTemplate(ConnectionPool pool)", replace: "jdbcTemplate(javax.sql.DataSource pool)" }
      - { find: "@Bean\n    public ConnectionPool", replace: "@Bean(destroyMethod = \"close\")\n    ConnectionPool" }
