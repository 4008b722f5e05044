mistakes:
  - name: expects a catch to save the transaction
    caughtBy: "A: a joined method fails, and is caught"
    edits: [{ find: "A rows: none", replace: "A rows: outer" }]
    java: same
  - name: takes NESTED for REQUIRES_NEW
    caughtBy: "C: the caller of a nested method fails"
    edits: [{ find: "C rows: none", replace: "C rows: inner" }]
    java: same
  - name: expects REQUIRES_NEW to shield its caller
    caughtBy: "E: a new transaction fails, and is not caught"
    edits: [{ find: "E rows: none", replace: "E rows: outer" }]
    java: same
alternatives:
  - name: writes in lower case
    edits: [{ find: IOException, replace: ioexception }]
    java: same
