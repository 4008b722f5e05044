mistakes:
  - name: runs only the first interceptor
    caughtBy: interceptors nest in the order of the list, on every call
    edits: [{ find: "this.rest.slice(1)", replace: "this.rest.slice(0, 0)" }]
    java: [{ find: "subList(1, rest.size())", replace: "subList(0, 0)" }]
  - name: drops the interceptor's result and calls the target itself
    caughtBy: an interceptor that does not proceed stops the call
    edits: [{ find: "return next(", replace: "next(" }]
    java: [{ find: "return next.", replace: "next." }]
  - name: uses the list up as it goes
    caughtBy: a retry runs the rest of the chain again
    edits:
      - { find: "this.rest[0]", replace: "this.rest.shift()" }
      - { find: "this.rest.slice(1)", replace: "this.rest" }
      - { find: "args, all)", replace: "args, [...all])" }
    java:
      - { find: "rest.get(0)", replace: "rest.remove(0)" }
      - { find: "rest.subList(1, rest.size())", replace: "rest" }
      - { file: Proxies.java, find: "args, all)", replace: "args, new java.util.ArrayList<>(all))" }
alternatives:
  - name: skips the first with a stream
    java: [{ find: "rest.subList(1, rest.size())", replace: "rest.stream().skip(1).toList()" }]
  - name: takes the list apart in one line
    edits:
      - { find: "const next = this.rest[0];", replace: "const [next, ...later] = this.rest;" }
      - { find: "const later = this.rest.slice(1);", replace: "" }
