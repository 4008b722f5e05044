package beanlings.aop.lessons;

import java.lang.reflect.Method;
import java.util.Set;
import org.aspectj.lang.JoinPoint;
import org.aspectj.lang.annotation.Aspect;
import org.aspectj.lang.annotation.Before;
import org.aspectj.lang.reflect.MethodSignature;

@Aspect
class RoleAspect {
    private final Set<String> roles = Set.of("clerk");

    // #region advice
    @Before("@annotation(RequireRole) || @within(RequireRole)")
    void check(JoinPoint joinPoint) {
        var signature = (MethodSignature) joinPoint.getSignature();
        Method method = signature.getMethod();
        RequireRole rule = method.getAnnotation(RequireRole.class);
        if (rule == null) {
            rule = method.getDeclaringClass()
                    .getAnnotation(RequireRole.class);
        }
        if (!roles.contains(rule.value())) {
            throw new SecurityException("Needs " + rule.value());
        }
    }
    // #endregion
}
