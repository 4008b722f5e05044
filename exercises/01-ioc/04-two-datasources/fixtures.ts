import { type BeanPostProcessor, Component, DataSource, JdbcTemplate, Service } from "beanlings/spring";

@Service()
export class Catalogue {
  constructor(private readonly database: DataSource) {}

  size(): number {
    return new JdbcTemplate(this.database).queryForObject("SELECT count(*) FROM products", Number);
  }
}

/** Notes the name of each DataSource bean that lends a connection. */
@Component()
export class Borrowings implements BeanPostProcessor {
  readonly lenders: string[] = [];

  postProcessAfterInitialization(bean: object, name: string): object {
    if (!(bean instanceof DataSource)) return bean;
    const lend = bean.getConnection.bind(bean);
    bean.getConnection = () => {
      this.lenders.push(name);
      return lend();
    };
    return bean;
  }
}
