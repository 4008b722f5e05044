import { JdbcTemplate, Service, Transactional } from "beanlings/spring";
import { Db } from "./starter/Db.ts";

@Service()
@Db("archive")
export class Cleaner {
  constructor(private readonly jdbc: JdbcTemplate) {}

  @Transactional()
  forget(customer: string): void {
    this.jdbc.update("DELETE FROM orders WHERE customer = ?", customer);
  }
}
