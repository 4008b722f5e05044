package beanlings.runner.spring;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.springframework.beans.BeanWrapper;
import org.springframework.beans.TypeConverter;
import org.springframework.beans.factory.DisposableBean;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.beans.factory.config.DependencyDescriptor;
import org.springframework.beans.factory.support.DefaultListableBeanFactory;
import org.springframework.beans.factory.support.RootBeanDefinition;
import org.springframework.beans.factory.support.SimpleInstantiationStrategy;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.core.NestedExceptionUtils;
import org.springframework.core.env.ConfigurableEnvironment;
import org.springframework.util.ClassUtils;

/** Spring's own bean factory, which also tells what it does with the exercise's beans. It decides nothing. */
final class TracedBeanFactory extends DefaultListableBeanFactory {
    private static final StackWalker STACK = StackWalker.getInstance(StackWalker.Option.RETAIN_CLASS_REFERENCE);

    private final BeanTrace trace;
    private final Definitions definitions;
    private final Injections injections;
    private final Conditions conditions;
    private final Map<String, List<String>> destroyCallbacks = new ConcurrentHashMap<>();

    TracedBeanFactory(BeanTrace trace) {
        this.trace = trace;
        definitions = new Definitions(this, trace);
        injections = new Injections(this, trace);
        conditions = new Conditions(this, trace);
    }

    Definitions definitions() {
        return definitions;
    }

    Conditions conditions() {
        return conditions;
    }

    /** The singleton if it is finished, else null. Asking creates nothing. */
    Object finished(String name) {
        return getSingleton(name, false);
    }

    @Override
    protected Object createBean(String name, RootBeanDefinition definition, Object[] args) {
        boolean isTraced = definitions.isExercises(name);
        trace.enter(name, isTraced);
        try {
            return isTraced ? createTraced(name, definition, args) : super.createBean(name, definition, args);
        } finally {
            trace.leave();
        }
    }

    private Object createTraced(String name, RootBeanDefinition definition, Object[] args) {
        definitions.announce(name);
        trace.step(name, "requested");
        try {
            Object bean = super.createBean(name, definition, args);
            trace.step(name, "ready");
            return bean;
        } catch (RuntimeException thrown) {
            trace.step(name, "failed", NestedExceptionUtils.getMostSpecificCause(thrown).getClass().getSimpleName());
            StartFailures.blame(thrown, definitions.declarationOf(name));
            throw thrown;
        }
    }

    @Override
    protected BeanWrapper createBeanInstance(String name, RootBeanDefinition definition, Object[] args) {
        BeanWrapper instance = super.createBeanInstance(name, definition, args);
        if (trace.current() != null) {
            Declaration maker = definitions.declarationOf(name);
            String method = Declaration.simpleName(maker.owner()) + "." + maker.member() + "()";
            trace.step(name, "constructed", maker.member() == null ? "constructor" : method);
        }
        return instance;
    }

    @Override
    public Object resolveDependency(
            DependencyDescriptor point, String bean, Set<String> autowired, TypeConverter converter) {
        if (bean == null || !bean.equals(trace.current())) {
            return super.resolveDependency(point, bean, autowired, converter);
        }
        Set<String> chosen = new LinkedHashSet<>();
        try {
            return injections.observe(
                    bean, point, chosen, () -> super.resolveDependency(point, bean, chosen, converter));
        } finally {
            if (autowired != null) {
                autowired.addAll(chosen);
            }
        }
    }

    /** How {@code @Resource} asks. */
    @Override
    public Object resolveBeanByName(String name, DependencyDescriptor point) {
        String bean = trace.current();
        return bean == null
                ? super.resolveBeanByName(name, point)
                : injections.observeByName(bean, point, name, () -> super.resolveBeanByName(name, point));
    }

    /** The subclass of a {@code @Configuration} calls this when one {@code @Bean} method has called another. */
    @Override
    public void registerDependentBean(String name, String dependent) {
        super.registerDependentBean(name, dependent);
        if (SimpleInstantiationStrategy.getCurrentlyInvokedFactoryMethod() != null
                && dependent.equals(trace.current())
                && STACK.getCallerClass().getName().contains("ConfigurationClassEnhancer")) {
            injections.called(dependent, name);
        }
    }

