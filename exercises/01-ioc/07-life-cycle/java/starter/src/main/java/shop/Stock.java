package shop;

import jakarta.annotation.PostConstruct;
import jakarta.annotation.PreDestroy;
import org.springframework.beans.factory.BeanNameAware;
import org.springframework.beans.factory.DisposableBean;
import org.springframework.beans.factory.InitializingBean;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Scope;
import org.springframework.stereotype.Component;

public class Stock implements BeanNameAware, InitializingBean, DisposableBean {
    @Value("${stock.limit:50}")
    private int limit;

    Stock() {
        System.out.println("constructor");
    }

    void open() {
        System.out.println("open");
    }

    @Override
    public void afterPropertiesSet() {
        System.out.println("afterPropertiesSet");
    }

    @Override
    public void destroy() {
        System.out.println("destroy");
    }

    @PostConstruct
    void load() {
        System.out.println("load");
    }

    @Override
    public void setBeanName(String name) {
        System.out.println("aware");
    }

    @PreDestroy
    void flush() {
        System.out.println("flush");
    }

    @Autowired
    void setSupplier(Supplier supplier) {
        System.out.println("setter");
    }
}

class Supplier {
    @PreDestroy
    void disconnect() {
        System.out.println("disconnect");
    }

    @PostConstruct
    void connect() {
        System.out.println("connect");
    }
}

class Pallet {
    @PreDestroy
    void recycle() {
        System.out.println("recycle");
    }
}

@Configuration
class StockConfig {
    @Bean(initMethod = "open")
    Stock stock() {
        return new Stock();
    }

    @Bean
    Supplier supplier() {
        return new Supplier();
    }

    @Bean
    @Scope("prototype")
    Pallet pallet() {
        return new Pallet();
    }
}

@Component
class Watcher implements BeanPostProcessor {
    @Override
    public Object postProcessAfterInitialization(Object bean, String name) {
        if (bean instanceof Stock) {
            System.out.println("after");
        }
        return bean;
    }

    @Override
    public Object postProcessBeforeInitialization(Object bean, String name) {
        if (bean instanceof Stock) {
            System.out.println("before");
        }
        return bean;
    }
}
