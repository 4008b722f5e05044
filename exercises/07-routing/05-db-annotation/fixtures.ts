import { findAnnotation, JdbcTemplate, Service } from "beanlings/spring";
import { Db } from "./starter/RoutingAspect.ts";

const REVENUE = "SELECT sum(total) FROM orders";

@Service()
export class Reports {
  constructor(private readonly jdbc: JdbcTemplate) {}

  @Db("archive")
  old(): number {
    return this.jdbc.queryForObject(REVENUE, Number);
  }

  @Db("outlet")
  outlet(): number {
    return this.jdbc.queryForObject(REVENUE, Number);
  }

  current(): number {
    return this.jdbc.queryForObject(REVENUE, Number);
  }

  @Db("archive")
  totalOf(orderId: number): number {
    return this.jdbc.queryForObject("SELECT total FROM orders WHERE id = ?", Number, orderId);
  }
}

export function isDbVisible(): boolean {
  return findAnnotation(Db, Reports, "old") !== undefined;
}

/** Declared on demand, since it throws until `@Db` may stand on a class. */
export function historyClass() {
  @Service()
  @Db("archive")
  class History {
    constructor(readonly jdbc: JdbcTemplate) {}

    old(): number {
      return this.jdbc.queryForObject(REVENUE, Number);
    }

    @Db("outlet")
    outlet(): number {
      return this.jdbc.queryForObject(REVENUE, Number);
    }
  }
  return History;
}
