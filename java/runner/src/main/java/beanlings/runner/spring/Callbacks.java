package beanlings.runner.spring;

import jakarta.annotation.PostConstruct;
import jakarta.annotation.PreDestroy;
import java.lang.annotation.Annotation;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.springframework.beans.factory.BeanClassLoaderAware;
import org.springframework.beans.factory.BeanFactoryAware;
import org.springframework.beans.factory.BeanNameAware;
import org.springframework.beans.factory.DisposableBean;
import org.springframework.beans.factory.InitializingBean;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.beans.factory.support.AbstractBeanDefinition;
import org.springframework.beans.factory.support.RootBeanDefinition;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.ConfigurationPropertiesBindingPostProcessor;
import org.springframework.context.ApplicationContextAware;
import org.springframework.context.ApplicationEventPublisherAware;
import org.springframework.context.EnvironmentAware;
import org.springframework.context.ResourceLoaderAware;
import org.springframework.context.annotation.CommonAnnotationBeanPostProcessor;
import org.springframework.util.ClassUtils;
import org.springframework.util.ReflectionUtils;

/** Names the methods of a bean that Spring calls from places which have no hook. */
final class Callbacks {
    /** In the order of their calls. */
    private static final List<Class<?>> AWARE = List.of(
            BeanNameAware.class,
            BeanClassLoaderAware.class,
            BeanFactoryAware.class,
            EnvironmentAware.class,
            ResourceLoaderAware.class,
            ApplicationEventPublisherAware.class,
            ApplicationContextAware.class);

    private Callbacks() {}

    static List<String> aware(Object bean) {
        return AWARE.stream()
                .filter(type -> type.isAssignableFrom(ClassUtils.getUserClass(bean)))
                .map(type -> "set" + type.getSimpleName().replace("Aware", "()"))
                .toList();
    }

    static boolean overrides(BeanPostProcessor processor, String hook) {
        return !ClassUtils.getMethod(ClassUtils.getUserClass(processor), hook, Object.class, String.class).isDefault();
    }

    /** What one of Spring's own processors is about to do, before the bean's initialization. */
    static void traceBuiltIn(BeanTrace trace, BeanPostProcessor processor, String name, Object bean) {
        if (processor instanceof CommonAnnotationBeanPostProcessor) {
            List<String> methods = annotated(bean, PostConstruct.class);
            Collections.reverse(methods);
            methods.forEach(method -> trace.step(name, "initialized", "@PostConstruct " + method + "()"));
        } else if (processor instanceof ConfigurationPropertiesBindingPostProcessor) {
            ConfigurationProperties bound = ClassUtils.getUserClass(bean).getAnnotation(ConfigurationProperties.class);
            if (bound != null) {
                trace.step(name, "bound", bound.value().isEmpty() ? bound.prefix() : bound.value());
            }
        }
    }

    static boolean initializes(Object bean, RootBeanDefinition definition) {
        return bean instanceof InitializingBean && !definition.isExternallyManagedInitMethod("afterPropertiesSet");
    }

    /** By the rules of Spring's DisposableBeanAdapter. */
    static List<String> destroying(Object bean, RootBeanDefinition definition) {
        Map<String, String> labels = new LinkedHashMap<>();
        annotated(bean, PreDestroy.class).forEach(method -> labels.put(method, "@PreDestroy "));
        String custom = definition.getDestroyMethodName();
        boolean isInferred =
                custom == null ? bean instanceof AutoCloseable : custom.equals(AbstractBeanDefinition.INFER_METHOD);
        if (bean instanceof DisposableBean) {
            labels.putIfAbsent("destroy", "");
        } else if (isInferred) {
            Stream.of("close", "shutdown")
                    .filter(method -> ClassUtils.hasMethod(bean.getClass(), method, new Class<?>[0]))
                    .findFirst()
                    .ifPresent(method -> labels.putIfAbsent(method, "destroy method "));
        }
        if (!isInferred && custom != null && !custom.isEmpty()) {
            labels.putIfAbsent(custom, "destroy method ");
        }
        return labels.entrySet().stream().map(each -> each.getValue() + each.getKey() + "()").toList();
    }

    /** Those of a subclass first. */
    private static List<String> annotated(Object bean, Class<? extends Annotation> annotation) {
        List<String> names = new ArrayList<>();
        ReflectionUtils.doWithMethods(bean.getClass(), method -> names.add(method.getName()),
                (Method method) -> method.isAnnotationPresent(annotation) && !names.contains(method.getName()));
        return names;
    }
}
