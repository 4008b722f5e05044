mistakes:
  - name: finishes the supplier before the stock is constructed
    caughtBy: the order of start-up
    edits:
      - { find: "constructor, connect", replace: "connect, constructor" }
    java: same
  - name: puts @PostConstruct before the post-processor
    caughtBy: the order of start-up
    says: right up to item 4
    edits:
      - { find: "before, load", replace: "load, before" }
    java: same
  - name: expects the field to be injected already
    caughtBy: the limit in the constructor
    edits:
      - { find: "constructor: 0", replace: "constructor: 50" }
    java: same
  - name: expects the prototype to be destroyed
    caughtBy: the order of shutdown
    edits:
      - { find: "flush, destroy", replace: "recycle, flush, destroy" }
    java: same
alternatives:
  - name: writes a YAML list
    edits:
      - { find: "flush, destroy, disconnect", replace: "[flush, destroy, disconnect]" }
    java: same
