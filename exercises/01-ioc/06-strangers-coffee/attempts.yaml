mistakes:
  - name: asks the provider once and keeps the cart
    caughtBy: each customer pays for their own items
    says: Bo's bill
    edits:
      - { find: "  buy(skus", replace: "  private cart?: Cart;\n  buy(skus" }
      - {
          find: "const cart = this.carts.getObject();",
          replace: "this.cart ??= this.carts.getObject(); const cart = this.cart;",
        }
    java:
      - { find: "    public int buy", replace: "    private Cart cart;\n    public int buy" }
      - { find: "Cart cart = carts.getObject();", replace: "cart = cart == null ? carts.getObject() : cart;" }
  - name: injects the cart lazily
    caughtBy: each customer pays for their own items
    says: Ada's bill
    edits:
      - { find: "@Of(Cart) private carts: ObjectProvider<Cart>", replace: "@Lazy() private cart: Cart" }
      - { find: "this.carts.getObject()", replace: this.cart }
    java:
      - { find: "final ObjectProvider<Cart> carts", replace: "final Cart carts" }
      - { find: "(ObjectProvider<Cart> carts", replace: "(@Lazy Cart carts" }
      - { find: "carts.getObject()", replace: "carts" }
  - name: makes the checkout a prototype too
    caughtBy: each customer pays for their own items
    edits:
      - { find: "Of, Service }", replace: "Of, Scope, Service }" }
      - { find: "@Service()", replace: '@Service() @Scope("prototype")' }
      - { find: "@Of(Cart) private carts: ObjectProvider<Cart>", replace: "private cart: Cart" }
      - { find: "this.carts.getObject()", replace: this.cart }
    java:
      - { find: "final ObjectProvider<Cart> carts", replace: "final Cart carts" }
      - { find: "(ObjectProvider<Cart> carts", replace: "(Cart carts" }
      - { find: "carts.getObject()", replace: "carts" }
      - { find: "@Service\n", replace: "@Service\n@org.springframework.context.annotation.Scope(\"prototype\")\n" }
  - name: trusts the annotation on the printer's class
    caughtBy: the printer is not built until it is needed
    edits:
      - { find: "@Lazy() ", replace: "" }
    java:
      - { find: "@Lazy ", replace: "" }
  - name: builds a printer for each invoice
    caughtBy: one printer prints every invoice
    edits:
      - { find: this.printer.print, replace: new InvoicePrinter().print }
    java:
      - { find: "printer.print", replace: "new InvoicePrinter().print" }
  - name: keeps the one cart, and subtracts what was in it
    caughtBy: two purchases at the same moment stay apart
    edits:
      - { find: "@Of(Cart) private carts: ObjectProvider<Cart>", replace: "private cart: Cart" }
      - { find: "this.carts.getObject();", replace: "this.cart; const before = cart.total();" }
      - { find: "return cart.total()", replace: "return cart.total() - before" }
    java:
      - { find: "final ObjectProvider<Cart> carts", replace: "final Cart carts" }
      - { find: "(ObjectProvider<Cart> carts", replace: "(Cart carts" }
      - { find: "carts.getObject();", replace: "carts; int before = cart.total();" }
      - { find: "return cart.total()", replace: "return cart.total() - before" }
  - name: makes each cart with new
    caughtBy: each customer pays for their own items
    says: did not get its cart from the container
    edits:
      - { find: "{ Lazy,", replace: "{ JdbcTemplate, Lazy," }
      - { find: "@Of(Cart) private carts: ObjectProvider<Cart>", replace: "private jdbc: JdbcTemplate" }
      - { find: "this.carts.getObject()", replace: "new Cart(this.jdbc)" }
    java:
      - { find: "final ObjectProvider<Cart> carts", replace: "final org.springframework.jdbc.core.JdbcTemplate jdbc" }
      - { find: "(ObjectProvider<Cart> carts", replace: "(org.springframework.jdbc.core.JdbcTemplate jdbc" }
      - { find: "this.carts = carts", replace: "this.jdbc = jdbc" }
      - { find: "carts.getObject()", replace: "new Cart(jdbc)" }
alternatives:
  - name: uses a provider for the printer too
    edits:
      - find: "@Lazy() private printer: InvoicePrinter"
        replace: "@Of(InvoicePrinter) private printer: ObjectProvider<InvoicePrinter>"
      - { find: this.printer.print, replace: this.printer.getObject().print }
    java:
      - { find: "final InvoicePrinter", replace: "final ObjectProvider<InvoicePrinter>" }
      - { find: "@Lazy InvoicePrinter", replace: "ObjectProvider<InvoicePrinter>" }
      - { find: "printer.print", replace: "printer.getObject().print" }
  - name: looks the cart up with @Lookup, and injects a lazy field
    java:
      - text: |
          package shop;

          import java.util.List;
          import org.springframework.beans.factory.annotation.Autowired;
          import org.springframework.beans.factory.annotation.Lookup;
          import org.springframework.context.annotation.Lazy;
          import org.springframework.stereotype.Service;

          @Service
          public abstract class Checkout {
              @Autowired
              @Lazy
              private InvoicePrinter printer;

              @Lookup
              protected abstract Cart newCart();

              public int buy(List<String> skus) {
                  Cart cart = newCart();
                  skus.forEach(cart::add);
                  return cart.total();
              }

              public String invoice(int cents) {
                  return printer.print(cents);
              }
          }
  - name: asks the context for both
    java:
      - text: |
          package shop;

          import java.util.List;
          import org.springframework.beans.factory.annotation.Autowired;
          import org.springframework.context.ApplicationContext;
          import org.springframework.stereotype.Service;

          @Service
          public class Checkout {
              @Autowired
              private ApplicationContext context;

              public int buy(List<String> skus) {
                  Cart cart = context.getBean(Cart.class);
                  skus.forEach(cart::add);
                  return cart.total();
              }

              public String invoice(int cents) {
                  return context.getBean(InvoicePrinter.class).print(cents);
              }
          }
  - name: takes an ObjectFactory, and a lazy @Resource
    java:
      - text: |
          package shop;

          import jakarta.annotation.Resource;
          import java.util.List;
          import org.springframework.beans.factory.ObjectFactory;
          import org.springframework.beans.factory.annotation.Autowired;
          import org.springframework.context.annotation.Lazy;
          import org.springframework.stereotype.Service;

          @Service
          public class Checkout {
              @Autowired
              private ObjectFactory<Cart> carts;

              @Lazy
              @Resource
              private InvoicePrinter printer;

              public int buy(List<String> skus) {
                  Cart cart = carts.getObject();
                  skus.forEach(cart::add);
                  return cart.total();
              }

              public String invoice(int cents) {
                  return printer.print(cents);
              }
          }
