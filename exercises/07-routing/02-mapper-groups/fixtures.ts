import { MybatisPlusInterceptor, PaginationInnerInterceptor } from "beanlings/mybatis-plus";
import { Bean, Configuration, DataSource, DriverManagerDataSource, Primary } from "beanlings/spring";

@Configuration()
export class Application {
  @Bean()
  @Primary()
  shop(): DataSource {
    return new DriverManagerDataSource("jdbc:sqlite:shop");
  }

  @Bean()
  archive(): DataSource {
    return new DriverManagerDataSource("jdbc:sqlite:archive");
  }

  @Bean()
  mybatisPlusInterceptor(): MybatisPlusInterceptor {
    const plugins = new MybatisPlusInterceptor();
    plugins.addInnerInterceptor(new PaginationInnerInterceptor());
    return plugins;
  }
}
