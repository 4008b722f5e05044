package beanlings.messaging;

import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.springframework.boot.context.properties.source.ConfigurationPropertySources;
import org.springframework.boot.convert.ApplicationConversionService;
import org.springframework.context.annotation.AnnotationConfigApplicationContext;
import org.springframework.core.env.MapPropertySource;

/** Small applications with one of Boot's auto-configurations, so that the properties mean what they mean in Boot. */
final class Applications {
    private Applications() {}

    /** {@code address} is the strongest source, so that no setting of the machine sends a client elsewhere. */
    static AnnotationConfigApplicationContext start(Class<?> autoConfiguration, Map<String, ?> address,
            Map<String, ?> properties, Consumer<AnnotationConfigApplicationContext> beans) {
        AnnotationConfigApplicationContext context = new AnnotationConfigApplicationContext();
        Map<String, Object> all = new HashMap<>(properties);
        all.putAll(address);
        context.getEnvironment().getPropertySources().addFirst(new MapPropertySource("scenario", all));
        ConfigurationPropertySources.attach(context.getEnvironment());
        context.getBeanFactory().setConversionService(ApplicationConversionService.getSharedInstance());
        beans.accept(context);
        context.register(autoConfiguration);
        context.refresh();
        return context;
    }

    /** "a=1 b=2" with a prefix on each name. */
    static Map<String, String> settings(String prefix, String text) {
        Map<String, String> settings = new TreeMap<>();
        for (String pair : text.split(" ")) {
            if (!pair.isEmpty()) {
                settings.put(prefix + pair.split("=")[0], pair.split("=")[1]);
            }
        }
        return settings;
    }
}
