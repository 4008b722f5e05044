mistakes:
  - name: takes the lowest precedence for the earliest
    caughtBy: the report reads from the replica
    says: already bound
    edits:
      - { find: "@Order(0)", replace: "@Order(2147483647)" }
    java: same
  - name: removes the transaction
    caughtBy: its two queries share one transaction
    says: auto-commit
    edits:
      - { find: "@Order(0)\n", replace: "" }
      - { file: Report.ts, find: "  @Transactional({ readOnly: true })\n", replace: "" }
    java:
      - { find: "@Order(0)\n", replace: "" }
      - { file: Report.java, find: "    @Transactional(readOnly = true)\n", replace: "" }
  - name: swaps the annotations on the report
    caughtBy: the report reads from the replica
    says: already bound
    edits:
      - { find: "@Order(0)\n", replace: "" }
      - { file: Report.ts, find: "  @Db(\"replica\")\n", replace: "" }
      - { file: Report.ts, find: "  summary()", replace: "  @Db(\"replica\")\n  summary()" }
    java:
      - { find: "@Order(0)\n", replace: "" }
      - { file: Report.java, find: "    @Db(\"replica\")\n", replace: "" }
      - { file: Report.java, find: "    public String", replace: "    @Db(\"replica\")\n    public String" }
alternatives:
  - name: implements getOrder
    edits:
      - { find: "@Order(0)\n", replace: "" }
      - {
          find: "export class RoutingAspect {",
          replace: "export class RoutingAspect {\n  getOrder(): number { return -1; }",
        }
    java:
      - { find: "@Order(0)\n", replace: "" }
      - find: "RoutingAspect {"
        replace: "RoutingAspect implements org.springframework.core.Ordered { public int getOrder() { return -1; }"
  - name: takes the highest precedence
    java:
      - { find: "@Order(0)", replace: "@Order(org.springframework.core.Ordered.HIGHEST_PRECEDENCE)" }
  - name: stays just before the transaction
    java:
      - { find: "@Order(0)", replace: "@Order(org.springframework.core.Ordered.LOWEST_PRECEDENCE - 1)" }
