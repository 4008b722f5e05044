mistakes:
  - name: reads, then writes
    caughtBy: two threads never get the same turn
    says: a turn was lost
    edits:
      - {
          find: "await this.turn.getAndIncrement();",
          replace: "await this.turn.get(); await this.turn.set((turn + 1) | 0);",
        }
    java:
      - { find: "turn.getAndIncrement()", replace: "turn.get(); turn.set(number + 1)" }
  - name: forgets the overflow
    caughtBy: reads stay on the replicas when the counter overflows
    says: named no replica
    edits:
      - { find: Math.abs, replace: "" }
    java:
      - { find: "Math.floorMod(number, replicas.size())", replace: "number % replicas.size()" }
  - name: counts on three replicas
    caughtBy: the replicas take turns
    edits:
      - { find: this.replicas.length, replace: "3" }
    java:
      - { find: "replicas.size()", replace: "3" }
  - name: counts in an ordinary field
    caughtBy: two threads never get the same turn
    edits:
      - { find: "await this.turn.getAndIncrement()", replace: this.count++ }
      - { find: "  readonly turn", replace: "  count = 0;\n  readonly turn" }
    java:
      - { find: "turn.getAndIncrement()", replace: "count++" }
      - { find: "    private final List", replace: "    private volatile int count;\n    private final List" }
  - name: takes the absolute value of the counter
    caughtBy: reads stay on the replicas when the counter overflows
    says: "-2147483648"
    edits: { impossible: "JavaScript's numbers have room for that absolute value" }
    java:
      - { find: "Math.floorMod(number, replicas.size())", replace: "Math.abs(number) % replicas.size()" }
alternatives:
  - name: increments first, and masks the sign
    edits:
      - { find: "await this.turn.getAndIncrement()", replace: "(await this.turn.incrementAndGet()) & 0x7fffffff" }
    java:
      - { find: "turn.getAndIncrement()", replace: "turn.incrementAndGet() & Integer.MAX_VALUE" }
  - name: starts again with each round
    java:
      - { find: "turn.getAndIncrement()", replace: "turn.getAndUpdate(last -> (last + 1) % replicas.size())" }
      - { find: "Math.floorMod(number, replicas.size())", replace: "number" }
  - name: holds a lock
    java:
      - { find: "public String next", replace: "public synchronized String next" }
      - { find: "turn.getAndIncrement()", replace: "turn.get(); turn.set(number + 1)" }
  - name: retries a compare-and-set
    java:
      - find: "int number = turn.getAndIncrement();"
        replace: "int number; do { number = turn.get(); } while (!turn.compareAndSet(number, number + 1));"
