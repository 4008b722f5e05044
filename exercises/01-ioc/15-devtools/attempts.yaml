mistakes:
  - name: expects only the changed class to be loaded again
    caughtBy: an untouched class of yours
    edits:
      - { find: "own-class: new", replace: "own-class: same" }
    java: same
  - name: expects a new process
    caughtBy: the JVM
    edits:
      - { find: "jvm: same", replace: "jvm: new" }
    java: same
