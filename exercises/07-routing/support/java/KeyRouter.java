package fixtures;

import java.util.function.Supplier;
import org.springframework.jdbc.datasource.lookup.AbstractRoutingDataSource;

public class KeyRouter extends AbstractRoutingDataSource {
    private final Supplier<String> currentKey;

    public KeyRouter(Supplier<String> currentKey) {
        this.currentKey = currentKey;
    }

    @Override
    protected Object determineCurrentLookupKey() {
        return currentKey.get();
    }
}
