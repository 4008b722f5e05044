package beanlings.runner.spring;

import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.springframework.beans.factory.NoSuchBeanDefinitionException;
import org.springframework.beans.factory.NoUniqueBeanDefinitionException;
import org.springframework.beans.factory.ObjectFactory;
import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.beans.factory.config.DependencyDescriptor;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Lazy;
import org.springframework.core.ResolvableType;
import org.springframework.core.annotation.MergedAnnotations;

/** Traces what each injection point got, and why. */
final class Injections {
    private final TracedBeanFactory beans;
    private final BeanTrace trace;

    Injections(TracedBeanFactory beans, BeanTrace trace) {
        this.beans = beans;
        this.trace = trace;
    }

    /** @param chosen where Spring puts the names of the beans that it picks, even if one then cannot be made */
    Object observe(String bean, DependencyDescriptor point, Set<String> chosen, Supplier<Object> resolution) {
        return watch(bean, point, resolution, value -> outcomeOf(bean, point, chosen, value));
    }

    Object observeByName(String bean, DependencyDescriptor point, String name, Supplier<Object> resolution) {
        return watch(bean, point, resolution, value -> chosen(List.of(name), "name"));
    }

    void called(String bean, String name) {
        String method =
                beans.containsBeanDefinition(name) ? beans.getBeanDefinition(name).getFactoryMethodName() : name;
        emit(bean, method + "()", name, chosen(List.of(name), "call"));
    }

    private interface Outcome {
        /** Null where no bean was asked for, as for a value. */
        Map<String, ?> given(Object value);
    }

    private Object watch(String bean, DependencyDescriptor point, Supplier<Object> resolution, Outcome outcome) {
        Declaration declaration = Declaration.of(point);
        String wanted = wantedBy(point).toClass().getSimpleName();
        try {
            Object value = resolution.get();
            emit(bean, declaration.variable(), wanted, outcome.given(value));
            traceStep(bean, point);
            return value;
        } catch (RuntimeException thrown) {
            StartFailures.blame(thrown, declaration);
            if (thrown instanceof NoUniqueBeanDefinitionException several && several.getBeanNamesFound() != null) {
                emit(bean, declaration.variable(), wanted,
                        Map.of("kind", "ambiguous", "beans", several.getBeanNamesFound()));
            } else if (!(thrown instanceof NoSuchBeanDefinitionException)) {
                emit(bean, declaration.variable(), wanted, outcome.given(null));
            } else if (!takesAll(point) || point.getField() != null) {
                // Spring catches this for a parameter that takes all beans of a type, and passes none.
                emit(bean, declaration.variable(), wanted, Map.of("kind", "missing"));
            }
            throw thrown;
        }
    }

    private void emit(String bean, String point, String wanted, Map<String, ?> outcome) {
        if (outcome != null) {
            trace.emit("injection", Map.of("bean", bean, "point", point, "wanted", wanted, "outcome", outcome));
        }
    }

    private void traceStep(String bean, DependencyDescriptor point) {
        if (point.getField() != null) {
            trace.step(bean, "injected", "field " + point.getField().getName());
        } else if (point.getMember() instanceof Method setter && !setter.isAnnotationPresent(Bean.class)
                && point.getMethodParameter().getParameterIndex() == setter.getParameterCount() - 1) {
            trace.step(bean, "injected", setter.getName() + "()");
        }
    }

    private Map<String, ?> outcomeOf(String bean, DependencyDescriptor point, Set<String> chosen, Object value) {
        // Spring also names what is no bean, such as the context.
        List<String> names = new ArrayList<>(chosen.stream().filter(beans::containsBean).toList());
        if (ObjectFactory.class.isAssignableFrom(point.getDependencyType())) {
            return chosen(candidatesFor(bean, point), "provider");
        }
        if (names.isEmpty()) {
            boolean isLazy = value != null && MergedAnnotations.from(point.getAnnotations()).isPresent(Lazy.class);
            if (value instanceof Optional<?> optional && optional.isPresent()) {
                return chosen(candidatesFor(bean, point), "type");
            }
            return isLazy ? chosen(candidatesFor(bean, point), "lazy") : null;
        }
        if (takesAll(point)) {
            if (value instanceof List<?> sorted) {
                names.sort(Comparator.comparing(name -> positionOf(beans.finished(name), sorted)));
            }
            return chosen(names, "all");
        }
        return chosen(names, reasonFor(bean, point, names.get(0)));
    }

    private String reasonFor(String bean, DependencyDescriptor point, String name) {
        if (MergedAnnotations.from(point.getAnnotations()).isPresent(Qualifier.class)) {
            return "qualifier";
        }
        if (candidatesFor(bean, point).size() < 2) {
            return "type";
        }
        if (beans.containsBeanDefinition(name) && beans.getBeanDefinition(name).isPrimary()) {
            return "primary";
        }
        return name.equals(point.getDependencyName()) ? "name" : "type";
    }

    private List<String> candidatesFor(String bean, DependencyDescriptor point) {
        String qualifier = MergedAnnotations.from(point.getAnnotations()).get(Qualifier.class)
                .getValue("value", String.class).orElse("");
        List<String> names = Arrays.stream(beans.getBeanNamesForType(wantedBy(point), true, false))
                .filter(name -> !name.equals(bean))
                .toList();
        return names.contains(qualifier) ? List.of(qualifier) : names;
    }

    private Map<String, ?> chosen(List<String> names, String by) {
        names.forEach(beans.definitions()::announce);
        return Map.of("kind", "chosen", "beans", names, "by", by);
    }

    /** By identity, since a bean's own equals is the learner's code. */
    private static int positionOf(Object bean, List<?> all) {
        int position = 0;
        while (position < all.size() && all.get(position) != bean) {
            position++;
        }
        return position;
    }

    private static boolean takesAll(DependencyDescriptor point) {
        Class<?> type = point.getDependencyType();
        return type.isArray() || type == Map.class || type.isInterface() && Collection.class.isAssignableFrom(type);
    }

    /** The type of the beans, also where the point is a list, a map or a provider of them. */
    private static ResolvableType wantedBy(DependencyDescriptor point) {
        ResolvableType type = point.getResolvableType();
        if (type.isArray()) {
            return type.getComponentType();
        }
        boolean holds = takesAll(point) || type.toClass() == Optional.class
                || ObjectFactory.class.isAssignableFrom(type.toClass());
        return holds ? type.getGeneric(type.toClass() == Map.class ? 1 : 0) : type;
    }
}
