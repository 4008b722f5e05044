import { Component, JdbcTemplate, PostConstruct } from "beanlings/spring";
import { PaymentGateway } from "./starter/payments.ts";

@Component()
export class Vouchers extends PaymentGateway {
  charge(): void {}
}

/** The last singleton: whatever was charged before it was charged too early. */
@Component()
export class Latecomer {
  chargesSeen = 0;

  constructor(private readonly jdbc: JdbcTemplate) {}

  @PostConstruct()
  look(): void {
    this.chargesSeen = this.jdbc.queryForObject("SELECT count(*) FROM audit", Number);
  }
}
