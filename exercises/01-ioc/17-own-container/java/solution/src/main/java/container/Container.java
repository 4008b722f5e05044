package container;

import java.lang.reflect.Constructor;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.springframework.beans.factory.BeanCreationException;
import org.springframework.beans.factory.BeanCurrentlyInCreationException;
import org.springframework.beans.factory.NoSuchBeanDefinitionException;
import org.springframework.beans.factory.NoUniqueBeanDefinitionException;

public class Container {
    private final List<Class<?>> definitions;
    private final Map<Class<?>, Object> singletons = new HashMap<>();
    private final List<Class<?>> inCreation = new ArrayList<>();

    public Container(List<Class<?>> definitions) {
        this.definitions = definitions;
    }

    public Object getBean(Class<?> wanted) {
        Class<?> type = definitionFor(wanted);
        if (singletons.containsKey(type)) {
            return singletons.get(type);
        }
        if (inCreation.contains(type)) {
            int start = inCreation.indexOf(type);
            List<Class<?>> circle = new ArrayList<>(
                    inCreation.subList(start, inCreation.size()));
            circle.add(type);
            throw cycleFailure(circle);
        }

        inCreation.add(type);
        try {
            Object bean = create(type);
            singletons.put(type, bean);
            return bean;
        } finally {
            inCreation.remove(type);
        }
    }

    private Object create(Class<?> type) {
        Constructor<?> constructor = type.getDeclaredConstructors()[0];
        Object[] values = Arrays.stream(constructor.getParameterTypes())
                .map(this::getBean)
                .toArray();
        try {
            return constructor.newInstance(values);
        } catch (ReflectiveOperationException e) {
            throw new BeanCreationException(type.getName(), "Failed", e);
        }
    }

    /** Makes the exception for a circle such as [Hen, Egg, Hen]. */
    private static RuntimeException cycleFailure(List<Class<?>> circle) {
        List<String> names = circle.stream().map(Class::getSimpleName).toList();
        return new BeanCurrentlyInCreationException(names.get(0), String.join(" -> ", names));
    }

    private Class<?> definitionFor(Class<?> wanted) {
        List<Class<?>> found = definitions.stream().filter(wanted::isAssignableFrom).toList();
        if (found.size() > 1) {
            List<String> names = found.stream().map(Class::getSimpleName).toList();
            throw new NoUniqueBeanDefinitionException(wanted, names);
        }
        if (found.isEmpty()) {
            throw new NoSuchBeanDefinitionException(wanted);
        }
        return found.get(0);
    }
}
