mistakes:
  - name: switches the count off
    caughtBy: the total counts the ledger's rows
    edits: [{ find: setOptimizeJoinOfCountSql, replace: setSearchCount }]
    java: same
  - name: makes it an inner join
    caughtBy: every row is on a page
    edits: [{ file: LedgerMapper.ts, find: LEFT JOIN, replace: JOIN }]
    java:
      - { file: LedgerMapper.java, find: LEFT JOIN, replace: JOIN }
alternatives:
  - name: counts the whole statement
    edits: [{ find: setOptimizeJoinOfCountSql, replace: setOptimizeCountSql }]
    java: same
  - name: keeps the joins in every count
    java:
      - { find: "page.setOptimizeJoinOfCountSql(false);", replace: "" }
      - file: MybatisConfig.java
        find: "interceptor.addInnerInterceptor(new PaginationInnerInterceptor(DbType.SQLITE));"
        replace: "var pagination = new PaginationInnerInterceptor(DbType.SQLITE); pagination.setOptimizeJoin(false); interceptor.addInnerInterceptor(pagination);"
  - name: names a count statement of its own
    java:
      - { find: "setOptimizeJoinOfCountSql(false)", replace: 'setCountId("count")' }
      - file: LedgerMapper.java
        find: "page);"
        replace: 'page); @Select("SELECT COUNT(*) FROM orders o LEFT JOIN payments p ON p.order_id = o.id") Long count();'
