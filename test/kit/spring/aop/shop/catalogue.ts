// The twins of java/reference/aop's package `shop`. This folder is their package.
import { Around, Aspect, type Class, Component, defineAnnotation, ProceedingJoinPoint } from "beanlings/spring";

const Audited = defineAnnotation("Audited");
const Timed = defineAnnotation("Timed");

class Base {
  ping(): void {}
  describe(_id: string): void {}
}

@Component()
@Audited()
export class OrderService extends Base {
  place(_user: string, _item: string): void {}
  @Timed()
  cancel(_id: string): void {}
  findAll(): void {}
  override describe(_id: string): void {}
}

@Component()
export class RushOrderService extends OrderService {
  override cancel(_id: string): void {}
  hurry(): void {}
}

@Component()
export class StockService extends Base {
  @Timed()
  take(_item: string, _count: string): void {}
  @Audited()
  findOne(_id: string): void {}
}

@Component()
export class OrderRepository {
  save(_order: string): void {}
  findAll(): void {}
}

export function aspectFor(expression: string, matches: Set<string>): Class {
  @Aspect()
  class Notes {
    @Around(expression)
    note(joinPoint: ProceedingJoinPoint): unknown {
      matches.add(`${joinPoint.getTarget().constructor.name}.${joinPoint.getSignature().getName()}`);
      return joinPoint.proceed();
    }
  }
  return Notes;
}
