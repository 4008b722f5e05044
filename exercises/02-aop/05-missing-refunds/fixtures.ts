import { Aspect, Before, JoinPoint } from "beanlings/spring";

@Aspect()
export class FraudWatch {
  readonly seen: unknown[] = [];

  @Before("@annotation(Audited)")
  look(joinPoint: JoinPoint): void {
    this.seen.push(...joinPoint.getArgs());
  }
}
