package beanlings.runner;

import java.net.URL;
import java.util.Collections;
import java.util.Enumeration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/** The class path, with a memory. Spring asks it the same things at every start, and each miss searches every jar. */
final class Libraries extends ClassLoader {
    /** It lets Boot rule auto-configurations out without loading them. That pays only where all are candidates. */
    private static final String CONDITIONS_INDEX = "META-INF/spring-autoconfigure-metadata.properties";
    /** Names of generated classes are asked for once each, and would fill the memory. */
    private static final int MOST_REMEMBERED = 20_000;

    static {
        registerAsParallelCapable();
    }

    static final Libraries INSTANCE = new Libraries();

    private final Map<String, Optional<Class<?>>> classes = new ConcurrentHashMap<>();
    private final Map<String, List<URL>> resources = new ConcurrentHashMap<>();

    private Libraries() {
        super(Libraries.class.getClassLoader());
    }

    @Override
    protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
        Optional<Class<?>> known = classes.get(name);
        if (known == null) {
            try {
                known = Optional.of(getParent().loadClass(name));
            } catch (ClassNotFoundException e) {
                known = Optional.empty();
            }
            if (classes.size() < MOST_REMEMBERED) {
                classes.put(name, known);
            }
        }
        return known.orElseThrow(() -> new ClassNotFoundException(name));
    }

    @Override
    public URL getResource(String name) {
        return find(name).stream().findFirst().orElse(null);
    }

    @Override
    public Enumeration<URL> getResources(String name) {
        return Collections.enumeration(find(name));
    }

    private List<URL> find(String name) {
        if (name.equals(CONDITIONS_INDEX) && !Run.current().isLive()) {
            return List.of();
        }
        return resources.computeIfAbsent(name, unknown -> getParent().resources(unknown).toList());
    }
}
