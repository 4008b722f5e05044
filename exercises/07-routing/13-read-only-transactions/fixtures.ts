import { JdbcTemplate, Service, Transactional } from "beanlings/spring";

@Service()
export class Orders {
  constructor(private readonly jdbc: JdbcTemplate) {}

  @Transactional({ readOnly: true })
  count(): number {
    return this.jdbc.queryForObject("SELECT count(*) FROM orders", Number);
  }

  @Transactional()
  placeThen<T>(next: () => T): T {
    this.place(5);
    return next();
  }

  place(total: number): void {
    this.jdbc.update("INSERT INTO orders (customer, total) VALUES ('di', ?)", total);
  }
}
