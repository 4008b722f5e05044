package beanlings.jdbc;

import com.zaxxer.hikari.HikariDataSource;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import javax.sql.DataSource;
import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.boot.WebApplicationType;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.boot.autoconfigure.jdbc.DataSourceProperties;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.jdbc.DataSourceBuilder;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Primary;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.transaction.PlatformTransactionManager;

/** Which beans Boot adds, and which settings reach the pool, as an application defines more of its own. */
final class Starts {
    record Case(String configuration, Map<String, String> properties, Object outcome) {}

    @EnableAutoConfiguration
    static class None {}

    @EnableAutoConfiguration
    static class OwnPool {
        @Bean
        @ConfigurationProperties("app.shop")
        DataSource shop() {
            return DataSourceBuilder.create().build();
        }
    }

    static class TwoEqualPools extends OwnPool {
        @Bean
        DataSource archive() {
            return DataSourceBuilder.create().build();
        }
    }

    @EnableAutoConfiguration
    static class PrimaryPool {
        // #region properties
        @Bean
        @ConfigurationProperties("app.shop")
        DataSourceProperties shopProperties() {
            return new DataSourceProperties();
        }

        @Bean
        @Primary
        @ConfigurationProperties("app.shop.hikari")
        HikariDataSource shop(
                @Qualifier("shopProperties") DataSourceProperties properties) {
            return properties.initializeDataSourceBuilder()
                    .type(HikariDataSource.class).build();
        }
        // #endregion

        @Bean
        DataSource archive() {
            return DataSourceBuilder.create().build();
        }
    }

    static List<Case> record(String url) {
        String size = "spring.datasource.hikari.maximum-pool-size";
        return List.of(
                run(url, None.class, "spring.datasource.url", "URL"),
                run(url, None.class, "spring.datasource.url", "URL", size, "4"),
                run(url, None.class, "spring.datasource.url", "URL", size, "0"),
                run(url, None.class, "spring.datasource.url", "URL", "spring.datasource.hikari.idle-timeout", "2s"),
                run(url, OwnPool.class, "app.shop.url", "URL"),
                run(url, OwnPool.class, "app.shop.url", "URL", "app.shop.driver-class-name", "org.sqlite.JDBC"),
                run(url, OwnPool.class, "spring.datasource.url", "URL"),
                run(url, OwnPool.class, "app.shop.jdbc-url", "URL", size, "4"),
                run(url, OwnPool.class, "app.shop.jdbc-url", "URL", "app.shop.hikari.maximum-pool-size", "4"),
                run(url, OwnPool.class, "app.shop.jdbcUrl", "URL", "app.shop.maximum-pool-size", "4"),
                run(url, TwoEqualPools.class, "app.shop.jdbc-url", "URL"),
                run(url, PrimaryPool.class, "app.shop.url", "URL", "app.shop.hikari.maximum-pool-size", "4"));
    }

    private static Case run(String url, Class<?> configuration, String... pairs) {
        Map<String, String> given = new TreeMap<>();
        SpringApplicationBuilder application = new SpringApplicationBuilder(configuration)
                .web(WebApplicationType.NONE)
                .properties("spring.main.banner-mode=off", "logging.level.root=off");
        for (int at = 0; at < pairs.length; at += 2) {
            given.put(pairs[at], pairs[at + 1]);
            application.properties(pairs[at] + "=" + pairs[at + 1].replace("URL", url));
        }
        try (ConfigurableApplicationContext context = application.run()) {
            HikariDataSource pool = (HikariDataSource) context.getBean(configuration == None.class ? "dataSource" : "shop");
            Map<String, Object> seen = new LinkedHashMap<>();
            seen.put("dataSources", context.getBeanNamesForType(DataSource.class));
            seen.put("templates", context.getBeanNamesForType(JdbcTemplate.class));
            seen.put("managers", context.getBeanNamesForType(PlatformTransactionManager.class));
            seen.put("query", Outcome.of(() -> new JdbcTemplate(pool).queryForObject("SELECT 1", Integer.class)));
            seen.put("maximumPoolSize", pool.getMaximumPoolSize());
            return new Case(configuration.getSimpleName(), given, seen);
        } catch (RuntimeException e) {
            return new Case(configuration.getSimpleName(), given, "does not start");
        }
    }
}
