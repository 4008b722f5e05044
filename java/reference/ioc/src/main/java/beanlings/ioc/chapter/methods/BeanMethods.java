package beanlings.ioc.chapter.methods;

import beanlings.ioc.Launch;
import beanlings.ioc.Log;
import com.zaxxer.hikari.HikariDataSource;
import java.util.LinkedHashMap;
import java.util.Map;
import javax.sql.DataSource;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.stereotype.Component;

public final class BeanMethods {
    private BeanMethods() {}

    public static Object record() {
        Map<String, Object> outcomes = new LinkedHashMap<>();
        outcomes.put("configuration", serversOf(MailConfig.class));
        outcomes.put("unproxied", serversOf(Unproxied.class));
        outcomes.put("component", serversOf(Plain.class));
        outcomes.put("onePool", new Launch(DatabaseConfig.class).observe(context ->
                context.getBean(PoolMonitor.class).pool() == context.getBean(JdbcTemplate.class).getDataSource()));
        return outcomes;
    }

    private static Object serversOf(Class<?> configuration) {
        new Launch(configuration).observe(context -> null);
        return Log.take();
    }
}

class MailServer {
    MailServer(String host) {
        Log.log("opened");
    }

    public void close() {
        Log.log("closed");
    }
}

record Newsletter(MailServer server) {}

record Receipts(MailServer server) {}

record PoolMonitor(HikariDataSource pool) {}

// #region calls
@Configuration
class MailConfig {
    @Bean
    MailServer mailServer() {
        return new MailServer("smtp.example.com");
    }

    @Bean
    Newsletter newsletter() {
        return new Newsletter(mailServer());
    }

    @Bean
    Receipts receipts() {
        return new Receipts(mailServer());
    }
}
// #endregion

@Configuration(proxyBeanMethods = false)
class Unproxied extends MailConfig {}

@Component
class Plain {
    @Bean
    MailServer mailServer() {
        return new MailServer("smtp.example.com");
    }

    @Bean
    Newsletter newsletter() {
        return new Newsletter(mailServer());
    }
}

// #region pool
@Configuration
class DatabaseConfig {
    @Bean
    HikariDataSource pool() {
        HikariDataSource pool = new HikariDataSource();
        pool.setJdbcUrl("jdbc:sqlite:shop");
        return pool;
    }

    @Bean
    PoolMonitor poolMonitor() {
        return new PoolMonitor(pool());
    }

    @Bean
    JdbcTemplate jdbcTemplate(DataSource pool) {
        return new JdbcTemplate(pool);
    }
}
// #endregion
