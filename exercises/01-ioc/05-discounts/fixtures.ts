import { Component, Order } from "beanlings/spring";
import { Discount } from "./starter/Discount.ts";

abstract class HalfPrice extends Discount {
  apply(cents: number): number {
    return Math.min(cents / 2, 2000);
  }
}

@Component()
@Order(5)
export class EarlyHalfPrice extends HalfPrice {}

@Component()
@Order(15)
export class MiddleHalfPrice extends HalfPrice {}

@Component()
@Order(25)
export class LateHalfPrice extends HalfPrice {}
