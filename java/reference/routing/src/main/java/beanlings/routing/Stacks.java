package beanlings.routing;

import beanlings.routing.archive.MarkMapper;
import beanlings.routing.shop.ArchiveStack;
import beanlings.routing.trees.WhoMapper;
import com.baomidou.mybatisplus.extension.spring.MybatisSqlSessionFactoryBean;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javax.sql.DataSource;
import org.apache.ibatis.session.SqlSessionFactory;
import org.mybatis.spring.SqlSessionFactoryBean;
import org.mybatis.spring.annotation.MapperScan;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Import;
import org.springframework.context.annotation.Primary;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.datasource.DataSourceTransactionManager;
import org.springframework.transaction.PlatformTransactionManager;
import org.springframework.transaction.support.TransactionTemplate;

/** Two databases side by side, each with its own SqlSessionFactory and transaction manager. */
final class Stacks {
    @EnableAutoConfiguration
    @Import({ArchiveStack.class, ShopStack.class})
    static class Application {
        @Bean
        @Primary
        DataSource shop(Sandbox sandbox) {
            return sandbox.database("master");
        }

        @Bean
        DataSource archive(Sandbox sandbox) {
            return sandbox.database("archive");
        }
    }

    @MapperScan(basePackageClasses = WhoMapper.class)
    static class ShopStack {
        @Bean
        @Primary
        SqlSessionFactory shopFactory(DataSource shop) throws Exception {
            MybatisSqlSessionFactoryBean factory = new MybatisSqlSessionFactoryBean();
            factory.setDataSource(shop);
            return factory.getObject();
        }

        @Bean
        @Primary
        PlatformTransactionManager shopTransactions(DataSource shop) {
            return new DataSourceTransactionManager(shop);
        }
    }

    static Map<String, Object> record(Sandbox sandbox) throws Exception {
        Map<String, Object> seen = new LinkedHashMap<>();
        try (ConfigurableApplicationContext context = sandbox.application(Application.class).run()) {
            seen.put("mappers", List.of(context.getBean(WhoMapper.class).who(0), context.getBean(MarkMapper.class).who()));
            JdbcTemplate archive = new JdbcTemplate(context.getBean("archive", DataSource.class));
            for (String manager : List.of("shopTransactions", "archiveTransactions")) {
                new TransactionTemplate(context.getBean(manager, PlatformTransactionManager.class)).executeWithoutResult(status -> {
                    archive.update("INSERT INTO marks VALUES (1)");
                    status.setRollbackOnly();
                });
                seen.put("rolled back by " + manager, sandbox.takeMarks());
            }
        }
        SqlSessionFactoryBean plain = new SqlSessionFactoryBean();
        plain.setDataSource(sandbox.database("archive"));
        SqlSessionFactory factory = plain.getObject();
        factory.getConfiguration().addMapper(MarkMapper.class);
        try (var session = factory.openSession()) {
            Object outcome = Sandbox.outcome(() -> session.getMapper(MarkMapper.class).selectCount(null));
            seen.put("BaseMapper on MyBatis's own factory bean", outcome);
        }
        return seen;
    }
}
