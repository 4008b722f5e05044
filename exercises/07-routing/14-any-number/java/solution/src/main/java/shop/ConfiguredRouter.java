package shop;

import com.zaxxer.hikari.HikariDataSource;
import jakarta.annotation.PreDestroy;
import java.util.HashMap;
import java.util.Map;
import org.springframework.boot.autoconfigure.jdbc.DataSourceProperties;
import org.springframework.boot.context.properties.bind.Bindable;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.core.env.Environment;
import org.springframework.jdbc.datasource.lookup.AbstractRoutingDataSource;
import org.springframework.stereotype.Component;

@Component
public class ConfiguredRouter extends AbstractRoutingDataSource {
    private final Map<String, HikariDataSource> pools = new HashMap<>();

    public ConfiguredRouter(Environment environment) {
        Binder binder = Binder.get(environment);
        var sources = binder.bind("app.sources",
                Bindable.mapOf(String.class, DataSourceProperties.class));
        sources.get().forEach((name, source) -> {
            HikariDataSource pool = new HikariDataSource();
            pool.setJdbcUrl(source.getUrl());
            var target = Bindable.ofInstance(pool);
            binder.bind("app.defaults", target);
            binder.bind("app.sources." + name + ".hikari", target);
            pools.put(name, pool);
        });

        String primary = environment.getRequiredProperty("app.primary");
        setDefaultTargetDataSource(pools.get(primary));
        setTargetDataSources(new HashMap<>(pools));
        setLenientFallback(false);
    }

    @PreDestroy
    public void closePools() {
        pools.values().forEach(HikariDataSource::close);
    }

    @Override
    protected Object determineCurrentLookupKey() {
        return RoutingContext.get();
    }
}
