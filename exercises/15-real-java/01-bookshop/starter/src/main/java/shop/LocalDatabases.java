package shop;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Map;
import org.slf4j.LoggerFactory;
import org.springframework.beans.factory.DisposableBean;
import org.springframework.beans.factory.config.BeanFactoryPostProcessor;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBooleanProperty;
import org.springframework.core.env.ConfigurableEnvironment;
import org.springframework.core.env.MapPropertySource;
import org.springframework.core.io.Resource;
import org.springframework.core.io.support.PathMatchingResourcePatternResolver;
import org.springframework.stereotype.Component;
import org.springframework.util.FileSystemUtils;

/**
 * Stands in for a database server when you run the project yourself. Each start gets databases of
 * its own under target/, one for each script in resources/databases/, and removes them at its end.
 */
@Component
@ConditionalOnBooleanProperty(name = "sandbox.graded", havingValue = false, matchIfMissing = true)
class LocalDatabases implements BeanFactoryPostProcessor, DisposableBean {
    private Path folder;

    /** This runs before any pool is made. */
    @Override
    public void postProcessBeanFactory(ConfigurableListableBeanFactory beans) {
        try {
            Path parent = Files.createDirectories(Path.of("target", "databases"));
            folder = Files.createTempDirectory(parent, "run-");
            var resources = new PathMatchingResourcePatternResolver();
            for (Resource script : resources.getResources("classpath:databases/*.sql")) {
                create(script);
            }
        } catch (IOException | SQLException e) {
            throw new IllegalStateException("Could not create the databases", e);
        }
        var settings = new MapPropertySource("local", Map.of("sandbox.folder", folder.toString()));
        beans.getBean(ConfigurableEnvironment.class).getPropertySources().addFirst(settings);
        LoggerFactory.getLogger(getClass()).info("The databases are in {}", folder);
    }

    @Override
    public void destroy() {
        FileSystemUtils.deleteRecursively(folder.toFile());
    }

    private void create(Resource script) throws IOException, SQLException {
        Path file = folder.resolve(script.getFilename().replace(".sql", ".db"));
        try (Connection connection = DriverManager.getConnection("jdbc:sqlite:" + file);
                Statement statement = connection.createStatement()) {
            statement.executeUpdate(script.getContentAsString(StandardCharsets.UTF_8));
            statement.execute("PRAGMA journal_mode = WAL");
        }
    }
}
