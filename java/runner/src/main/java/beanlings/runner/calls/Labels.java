package beanlings.runner.calls;

import java.lang.annotation.Annotation;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.Arrays;
import java.util.Map;
import org.aopalliance.aop.Advice;
import org.springframework.aop.aspectj.AbstractAspectJAdvice;
import org.springframework.util.ClassUtils;

/** The names that the Calls tab shows. AspectJ's own types are never named, since it may not be on the class path. */
final class Labels {
    private static final String ASPECTJ = "org.aspectj.lang.annotation.";
    private static final Map<String, String> ANNOTATIONS = Map.of(
            "TransactionInterceptor", "@Transactional",
            "DynamicDataSourceAnnotationInterceptor", "@DS",
            "DynamicLocalTransactionInterceptor", "@DSTransactional",
            "AnnotationAsyncExecutionInterceptor", "@Async",
            "MethodValidationInterceptor", "@Validated");

    private Labels() {}

    /** A mapper goes by the name of its interface. */
    static String of(Class<?> type) {
        boolean isGenerated = Proxy.isProxyClass(type) || type.isHidden() || type.isAnonymousClass();
        Class<?> written = isGenerated && type.getInterfaces().length > 0 ? type.getInterfaces()[0] : type;
        return ClassUtils.getUserClass(written).getSimpleName();
    }

    static String of(Class<?> type, Method method) {
        return of(type) + "." + method.getName();
    }

    static String of(Advice advice) {
        if (advice instanceof AbstractAspectJAdvice aspects) {
            return ofAdviceMethod(aspects.getAspectJAdviceMethod());
        }
        String name = of(advice.getClass());
        return ANNOTATIONS.getOrDefault(name, name);
    }

    /** Null for a method that is no advice. */
    static String ofAdviceMethod(Method method) {
        return Arrays.stream(method.getAnnotations())
                .map(Annotation::annotationType)
                .filter(type -> type.getName().startsWith(ASPECTJ) && !type.getSimpleName().equals("Pointcut"))
                .map(type -> "@" + type.getSimpleName() + " " + of(method.getDeclaringClass(), method))
                .findFirst()
                .orElse(null);
    }

    static boolean isAspect(Class<?> type) {
        return Arrays.stream(type.getAnnotations())
                .anyMatch(annotation -> annotation.annotationType().getName().equals(ASPECTJ + "Aspect"));
    }
}
