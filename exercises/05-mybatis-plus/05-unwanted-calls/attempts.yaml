mistakes:
  - name: always writes the field
    caughtBy: a rename keeps the phone
    edits:
      - { file: Customer.ts, find: "IdType, Mapper,", replace: "FieldStrategy, IdType, Mapper, TableField," }
      - { file: Customer.ts, find: "phone?", replace: "@TableField({ updateStrategy: FieldStrategy.ALWAYS }) phone?" }
    java:
      - {
          file: Customer.java,
          find: "import lombok",
          replace: "import com.baomidou.mybatisplus.annotation.*;\nimport lombok",
        }
      - {
          file: Customer.java,
          find: "private String phone",
          replace: "@TableField(updateStrategy = FieldStrategy.ALWAYS) private String phone",
        }
  - name: forgets the condition
    caughtBy: nothing else changes
    edits: [{ find: '.eq("id", id)', replace: "" }]
    java: [{ find: ".eq(Customer::getId, id)", replace: "" }]
  - name: stores an empty string
    caughtBy: the phone is gone
    edits: [{ find: '"phone", null', replace: '"phone", ""' }]
    java: [{ find: "getPhone, null", replace: 'getPhone, ""' }]
alternatives:
  - name: writes the assignment as SQL
    edits: [{ find: 'set("phone", null)', replace: 'setSql("phone = NULL")' }]
    java: [{ find: "set(Customer::getPhone, null)", replace: 'setSql("phone = NULL")' }]
  - name: takes the wrapper from Wrappers
    java:
      - find: new LambdaUpdateWrapper<Customer>()
        replace: com.baomidou.mybatisplus.core.toolkit.Wrappers.<Customer>lambdaUpdate()
  - name: uses the static Db
    java:
      - find: customers.update(new LambdaUpdateWrapper<Customer>()
        replace: com.baomidou.mybatisplus.extension.toolkit.Db.lambdaUpdate(Customer.class)
      - { find: "id));", replace: "id).update();" }
