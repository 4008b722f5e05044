mistakes:
  - name: reads everything from master
    caughtBy: other customers stay on the replica
    edits:
      - { find: 'isRecent ? "master" : "replica"', replace: '"master"' }
    java: same
  - name: keeps one time for everybody
    caughtBy: other customers stay on the replica
    edits:
      - { find: "set(customer,", replace: 'set("all",' }
      - { find: get(customer), replace: 'get("all")' }
    java:
      - { find: "put(customer,", replace: 'put("all",' }
      - { find: "get(customer)", replace: 'get("all")' }
  - name: sticks to master for ever
    caughtBy: a customer goes back to the replica
    edits:
      - { find: " && System.currentTimeMillis() - wroteAt < MAX_LAG_MILLIS", replace: "" }
    java:
      - { find: "&& System.currentTimeMillis() - wroteAt < MAX_LAG_MILLIS", replace: "" }
  - name: covers only the next read
    caughtBy: a customer sees a new order at once, and until the replica has it
    says: had not reached yet
    edits:
      - { find: "    const isRecent", replace: "    this.lastWrite.delete(customer);\n    const isRecent" }
    java:
      - { find: "lastWrite.get", replace: "lastWrite.remove" }
alternatives:
  - name: leaves a margin
    edits:
      - { find: "= 2000", replace: "= 4000" }
    java: same
  - name: keeps an Instant
    java:
      - { find: "Map<String, Long>", replace: "Map<String, java.time.Instant>" }
      - { find: "customer, System.currentTimeMillis()", replace: "customer, java.time.Instant.now()" }
      - { find: "Long wroteAt", replace: "var wroteAt" }
      - find: "System.currentTimeMillis() - wroteAt < MAX_LAG_MILLIS"
        replace: "wroteAt.plusSeconds(3).isAfter(java.time.Instant.now())"
