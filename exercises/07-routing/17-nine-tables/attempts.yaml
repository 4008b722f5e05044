mistakes:
  - name: takes the absolute value of the hash
    caughtBy: every name gets a table that exists
    says: "-2147483648"
    edits:
      - { find: "Ints.floorMod(hash, DATABASES * TABLES)", replace: "Ints.abs(hash) % (DATABASES * TABLES)" }
    java:
      - { find: "Math.floorMod(hash, DATABASES * TABLES)", replace: "(hash < 0 ? -hash : hash) % (DATABASES * TABLES)" }
  - name: takes it with Math.abs
    caughtBy: every name gets a table that exists
    says: "-2147483648"
    edits:
      - { find: "Ints.floorMod(hash, DATABASES * TABLES)", replace: "Math.abs(hash) % (DATABASES * TABLES)" }
    java:
      - { find: "Math.floorMod(hash, DATABASES * TABLES)", replace: "Math.abs(hash) % (DATABASES * TABLES)" }
  - name: takes the same remainder twice
    caughtBy: all nine tables get a fair share
    edits:
      - { find: "Math.floor(slot / TABLES)", replace: slot % DATABASES }
    java:
      - { find: "slot / TABLES", replace: "slot % DATABASES" }
  - name: deals customers out in turn
    caughtBy: customers find the orders that they placed
    edits:
      - { find: "const TABLES = 3;", replace: "const TABLES = 3;\nlet turn = 0;" }
      - { find: "Ints.hashCode(customer)", replace: turn++ }
    java:
      - { find: "TABLES = 3;", replace: "TABLES = 3;\n    private static int turn;" }
      - { find: "customer.hashCode()", replace: "turn++" }
alternatives:
  - name: masks the sign bit
    edits:
      - { find: "Ints.floorMod(hash, DATABASES * TABLES)", replace: "(hash & 0x7fffffff) % (DATABASES * TABLES)" }
    java:
      - find: "Math.floorMod(hash, DATABASES * TABLES)"
        replace: "(hash & Integer.MAX_VALUE) % (DATABASES * TABLES)"
  - name: takes the absolute value of the remainder
    edits:
      - { find: "Ints.floorMod(hash, DATABASES * TABLES)", replace: "Ints.abs(hash % (DATABASES * TABLES))" }
    java:
      - { find: "Math.floorMod(hash, DATABASES * TABLES)", replace: "Math.abs(hash % (DATABASES * TABLES))" }
  - name: takes a checksum
    java:
      - find: "int hash = customer.hashCode();"
        replace: "var crc = new java.util.zip.CRC32();\n        crc.update(customer.getBytes(java.nio.charset.StandardCharsets.UTF_8));\n        long hash = crc.getValue();"
