package beanlings.runner.calls;

import java.lang.reflect.Method;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.springframework.aop.Advisor;
import org.springframework.aop.IntroductionAwareMethodMatcher;
import org.springframework.aop.MethodMatcher;
import org.springframework.aop.PointcutAdvisor;
import org.springframework.aop.interceptor.ExposeInvocationInterceptor;

/** Some advisors, asked which of them a method of one class would meet on its way through a proxy. */
final class Advisors {
    private final List<Advisor> advisors;
    private final Class<?> type;
    /** Spring has asked the class filters already. That of `bean(…)` answers only while the proxy is made. */
    private final boolean isPreFiltered;
    private final Map<Method, List<String>> labels = new ConcurrentHashMap<>();

    Advisors(List<Advisor> advisors, Class<?> type, boolean isPreFiltered) {
        this.advisors = advisors;
        this.type = type;
        this.isPreFiltered = isPreFiltered;
    }

    List<String> labelsFor(Method method) {
        return labels.computeIfAbsent(method, unknown -> advisors.stream()
                .filter(advisor -> advisor != ExposeInvocationInterceptor.ADVISOR && applies(advisor, method))
                .map(advisor -> Labels.of(advisor.getAdvice()))
                .toList());
    }

    Class<?> type() {
        return type;
    }

    boolean has(Advisor advisor) {
        return advisors.contains(advisor);
    }

    /** A pointcut that cannot be evaluated is for Spring to report, when Spring needs it. */
    boolean applies(Advisor advisor, Method method) {
        try {
            return advisor instanceof PointcutAdvisor pointed
                    && (isPreFiltered || pointed.getPointcut().getClassFilter().matches(type))
                    && matches(pointed.getPointcut().getMethodMatcher(), method);
        } catch (RuntimeException e) {
            return false;
        }
    }

    private boolean matches(MethodMatcher matcher, Method method) {
        return matcher instanceof IntroductionAwareMethodMatcher aware
                ? aware.matches(method, type, false)
                : matcher.matches(method, type);
    }
}
