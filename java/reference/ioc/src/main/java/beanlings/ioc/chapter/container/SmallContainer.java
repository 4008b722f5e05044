package beanlings.ioc.chapter.container;

import java.lang.reflect.Constructor;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** The chapter's last exercise, in Java. */
public final class SmallContainer {
    private final List<Class<?>> definitions;
    private final Map<Class<?>, Object> singletons = new HashMap<>();
    private final List<Class<?>> inCreation = new ArrayList<>();

    private SmallContainer(Class<?>... definitions) {
        this.definitions = List.of(definitions);
    }

    // #region get-bean
    Object getBean(Class<?> wanted) {
        Class<?> type = definitionFor(wanted);
        if (singletons.containsKey(type)) {
            return singletons.get(type);
        }
        if (inCreation.contains(type)) {
            throw new IllegalStateException(cycleTo(type));
        }
        inCreation.add(type);
        try {
            singletons.put(type, create(type));
            return singletons.get(type);
        } finally {
            inCreation.remove(type);
        }
    }
    // #endregion

    private Object create(Class<?> type) {
        try {
            // #region reflection
            Constructor<?> constructor = type.getDeclaredConstructors()[0];
            Object[] arguments = Arrays.stream(constructor.getParameterTypes())
                    .map(this::getBean)
                    .toArray();
            return constructor.newInstance(arguments);
            // #endregion
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }

    private Class<?> definitionFor(Class<?> wanted) {
        List<Class<?>> found = definitions.stream().filter(wanted::isAssignableFrom).toList();
        if (found.size() != 1) {
            throw new IllegalStateException(found.size() + " beans of type " + wanted.getSimpleName());
        }
        return found.get(0);
    }

    private String cycleTo(Class<?> type) {
        return inCreation.stream().dropWhile(each -> each != type).map(each -> each.getSimpleName() + " -> ")
                .collect(Collectors.joining("", "", type.getSimpleName()));
    }

    record Farm(Hen hen) {}

    record Hen(Egg egg) {}

    record Egg(Hen hen) {}

    public static Object record() {
        try {
            return new SmallContainer(Farm.class, Hen.class, Egg.class).getBean(Farm.class);
        } catch (IllegalStateException e) {
            return e.getMessage();
        }
    }
}
