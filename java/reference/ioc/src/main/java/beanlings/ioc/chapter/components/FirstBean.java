package beanlings.ioc.chapter.components;

import beanlings.ioc.Launch;
import java.util.List;
import org.springframework.context.annotation.Bean;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.datasource.SingleConnectionDataSource;
import org.springframework.stereotype.Repository;
import org.springframework.stereotype.Service;

public final class FirstBean {
    @Bean
    JdbcTemplate jdbcTemplate() {
        JdbcTemplate jdbc = new JdbcTemplate(new SingleConnectionDataSource("jdbc:sqlite::memory:", true));
        jdbc.execute("CREATE TABLE products AS SELECT 'espresso' AS sku, 1250 AS price");
        return jdbc;
    }

    public static Object record() {
        return new Launch(FirstBean.class, PriceService.class, ProductRepository.class).observe(context -> List.of(
                context.getBeanNamesForType(ProductRepository.class)[0],
                context.getBean(PriceService.class).total("espresso", 2)));
    }
}

// #region repository
@Repository
class ProductRepository {
    private final JdbcTemplate jdbc;

    ProductRepository(JdbcTemplate jdbc) {
        this.jdbc = jdbc;
    }

    int priceOf(String sku) {
        String sql = "SELECT price FROM products WHERE sku = ?";
        return jdbc.queryForObject(sql, Integer.class, sku);
    }
}
// #endregion

// #region service
@Service
class PriceService {
    private final ProductRepository products;

    PriceService(ProductRepository products) {
        this.products = products;
    }

    int total(String sku, int quantity) {
        return products.priceOf(sku) * quantity;
    }
}
// #endregion
