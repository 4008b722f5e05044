import { JdbcTemplate, Service, Transactional } from "beanlings/spring";

/** One of the hundred other classes with a plain `@Transactional`. */
@Service()
export class Gifts {
  constructor(private readonly jdbc: JdbcTemplate) {}

  @Transactional()
  giveAll(customer: string, totals: number[]): void {
    for (const total of totals) {
      this.jdbc.update("INSERT INTO orders (customer, total) VALUES (?, ?)", customer, total);
    }
  }
}
