package beanlings.routing.shop;

import com.zaxxer.hikari.HikariDataSource;
import org.springframework.boot.autoconfigure.jdbc.DataSourceProperties;
import org.springframework.boot.context.properties.bind.Bindable;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.core.env.Environment;

final class Bindings {
    static void bind(Environment environment, HikariDataSource pool) {
        // #region bind
        Binder binder = Binder.get(environment);

        // A Map with an entry for each name under the prefix:
        var sources = binder.bind("app.sources",
                Bindable.mapOf(String.class, DataSourceProperties.class))
                .get();

        // Calls the setters of an object that you already have:
        binder.bind("app.defaults", Bindable.ofInstance(pool));
        // #endregion
    }
}
