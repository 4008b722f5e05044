mistakes:
  - name: leaves both columns labelled id
    caughtBy: every order has its own lines
    edits:
      - { find: " AS line_id", replace: "" }
      - { find: 'column="line_id"', replace: 'column="id"' }
    java: same
  - name: uses an inner join
    caughtBy: every order appears once, even without lines
    edits: [{ find: LEFT JOIN, replace: JOIN }]
    java: same
  - name: expects the other columns to map themselves
    caughtBy: every order has its own lines
    edits: [{ find: '<result property="product" column="product"/>', replace: "" }]
    java: same
alternatives:
  - name: maps by prefix
    edits:
      - { find: 'ofType="OrderLine"', replace: 'ofType="OrderLine" columnPrefix="line_" autoMapping="true"' }
      - { find: 'column="line_id"', replace: 'column="id"' }
      - { find: '<result property="product" column="product"/>', replace: "" }
      - { find: "l.product", replace: "l.product AS line_product" }
    java: same
