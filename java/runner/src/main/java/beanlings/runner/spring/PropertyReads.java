package beanlings.runner.spring;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.springframework.beans.BeanUtils;
import org.springframework.boot.context.properties.ConfigurationPropertiesBindHandlerAdvisor;
import org.springframework.boot.context.properties.bind.AbstractBindHandler;
import org.springframework.boot.context.properties.bind.BindContext;
import org.springframework.boot.context.properties.bind.BindHandler;
import org.springframework.boot.context.properties.bind.Bindable;
import org.springframework.boot.context.properties.source.ConfigurationProperty;
import org.springframework.boot.context.properties.source.ConfigurationPropertyName;
import org.springframework.boot.context.properties.source.ConfigurationPropertySource;
import org.springframework.boot.context.properties.source.ConfigurationPropertySources;
import org.springframework.boot.origin.Origin;
import org.springframework.boot.origin.OriginLookup;
import org.springframework.boot.origin.OriginProvider;
import org.springframework.boot.origin.PropertySourceOrigin;
import org.springframework.boot.origin.TextResourceOrigin;
import org.springframework.core.env.ConfigurableEnvironment;
import org.springframework.core.env.ConfigurablePropertyResolver;
import org.springframework.core.env.PropertySource;
import org.springframework.core.env.PropertySources;
import org.springframework.core.env.PropertySourcesPropertyResolver;

/** Traces the properties that the exercise's beans read, each with every source that has it. */
record PropertyReads(BeanTrace trace, ConfigurableEnvironment environment)
        implements ConfigurationPropertiesBindHandlerAdvisor {
    private static final Pattern PLACEHOLDER = Pattern.compile("\\$\\{([^${}:]+)(?::([^${}]*))?");
    private static final Map<String, String> SOURCE_NAMES = Map.of(
            "commandLineArgs", "command line",
            "systemProperties", "system properties",
            "systemEnvironment", "environment");
    private static final StackWalker STACK = StackWalker.getInstance(StackWalker.Option.RETAIN_CLASS_REFERENCE);

    /** The strongest first. */
    static List<String> sourceNames(ConfigurableEnvironment environment) {
        return environment.getPropertySources().stream()
                .filter(source -> !ConfigurationPropertySources.isAttachedConfigurationPropertySource(source))
                .map(source -> SOURCE_NAMES.getOrDefault(source.getName(), source.getName()))
                .map(name -> name.replaceFirst("^Config resource '.*?\\[(.*?)].*", "$1"))
                .toList();
    }

    /** Where a value was written, or null if that is in no file. */
    static TextResourceOrigin inFile(Origin origin) {
        if (origin instanceof TextResourceOrigin text) {
            return text.getResource() == null || text.getLocation() == null ? null : text;
        }
        return origin instanceof OriginProvider outer ? inFile(outer.getOrigin()) : null;
    }

    /** What an environment has, but it traces a bean's own call of {@code getProperty}. */
    ConfigurablePropertyResolver resolverOf(PropertySources sources) {
        return new PropertySourcesPropertyResolver(sources) {
            @Override
            protected <T> T getProperty(String key, Class<T> type, boolean resolvesPlaceholders) {
                if (trace.current() != null && isExercisesCall()) {
                    read(key, null, new HashSet<>());
                }
                return super.getProperty(key, type, resolvesPlaceholders);
            }
        };
    }

    void placeholdersIn(String text) {
        placeholdersIn(text, new HashSet<>());
    }

    /** Traces the keys that {@code @ConfigurationProperties} asks for. */
    @Override
    public BindHandler apply(BindHandler parent) {
        return trace.current() == null ? parent : new AbstractBindHandler(parent) {
            @Override
            public <T> Bindable<T> onStart(ConfigurationPropertyName name, Bindable<T> target, BindContext context) {
                List<Map<String, String>> found = find(name.toString(), context.getSources());
                boolean isValue =
                        BeanUtils.isSimpleValueType(target.getType().toClass()) && !name.isLastElementIndexed();
                if (isValue || !found.isEmpty()) {
                    trace.emit("property", Map.of("key", name.toString(), "found", found));
                }
                return super.onStart(name, target, context);
            }
        };
    }

    private boolean isExercisesCall() {
        return STACK.walk(frames -> frames
                .map(StackWalker.StackFrame::getDeclaringClass)
                .dropWhile(type -> type.getPackageName().equals(PropertyReads.class.getPackageName())
                        || type.getPackageName().equals(PropertySource.class.getPackageName()))
                .limit(1)
                .anyMatch(type -> type.getClassLoader() == trace.exercise()));
    }

    private void placeholdersIn(String text, Set<String> seen) {
        for (Matcher placeholder = PLACEHOLDER.matcher(text); placeholder.find(); ) {
            read(placeholder.group(1), placeholder.group(2), seen);
        }
    }

    private void read(String key, String fallback, Set<String> seen) {
        if (!seen.add(key)) {
            return;
        }
        List<Map<String, String>> found = find(key, ConfigurationPropertySources.get(environment));
        Map<String, Object> event = new HashMap<>(Map.of("key", key, "found", found));
        if (found.isEmpty() && fallback != null) {
            event.put("fallback", fallback);
        }
        trace.emit("property", event);
        found.stream().limit(1).forEach(winner -> placeholdersIn(winner.get("value"), seen));
    }

    private static List<Map<String, String>> find(String key, Iterable<ConfigurationPropertySource> sources) {
        ConfigurationPropertyName name = ConfigurationPropertyName.ofIfValid(key);
        List<Map<String, String>> found = new ArrayList<>();
        for (ConfigurationPropertySource each : sources) {
            if (!(each.getUnderlyingSource() instanceof PropertySource<?> source)) {
                continue;
            }
            // A key in its canonical form is found in any spelling, and any other only as it is written.
            ConfigurationProperty relaxed = name == null ? null : each.getConfigurationProperty(name);
            Object value = relaxed != null ? relaxed.getValue() : name == null ? source.getProperty(key) : null;
            if (value == null) {
                continue;
            }
            String spelling = relaxed != null && relaxed.getOrigin() instanceof PropertySourceOrigin origin
                    ? origin.getPropertyName()
                    : key;
            TextResourceOrigin file = inFile(OriginLookup.getOrigin(source, spelling));
            String place = file == null
                    ? SOURCE_NAMES.getOrDefault(source.getName(), source.getName())
                    : file.getResource().getFilename() + ":" + (file.getLocation().getLine() + 1);
            found.add(Map.of("source", place, "key", spelling, "value", value.toString()));
        }
        return found;
    }
}
