package beanlings.runner.calls;

import beanlings.runner.Checks;
import beanlings.runner.Run;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.springframework.aop.Advisor;
import org.springframework.aop.aspectj.AbstractAspectJAdvice;
import org.springframework.aop.config.AopConfigUtils;
import org.springframework.aop.framework.AdvisedSupport;
import org.springframework.aop.framework.autoproxy.AbstractAdvisorAutoProxyCreator;
import org.springframework.aop.support.AopUtils;
import org.springframework.aop.target.SingletonTargetSource;
import org.springframework.beans.factory.config.SmartInstantiationAwareBeanPostProcessor;
import org.springframework.beans.factory.support.AbstractBeanFactory;
import org.springframework.cglib.proxy.Factory;
import org.springframework.context.ApplicationEvent;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.event.ContextRefreshedEvent;
import org.springframework.util.ClassUtils;
import org.springframework.util.CollectionUtils;
import org.springframework.util.ReflectionUtils;

/** Finds a context's proxies and transaction managers, and has them report to the Calls tab. It replaces no bean. */
public final class CallTracing implements SmartInstantiationAwareBeanPostProcessor {
    /** The contexts of the current check, the latest first. */
    private static final List<CallTracing> OPEN = new CopyOnWriteArrayList<>();

    private final AbstractBeanFactory factory;
    /** By the proxy and by its target: a final method runs on the proxy itself. */
    private final Map<Object, Advisors> proxied = Collections.synchronizedMap(new IdentityHashMap<>());
    private final List<Advisors> inOrderOfCreation = new CopyOnWriteArrayList<>();
    private final Map<Class<?>, Advisors> unproxied = new ConcurrentHashMap<>();
    private volatile List<Advisor> candidates = List.of();

    private CallTracing(AbstractBeanFactory factory) {
        this.factory = factory;
    }

    public static void install(ConfigurableApplicationContext context) {
        AbstractBeanFactory factory = (AbstractBeanFactory) context.getBeanFactory();
        CallTracing tracing = new CallTracing(factory);
        factory.addBeanPostProcessor(tracing);
        Arrays.stream(factory.getSingletonNames()).map(factory::getSingleton).forEach(tracing::watch);
        context.addApplicationListener((ApplicationEvent event) -> {
            if (event instanceof ContextRefreshedEvent) {
                tracing.reportPointcuts();
            }
        });
        OPEN.add(0, tracing);
        Run.current().closeAfterCheck(() -> OPEN.remove(tracing));
    }

    /**
     * The advice that a call of this method should have met. A wide pointcut also matches private helpers and plain
     * data, which nobody expects to be advised, so these count only where an annotation asks for it.
     */
    static List<String> adviceOf(Object receiver, Method method) {
        if (OPEN.isEmpty() || ReflectionUtils.isObjectMethod(method)) {
            return List.of();
        }
        boolean isAnnotated = method.getAnnotations().length > 0;
        if (Modifier.isPrivate(method.getModifiers()) && !isAnnotated) {
            return List.of();
        }
        for (CallTracing context : OPEN) {
            Advisors advisors = context.proxied.get(receiver);
            if (advisors != null) {
                return advisors.labelsFor(method);
            }
        }
        Class<?> type = ClassUtils.getUserClass(receiver);
        boolean asksForAdvice = (isAnnotated || type.getAnnotations().length > 0) && !Labels.isAspect(type);
        Iterator<CallTracing> latest = OPEN.iterator();
        return asksForAdvice && latest.hasNext() ? latest.next().wouldAdvise(type, method) : List.of();
    }

    /** Moves behind the post-processors that have been added since, to see the proxies that they make. */
    @Override
    public Object postProcessBeforeInstantiation(Class<?> type, String name) {
        if (CollectionUtils.lastElement(factory.getBeanPostProcessors()) != this) {
            factory.addBeanPostProcessor(this);
        }
        return null;
    }

    @Override
    public Object getEarlyBeanReference(Object bean, String name) {
        return postProcessAfterInitialization(bean, name);
    }

    @Override
    public Object postProcessAfterInitialization(Object bean, String name) {
        watch(bean);
        return bean;
    }

    private List<String> wouldAdvise(Class<?> type, Method method) {
        return candidates.isEmpty()
                ? List.of()
                : unproxied.computeIfAbsent(type, unknown -> new Advisors(candidates, type, false)).labelsFor(method);
    }

    private void watch(Object bean) {
        Transactions.watch(bean);
        if (!AopUtils.isAopProxy(bean) || proxied.containsKey(bean)) {
            return;
        }
        Object handler = bean instanceof Factory cglib ? cglib.getCallback(0) : Proxy.getInvocationHandler(bean);
        if (Internals.read(handler, "advised") instanceof AdvisedSupport config
                && config.getTargetSource() instanceof SingletonTargetSource source
                && !(config.getAdvisorChainFactory() instanceof TracedChains)) {
            config.setAdvisorChainFactory(new TracedChains(config.getAdvisorChainFactory()));
            Internals.call(config, "adviceChanged");
            watch(source.getTarget());
            Advisors advisors =
                    new Advisors(List.of(config.getAdvisors()), source.getTargetClass(), config.isPreFiltered());
            proxied.put(bean, advisors);
            proxied.put(source.getTarget(), advisors);
            inOrderOfCreation.add(advisors);
        }
    }

    private void reportPointcuts() {
        Object creator = factory.getSingleton(AopConfigUtils.AUTO_PROXY_CREATOR_BEAN_NAME);
        if (!(creator instanceof AbstractAdvisorAutoProxyCreator)) {
            return;
        }
        List<Advisor> found = new ArrayList<>();
        ((List<?>) Internals.call(creator, "findCandidateAdvisors")).forEach(each -> found.add((Advisor) each));
        candidates = found;
        for (Advisor advisor : found) {
            if (advisor.getAdvice() instanceof AbstractAspectJAdvice advice) {
                Stream<String> methods = inOrderOfCreation.stream().flatMap(bean -> matched(advisor, bean));
                Checks.emit(Map.of(
                        "type", "advice",
                        "label", Labels.of(advice),
                        "pointcut", advice.getPointcut().getExpression(),
                        "methods", methods.distinct().toList()));
            }
        }
    }

    /** Only the methods that a proxy can override. */
    private static Stream<String> matched(Advisor advisor, Advisors bean) {
        int unreachable = Modifier.PRIVATE | Modifier.STATIC | Modifier.FINAL;
        boolean isMapper = Proxy.isProxyClass(bean.type());
        Class<?> declaring = isMapper ? bean.type().getInterfaces()[0] : bean.type();
        Method[] methods = isMapper ? declaring.getMethods() : ReflectionUtils.getUniqueDeclaredMethods(declaring);
        return Arrays.stream(methods)
                .filter(method -> bean.has(advisor) && (method.getModifiers() & unreachable) == 0)
                .filter(method -> !method.isSynthetic() && !ReflectionUtils.isObjectMethod(method))
                .filter(method -> bean.applies(advisor, method))
                .map(method -> Labels.of(bean.type(), method))
                .sorted();
    }
}
