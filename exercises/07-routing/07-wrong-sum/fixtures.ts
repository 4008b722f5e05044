import { JdbcTemplate, Service } from "beanlings/spring";
import { Db } from "./starter/Db.ts";

@Service()
export class Outlet {
  constructor(private readonly jdbc: JdbcTemplate) {}

  @Db("outlet")
  countAfter(innerCall: () => unknown): number {
    innerCall();
    return this.jdbc.queryForObject("SELECT count(*) FROM orders", Number);
  }
}
