package shop;

import com.zaxxer.hikari.HikariDataSource;
import java.util.HashMap;
import java.util.Map;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.core.env.Environment;
import org.springframework.jdbc.datasource.lookup.AbstractRoutingDataSource;
import org.springframework.stereotype.Component;

@Component
public class ConfiguredRouter extends AbstractRoutingDataSource {
    private final Map<String, HikariDataSource> pools = new HashMap<>();

    public ConfiguredRouter(Environment environment) {
        Binder binder = Binder.get(environment);

        setTargetDataSources(new HashMap<>(pools));
        setLenientFallback(false);
    }

    @Override
    protected Object determineCurrentLookupKey() {
        return RoutingContext.get();
    }
}
