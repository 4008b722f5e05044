mistakes:
  - name: leaves out the annotation
    caughtBy: PriceService is a bean
    says: no bean of type PriceService
    edits:
      - { find: "@Service()\n", replace: "" }
    java:
      - { find: "@Service\n", replace: "" }
  - name: declares a field and hopes that it is filled
    caughtBy: its constructor is handed the ProductRepository
    edits:
      - {
          find: "constructor(private products: ProductRepository) {}",
          replace: "private products!: ProductRepository;",
        }
    java:
      - find: "    public PriceService(ProductRepository products) {\n        this.products = products;\n    }\n"
        replace: ""
      - { find: "private final", replace: "private" }
  - name: forgets the quantity
    caughtBy: a total is the price times the quantity
    edits:
      - { find: " * quantity", replace: "" }
    java: same
  - name: copies the price from the message
    caughtBy: a total is the price times the quantity
    edits:
      - { find: "this.products.priceOf(sku)", replace: '(sku === "espresso" ? 1250 : 890)' }
    java:
      - { find: "products.priceOf(sku)", replace: '(sku.equals("espresso") ? 1250 : 890)' }
  - name: takes the parameter and does not keep it
    caughtBy: a total is the price times the quantity
    says: a field that is empty
    edits:
      - { find: "(private products", replace: "(products" }
    java:
      - { find: "        this.products = products;\n", replace: "" }
      - { find: "private final", replace: "private" }
alternatives:
  - name: a plain component, with the field written out as in Java
    edits:
      - { find: "{ Service }", replace: "{ Component }" }
      - { find: "@Service()", replace: "@Component()" }
      - find: "constructor(private products: ProductRepository) {}"
        replace: "private products: ProductRepository; constructor(products: ProductRepository) { this.products = products; }"
    java:
      - { find: "@Service\n", replace: "@org.springframework.stereotype.Component\n" }
  - name: marks the constructor with @Autowired
    java:
      - find: "    public PriceService"
        replace: "    @org.springframework.beans.factory.annotation.Autowired\n    public PriceService"
  - name: lets Lombok write the constructor
    java:
      - find: "    public PriceService(ProductRepository products) {\n        this.products = products;\n    }\n"
        replace: ""
      - { find: "@Service\n", replace: "@Service\n@lombok.RequiredArgsConstructor\n" }
  - name: is a record
    java:
      - text: |
          package shop;

          import org.springframework.stereotype.Service;

          @Service
          public record PriceService(ProductRepository products) {
              public long total(String sku, int quantity) {
                  return (long) products.priceOf(sku) * quantity;
              }
          }
