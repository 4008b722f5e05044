package shop;

import java.lang.reflect.Method;
import org.aspectj.lang.JoinPoint;
import org.aspectj.lang.annotation.Aspect;
import org.aspectj.lang.annotation.Before;
import org.aspectj.lang.reflect.MethodSignature;
import org.springframework.stereotype.Component;

@Aspect
@Component
public class RoleAspect {
    private final CurrentUser user;

    public RoleAspect(CurrentUser user) {
        this.user = user;
    }

    @Before("@annotation(RequireRole) || @within(RequireRole)")
    public void check(JoinPoint joinPoint) {
        var signature = (MethodSignature) joinPoint.getSignature();
        Method method = signature.getMethod();
        RequireRole onMethod = method.getAnnotation(RequireRole.class);
        RequireRole onClass =
                method.getDeclaringClass().getAnnotation(RequireRole.class);
        String role = (onMethod != null ? onMethod : onClass).value();
        if (!user.hasRole(role)) {
            throw new AccessDeniedException("Needs the role " + role);
        }
    }
}
