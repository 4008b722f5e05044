mistakes:
  - name: lets YAML beat properties
    caughtBy: the value of shop.page-size
    edits:
      - { find: "page-size: 5", replace: "page-size: 20" }
    java: same
  - name: lets the first profile win
    caughtBy: the value of shop.vat
    edits:
      - { find: "vat: 0", replace: "vat: 19" }
    java: same
  - name: lets the environment beat the command line
    caughtBy: the value of shop.port
    edits:
      - { find: "7000", replace: "9000" }
    java: same
