# ${sandbox.folder} is set by the grader, or else by LocalDatabases.
server:
  address: 127.0.0.1

pools:
  primary:
    jdbc-url: jdbc:sqlite:${sandbox.folder}/primary.db
    driver-class-name: org.sqlite.JDBC
  replica1:
    jdbc-url: jdbc:sqlite:${sandbox.folder}/replica_1.db?open_mode=1
    driver-class-name: org.sqlite.JDBC
    read-only: true
  replica2:
    jdbc-url: jdbc:sqlite:${sandbox.folder}/replica_2.db?open_mode=1
    driver-class-name: org.sqlite.JDBC
    read-only: true
