package config;

import com.baomidou.mybatisplus.extension.plugins.MybatisPlusInterceptor;
import com.baomidou.mybatisplus.extension.spring.MybatisSqlSessionFactoryBean;
import javax.sql.DataSource;
import org.apache.ibatis.session.SqlSessionFactory;
import org.mybatis.spring.annotation.MapperScan;
import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

@Configuration
@MapperScan(basePackages = "archive",
        sqlSessionFactoryRef = "archiveFactory")
public class ArchiveMappers {
    @Bean
    public SqlSessionFactory archiveFactory(
            @Qualifier("archive") DataSource archive,
            MybatisPlusInterceptor plugins) throws Exception {
        var factory = new MybatisSqlSessionFactoryBean();
        factory.setDataSource(archive);
        factory.setPlugins(plugins);
        return factory.getObject();
    }
}
