mistakes:
  - name: tests a number against the empty string
    caughtBy: each filter works alone
    says: '"maxStock":0'
    edits: [{ find: "maxStock != null", replace: "maxStock != null and maxStock != ''" }]
    java: same
  - name: writes a bare less-than sign
    caughtBy: an empty form lists everything
    says: "&lt;"
    edits: [{ find: "&lt;=", replace: "<=" }]
    javaSays: "well-formed"
    java: same
  - name: tests the list only for null
    caughtBy: an empty form lists everything
    edits: [{ find: "categories.size() > 0", replace: "categories != null" }]
    java: same
  - name: pastes the categories in
    caughtBy: the filters combine, and their values are bound
    edits: [{ find: "#{c}", replace: "'${c}'" }]
    java: same
  - name: takes an empty brand for none
    caughtBy: each filter works alone
    edits: [{ find: "brand != null", replace: "brand != null and brand != ''" }]
    java: same
alternatives:
  - name: uses CDATA and a trim
    edits:
      - { find: "&lt;=", replace: "<![CDATA[<=]]>" }
      - { find: "<where>", replace: '<trim prefix="WHERE" prefixOverrides="AND ">' }
      - { find: "</where>", replace: "</trim>" }
    java: same
