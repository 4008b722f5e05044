package beanlings.ioc.chapter.lifecycle;

import static beanlings.ioc.Log.log;

import beanlings.ioc.Launch;
import beanlings.ioc.Log;
import jakarta.annotation.PostConstruct;
import jakarta.annotation.PreDestroy;
import java.util.LinkedHashMap;
import java.util.Map;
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

/** The twin of the exercise's Stock.ts. */
public final class LifeCycle {
    private LifeCycle() {}

    public static Object record() {
        Map<String, Object> seen = new LinkedHashMap<>();
        new Launch(Watcher.class, StockConfig.class).observe(context -> {
            seen.put("startUp", Log.take());
            seen.put("limitInConstructor", context.getBean(Stock.class).limitInConstructor);
            return context.getBean(Pallet.class);
        });
        seen.put("shutdown", Log.take());
        seen.put("warmCache", new Launch(WarmCache.class).observe(context -> context.getBean(WarmCache.class).slots.length));
        return seen;
    }
}

// #region cache
@Component
class WarmCache {
    @Value("${cache.size:100}")
    private int size;

    String[] slots;

    @PostConstruct
    void allocate() {
        slots = new String[size];
    }
}
// #endregion

// #region stock
class Stock implements BeanNameAware, InitializingBean, DisposableBean {
    @Value("${stock.limit:50}")
    private int limit;

    final int limitInConstructor;

    Stock() {
        limitInConstructor = limit;
        log("constructor");
    }

    @Autowired
    void setSupplier(Supplier supplier) { log("setter"); }

    public void setBeanName(String name) { log("aware"); }

    @PostConstruct
    void load() { log("load"); }

    public void afterPropertiesSet() { log("afterPropertiesSet"); }

    void open() { log("open"); }

    @PreDestroy
    void flush() { log("flush"); }

    public void destroy() { log("destroy"); }
}
// #endregion

class Supplier {
    @PostConstruct
    void connect() {
        log("connect");
    }

    @PreDestroy
    void disconnect() {
        log("disconnect");
    }
}

class Pallet {
    @PreDestroy
    void recycle() {
        log("recycle");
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
    public Object postProcessBeforeInitialization(Object bean, String name) {
        if (bean instanceof Stock) {
            log("before");
        }
        return bean;
    }

    @Override
    public Object postProcessAfterInitialization(Object bean, String name) {
        if (bean instanceof Stock) {
            log("after");
        }
        return bean;
    }
}
