package shop;

import javax.sql.DataSource;
import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.boot.jdbc.DataSourceBuilder;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Primary;
import org.springframework.jdbc.datasource.DataSourceTransactionManager;
import org.springframework.transaction.PlatformTransactionManager;

@Configuration
public class Databases {
    @Bean
    @Primary
    public DataSource shop() {
        return DataSourceBuilder.create().url("jdbc:sqlite:shop").build();
    }

    @Bean
    public DataSource archive() {
        return DataSourceBuilder.create().url("jdbc:sqlite:archive").build();
    }

    @Bean
    @Primary
    public PlatformTransactionManager shopTransactions(DataSource shop) {
        return new DataSourceTransactionManager(shop);
    }

    @Bean
    public PlatformTransactionManager archiveTransactions(
            @Qualifier("archive") DataSource archive) {
        return new DataSourceTransactionManager(archive);
    }
}
