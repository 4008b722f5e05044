package config;

import com.baomidou.mybatisplus.extension.spring.MybatisSqlSessionFactoryBean;
import javax.sql.DataSource;
import org.apache.ibatis.session.SqlSessionFactory;
import org.mybatis.spring.annotation.MapperScan;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Primary;

@Configuration
@MapperScan(basePackages = "shop", sqlSessionFactoryRef = "shopFactory")
public class ShopMappers {
    @Bean
    @Primary
    public SqlSessionFactory shopFactory(DataSource shop) throws Exception {
        var factory = new MybatisSqlSessionFactoryBean();
        factory.setDataSource(shop);
        return factory.getObject();
    }
}
