package beanlings.aop.lessons;

import java.lang.reflect.Method;
import org.aspectj.lang.JoinPoint;
import org.aspectj.lang.annotation.Aspect;
import org.aspectj.lang.annotation.Before;
import org.aspectj.lang.reflect.MethodSignature;

@Aspect
class LimitAspect {
    // #region read
    @Before("@annotation(Limit)")
    void count(JoinPoint joinPoint) {
        var signature = (MethodSignature) joinPoint.getSignature();
        Method method = signature.getMethod();
        Limit own = method.getAnnotation(Limit.class); // value() is 2
        Limit shared = method.getDeclaringClass().getAnnotation(Limit.class);
    }
    // #endregion

    // #region bound
    @Before("@annotation(limit)")
    void announce(Limit limit) {
        System.out.println("At most " + limit.value());
    }
    // #endregion
}
