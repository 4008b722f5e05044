import { DS } from "beanlings/dynamic-datasource";
import { JdbcTemplate, Service } from "beanlings/spring";

@Service()
export class NextMonthsFeature {
  constructor(private readonly jdbc: JdbcTemplate) {}

  @DS("audits")
  events(): unknown {
    return this.jdbc.queryForList("SELECT * FROM events");
  }
}
