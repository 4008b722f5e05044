import { Component, JdbcTemplate, Scope } from "beanlings/spring";
import { Cart } from "./starter/Cart.ts";
import type { Checkout } from "./starter/Checkout.ts";

@Component("cart")
@Scope("prototype")
export class MembersCart extends Cart {
  constructor(jdbc: JdbcTemplate) {
    super(jdbc);
  }

  override total(): number {
    return super.total() - 100;
  }
}

/** Reading the second item stands for the moment at which another thread gets its turn. */
export function buyInterrupted(checkout: Checkout, skus: readonly string[], meanwhile: () => void): number {
  const get = (): string | undefined => {
    meanwhile();
    return skus[1];
  };
  return checkout.buy(Object.defineProperty([...skus], 1, { get }));
}
