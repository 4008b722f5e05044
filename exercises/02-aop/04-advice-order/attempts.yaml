mistakes:
  - name: puts @After before @AfterReturning
    caughtBy: a payment that succeeds
    edits: [{ find: "paid, close", replace: "close, paid" }]
    java: same
  - name: expects the around advice to finish after an exception
    caughtBy: a payment whose method throws
    edits: [{ find: "failed, close,", replace: "failed, close, stop," }]
    java: same
  - name: expects @After to follow its own aspect's @Before
    caughtBy: a payment that the guard refuses
    edits: [{ find: "pay(5000): check", replace: "pay(5000): check, release" }]
    java: same
alternatives:
  - name: writes a YAML list
    edits: [{ find: "pay(5000): check", replace: "pay(5000): [check]" }]
    java: same
