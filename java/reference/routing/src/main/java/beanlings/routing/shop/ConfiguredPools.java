package beanlings.routing.shop;

import com.zaxxer.hikari.HikariDataSource;
import java.util.HashMap;
import java.util.Map;
import org.springframework.boot.autoconfigure.jdbc.DataSourceProperties;
import org.springframework.boot.context.properties.bind.Bindable;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.core.env.Environment;

final class ConfiguredPools {
    // #region bind
    static Map<Object, Object> from(Environment environment) {
        Binder binder = Binder.get(environment);
        var sources = binder.bind("app.sources",
                Bindable.mapOf(String.class, DataSourceProperties.class));
        Map<Object, Object> pools = new HashMap<>();
        sources.get().forEach((name, source) -> {
            HikariDataSource pool = new HikariDataSource();
            pool.setJdbcUrl(source.getUrl());
            pool.setPoolName(name);
            var target = Bindable.ofInstance(pool);
            binder.bind("app.defaults", target);
            binder.bind("app.sources." + name + ".hikari", target);
            pools.put(name, pool);
        });
        return pools;
    }
    // #endregion
}
