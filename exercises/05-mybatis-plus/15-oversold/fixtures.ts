import { ensure } from "beanlings/check";
import { Executor, Interceptor, Intercepts, type Invocation } from "beanlings/mybatis-plus";
import { Component, JdbcTemplate } from "beanlings/spring";

/** Another till, which gets its sale in just before each of the learner's updates. */
@Component()
@Intercepts([{ type: Executor, method: "update" }])
export class Rival extends Interceptor {
  amounts: number[] = [];
  private tries = 0;

  constructor(private readonly jdbc: JdbcTemplate) {
    super();
  }

  intercept(invocation: Invocation): unknown {
    this.tries += 1;
    ensure(this.tries <= 3, "take sent a fourth update. It should give up after three.");
    const amount = this.amounts.shift();
    if (amount) this.jdbc.update("/* rival */ UPDATE products SET stock = stock - ?, version = version + 1", amount);
    return invocation.proceed();
  }
}
