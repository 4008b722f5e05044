package beanlings.routing.shop;

import com.baomidou.mybatisplus.extension.spring.MybatisSqlSessionFactoryBean;
import javax.sql.DataSource;
import org.apache.ibatis.session.SqlSessionFactory;
import org.mybatis.spring.annotation.MapperScan;
import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.jdbc.datasource.DataSourceTransactionManager;
import org.springframework.transaction.PlatformTransactionManager;

// #region mappers
@Configuration
@MapperScan(basePackages = "beanlings.routing.archive",
            sqlSessionFactoryRef = "archiveFactory")
public class ArchiveStack {
    @Bean
    SqlSessionFactory archiveFactory(
            @Qualifier("archive") DataSource archive) throws Exception {
        var factory = new MybatisSqlSessionFactoryBean();
        factory.setDataSource(archive);
        return factory.getObject();
    }
    // #endregion

    @Bean
    PlatformTransactionManager archiveTransactions(
            @Qualifier("archive") DataSource archive) {
        return new DataSourceTransactionManager(archive);
    }
}
