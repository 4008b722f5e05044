mistakes:
  - name: reads the flag without a lazy proxy
    caughtBy: a read-only transaction runs on the replica
    says: marked read-only by then
    edits:
      - { find: new LazyConnectionDataSourceProxy(router), replace: router }
    java: same
  - name: leaves the wrapped router uninitialized
    caughtBy: a read-only transaction runs on the replica
    says: not initialized
    edits:
      - { find: "    router.afterPropertiesSet();\n", replace: "" }
    java:
      - { find: "        router.afterPropertiesSet();\n", replace: "" }
  - name: sends everything outside a write transaction to the replica
    caughtBy: all else runs on master
    says: ran on replica
    edits:
      - {
          find: "isCurrentTransactionReadOnly()",
          replace: "isCurrentTransactionReadOnly() || !TransactionSynchronizationManager.isActualTransactionActive()",
        }
    java:
      - file: ReadWriteRouter.java
        find: "ReadOnly()"
        replace: "ReadOnly() || !TransactionSynchronizationManager.isActualTransactionActive()"
alternatives:
  - name: uses the proxy's read-only DataSource
    edits:
      - {
          find: "return new LazyConnectionDataSourceProxy(router);",
          replace: "const lazy = new LazyConnectionDataSourceProxy(master); lazy.setReadOnlyDataSource(replica); return lazy;",
        }
    java:
      - find: "return new LazyConnectionDataSourceProxy(router);"
        replace: "var lazy = new LazyConnectionDataSourceProxy(master); lazy.setReadOnlyDataSource(replica); return lazy;"
  - name: makes the router a bean, behind a primary proxy
    java:
      - find: "    public DataSource dataSource() {"
        replace: "    @org.springframework.context.annotation.Primary\n    DataSource dataSource() { return new LazyConnectionDataSourceProxy(router()); }\n\n    @Bean\n    DataSource router() {"
      - find: "router.afterPropertiesSet();\n        return new LazyConnectionDataSourceProxy(router);"
        replace: "return router;"