    @Override
    public String resolveEmbeddedValue(String value) {
        if (value != null && trace.current() != null
                && finished(ConfigurableApplicationContext.ENVIRONMENT_BEAN_NAME)
                        instanceof ConfigurableEnvironment all) {
            new PropertyReads(trace, all).placeholdersIn(value);
        }
        return super.resolveEmbeddedValue(value);
    }

    /** Boot looks its report up just before it adds an outcome, so the report is read in the order of its making. */
    @Override
    public boolean containsSingleton(String name) {
        if (name.equals(Conditions.REPORT)) {
            conditions.catchUp();
        }
        return super.containsSingleton(name);
    }

    @Override
    protected Object initializeBean(String name, Object bean, RootBeanDefinition definition) {
        if (name.equals(trace.current())) {
            Callbacks.aware(bean).forEach(callback -> trace.step(name, "aware", callback));
        }
        return super.initializeBean(name, bean, definition);
    }

    @Override
    @SuppressWarnings("deprecation")
    public Object applyBeanPostProcessorsBeforeInitialization(Object bean, String name) {
        return name.equals(trace.current())
                ? postProcess(bean, name, true)
                : super.applyBeanPostProcessorsBeforeInitialization(bean, name);
    }

    @Override
    @SuppressWarnings("deprecation")
    public Object applyBeanPostProcessorsAfterInitialization(Object bean, String name) {
        return name.equals(trace.current())
                ? postProcess(bean, name, false)
                : super.applyBeanPostProcessorsAfterInitialization(bean, name);
    }

    /** Spring's loop, which has no hook between one processor and the next. */
    private Object postProcess(Object bean, String name, boolean isBefore) {
        Object current = bean;
        for (BeanPostProcessor processor : getBeanPostProcessors()) {
            String label = ClassUtils.getUserClass(processor).getSimpleName();
            if (trace.exercise().isLearners(ClassUtils.getUserClass(processor).getName())) {
                String hook = isBefore ? "postProcessBeforeInitialization" : "postProcessAfterInitialization";
                if (Callbacks.overrides(processor, hook)) {
                    trace.step(name, "post-processed", label + "." + hook + "()");
                }
            } else if (isBefore) {
                Callbacks.traceBuiltIn(trace, processor, name, current);
            }
            Object result = isBefore
                    ? processor.postProcessBeforeInitialization(current, name)
                    : processor.postProcessAfterInitialization(current, name);
            if (result == null) {
                return current;
            }
            if (result != current) {
                trace.step(name, "replaced", label);
            }
            current = result;
        }
        return current;
    }

    @Override
    protected void invokeInitMethods(String name, Object bean, RootBeanDefinition definition) throws Throwable {
        if (name.equals(trace.current()) && Callbacks.initializes(bean, definition)) {
            trace.step(name, "initialized", "afterPropertiesSet()");
        }
        super.invokeInitMethods(name, bean, definition);
    }

    @Override
    protected void invokeCustomInitMethod(String name, Object bean, RootBeanDefinition definition, String method)
            throws Throwable {
        if (name.equals(trace.current())) {
            trace.step(name, "initialized", "init method " + method + "()");
        }
        super.invokeCustomInitMethod(name, bean, definition, method);
    }

    @Override
    protected void registerDisposableBeanIfNecessary(String name, Object bean, RootBeanDefinition definition) {
        super.registerDisposableBeanIfNecessary(name, bean, definition);
        if (name.equals(trace.current()) && definition.isSingleton()) {
            destroyCallbacks.put(name, Callbacks.destroying(bean, definition));
        }
    }

    /** The beans that depend on this one go first, so its steps wait until it is really destroyed. */
    @Override
    protected void destroyBean(String name, DisposableBean bean) {
        List<String> callbacks = bean == null ? null : destroyCallbacks.remove(name);
        super.destroyBean(name, callbacks == null ? bean : () -> {
            callbacks.forEach(callback -> trace.step(name, "destroyed", callback));
            bean.destroy();
        });
    }
}
