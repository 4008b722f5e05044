package container;

import java.util.List;
import org.springframework.beans.factory.BeanCurrentlyInCreationException;
import org.springframework.beans.factory.NoSuchBeanDefinitionException;
import org.springframework.beans.factory.NoUniqueBeanDefinitionException;

public class Container {
    private final List<Class<?>> definitions;

    public Container(List<Class<?>> definitions) {
        this.definitions = definitions;
    }

    public Object getBean(Class<?> wanted) {
        Class<?> type = definitionFor(wanted);
        return null;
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
