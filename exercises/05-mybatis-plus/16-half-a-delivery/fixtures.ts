import { Interceptor, Intercepts, type Invocation, StatementHandler } from "beanlings/mybatis-plus";
import { Component } from "beanlings/spring";

/** Counts the statements that join a batch. In the SQL log they look like any other. */
@Component()
@Intercepts([{ type: StatementHandler, method: "batch" }])
export class BatchCounter extends Interceptor {
  count = 0;

  intercept(invocation: Invocation): unknown {
    this.count += 1;
    return invocation.proceed();
  }
}
