mistakes:
  - name: annotates the outer method
    caughtBy: each refund of a recall is in the journal
    says: RefundService.refund ran without
    edits:
      - { find: "this.self.refund", replace: "this.refund" }
      - { find: "  recall(", replace: "  @Audited() recall(" }
    java:
      - { find: "self.refund", replace: "refund" }
      - { find: "public void recall", replace: "@Audited public void recall" }
  - name: makes a second service with new
    caughtBy: each refund of a recall is in the journal
    edits: [{ find: "this.self.refund", replace: "new RefundService(this.bank).refund" }]
    javaSays: "RefundService.refund ran without"
    java:
      - { find: "self.refund", replace: "new RefundService(bank).refund" }
  - name: injects itself without @Lazy
    caughtBy: a single refund is in the journal
    says: did not start
    edits: [{ find: "@Lazy()", replace: "" }]
    java:
      - { find: "    @Lazy\n", replace: "" }
  - name: writes the journal by hand
    caughtBy: the fraud team's aspect sees each refund of a recall
    edits:
      - { find: "Audited, Bank", replace: "Audited, Bank, Journal" }
      - { find: "bank: Bank", replace: "bank: Bank, private readonly journal: Journal" }
      - {
          find: "this.self.refund(orderId);",
          replace: 'this.refund(orderId); this.journal.lines.push("refund " + orderId);',
        }
    java:
      - find: "    @Lazy\n    @Autowired\n    private RefundService self;\n"
        replace: "@Autowired private Journal journal;"
      - { find: "self.refund(orderId);", replace: 'refund(orderId); journal.lines.add("refund " + orderId);' }
  - name: makes the audited method final
    caughtBy: a single refund is in the journal
    says: "NullPointerException"
    edits: { impossible: there are no final methods }
    java:
      - { find: "public void refund", replace: "public final void refund" }
  - name: passes a method reference on this
    caughtBy: each refund of a recall is in the journal
    says: "RefundService.refund ran without"
    edits: { impossible: there are no method references }
    java:
      - { find: "self.refund(orderId);", replace: "List.of(orderId).forEach(this::refund);" }
alternatives:
  - name: asks for the current proxy
    edits:
      - { find: "Autowired, Lazy,", replace: "AopContext, EnableAspectJAutoProxy," }
      - { find: "@Service()", replace: "@Service() @EnableAspectJAutoProxy({ exposeProxy: true })" }
      - { find: "  @Lazy()\n  @Autowired()\n  private self!: RefundService;", replace: "" }
      - { find: "this.self.refund", replace: "(AopContext.currentProxy() as RefundService).refund" }
    java:
      - { find: "    @Lazy\n    @Autowired\n    private RefundService self;\n", replace: "" }
      - find: "@Service\n"
        replace: "@Service @org.springframework.context.annotation.EnableAspectJAutoProxy(exposeProxy = true)\n"
      - find: "self.refund"
        replace: "((RefundService) org.springframework.aop.framework.AopContext.currentProxy()).refund"
  - name: moves the audited method to a second bean
    edits:
      - text: |
          import { Service } from "beanlings/spring";
          import { Audited, Bank } from "./Accounts.ts";

          @Service()
          export class Payouts {
            constructor(private readonly bank: Bank) {}

            @Audited()
            refund(orderId: number): void {
              this.bank.payBack(orderId);
            }
          }

          @Service()
          export class RefundService {
            constructor(private readonly payouts: Payouts) {}

            refund(orderId: number): void {
              this.payouts.refund(orderId);
            }

            recall(orderIds: number[]): void {
              for (const orderId of orderIds) this.payouts.refund(orderId);
            }
          }
    java:
      - file: src/main/java/shop/Payouts.java
        text: |
          package shop;

          import lombok.RequiredArgsConstructor;
          import org.springframework.stereotype.Service;

          @Service
          @RequiredArgsConstructor
          public class Payouts {
              private final Bank bank;

              @Audited
              public void refund(int orderId) {
                  bank.payBack(orderId);
              }
          }
      - find: "    @Lazy\n    @Autowired\n    private RefundService self;\n"
        replace: "@Autowired private Payouts payouts;"
      - { find: "    @Audited\n", replace: "" }
      - { find: "bank.payBack", replace: "payouts.refund" }
      - { find: "self.refund", replace: "refund" }
  - name: injects itself with @Resource
    java:
      - { find: "    @Autowired\n", replace: "    @jakarta.annotation.Resource\n" }
  - name: asks a provider for itself
    java:
      - find: "    @Lazy\n    @Autowired\n    private RefundService self;\n"
        replace: "@Autowired private org.springframework.beans.factory.ObjectProvider<RefundService> self;"
      - { find: "self.refund", replace: "self.getObject().refund" }
  - name: asks the context for itself
    java:
      - find: "    @Lazy\n    @Autowired\n    private RefundService self;\n"
        replace: "@Autowired private org.springframework.context.ApplicationContext context;"
      - { find: "self.refund", replace: "context.getBean(RefundService.class).refund" }
  - name: takes itself in the constructor
    java:
      - find: "    @Lazy\n    @Autowired\n    private RefundService self;\n"
        replace: "private final RefundService self;"
      - { find: "(Bank bank) {", replace: "(Bank bank, @Lazy RefundService self) { this.self = self;" }
  - name: looks itself up
    java:
      - find: "    @Lazy\n    @Autowired\n    private RefundService self;\n"
        replace: "@org.springframework.beans.factory.annotation.Lookup protected RefundService self() { return null; }"
      - { find: "self.refund", replace: "self().refund" }
