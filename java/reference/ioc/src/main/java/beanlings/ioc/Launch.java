package beanlings.ioc;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Enumeration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.springframework.boot.Banner;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.context.PropertyPlaceholderAutoConfiguration;
import org.springframework.boot.context.event.ApplicationEnvironmentPreparedEvent;
import org.springframework.boot.context.event.ApplicationFailedEvent;
import org.springframework.context.ApplicationListener;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.core.Ordered;
import org.springframework.core.env.MapPropertySource;
import org.springframework.core.env.SystemEnvironmentPropertySource;
import org.springframework.core.io.DefaultResourceLoader;
import org.springframework.util.FileSystemUtils;

/** One start of a real SpringApplication, with its own files, environment variables and auto-configurations. */
public final class Launch {
    private static final String IMPORTS =
            "META-INF/spring/org.springframework.boot.autoconfigure.AutoConfiguration.imports";

    private final Class<?>[] sources;
    private final Map<String, String> files = new LinkedHashMap<>();
    private final Map<String, Object> variables = new LinkedHashMap<>();
    private final Map<String, Object> systemProperties = new LinkedHashMap<>();
    private final List<String> args = new ArrayList<>();

    public Launch(Class<?>... sources) {
        this.sources = sources;
        files.put(IMPORTS, PropertyPlaceholderAutoConfiguration.class.getName());
    }

    public Launch files(Map<String, String> byName) {
        files.putAll(byName);
        return this;
    }

    public Launch env(Map<String, String> byName) {
        variables.putAll(byName);
        return this;
    }

    public Launch systemProperties(Map<String, String> byName) {
        systemProperties.putAll(byName);
        return this;
    }

    public Launch args(String... more) {
        args.addAll(List.of(more));
        return this;
    }

    public Launch starter(Class<?> autoConfiguration) {
        files.merge(IMPORTS, autoConfiguration.getName(), (lines, line) -> lines + "\n" + line);
        return this;
    }

    /** What {@code look} sees in the running application, or the exceptions that stopped it. */
    public Object observe(Function<ConfigurableApplicationContext, Object> look) {
        Log.take();
        try {
            Path folder = Files.createTempDirectory("beanlings-ioc");
            try (URLClassLoader classPath = classPathIn(folder);
                    ConfigurableApplicationContext context = start(classPath)) {
                return look.apply(context);
            } catch (RuntimeException e) {
                return failure(e);
            } finally {
                FileSystemUtils.deleteRecursively(folder);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The simple names of an exception and its causes, outermost first. */
    public static Map<String, List<String>> failure(Throwable thrown) {
        List<String> names = new ArrayList<>();
        for (Throwable link = thrown; link != null; link = link.getCause()) {
            names.add(link.getClass().getSimpleName());
        }
        return Map.of("thrown", names);
    }

    private ConfigurableApplicationContext start(ClassLoader classPath) {
        SpringApplication application = new SpringApplication(new DefaultResourceLoader(classPath), sources);
        application.setBannerMode(Banner.Mode.OFF);
        application.setLogStartupInfo(false);
        application.setRegisterShutdownHook(false);
        application.addListeners(new OwnSurroundings(), new EndOfLog());
        return application.run(args.toArray(String[]::new));
    }

    private URLClassLoader classPathIn(Path folder) throws IOException {
        for (Map.Entry<String, String> file : files.entrySet()) {
            Path path = folder.resolve(file.getKey());
            Files.createDirectories(path.getParent());
            Files.writeString(path, file.getValue());
        }
        return new URLClassLoader(new URL[] {folder.toUri().toURL()}, sources[0].getClassLoader()) {
            @Override
            public Enumeration<URL> getResources(String name) throws IOException {
                return name.equals(IMPORTS) ? findResources(name) : super.getResources(name);
            }
        };
    }

    /** To word its report of a failed start, Boot creates beans once more. They are no part of the scenario. */
    private static final class EndOfLog implements ApplicationListener<ApplicationFailedEvent> {
        @Override
        public void onApplicationEvent(ApplicationFailedEvent event) {
            Log.freeze();
        }
    }

    /** Puts the scenario's variables in the place of the machine's, before Boot reads any file. */
    private final class OwnSurroundings implements ApplicationListener<ApplicationEnvironmentPreparedEvent>, Ordered {
        @Override
        public void onApplicationEvent(ApplicationEnvironmentPreparedEvent event) {
            var all = event.getEnvironment().getPropertySources();
            all.replace("systemEnvironment", new SystemEnvironmentPropertySource("systemEnvironment", variables));
            all.replace("systemProperties", new MapPropertySource("systemProperties", systemProperties));
        }

        @Override
        public int getOrder() {
            return HIGHEST_PRECEDENCE;
        }
    }
}
