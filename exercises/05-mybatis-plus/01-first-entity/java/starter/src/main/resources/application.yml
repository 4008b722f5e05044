mybatis-plus:
  global-config:
    db-config:
      table-prefix: t_
