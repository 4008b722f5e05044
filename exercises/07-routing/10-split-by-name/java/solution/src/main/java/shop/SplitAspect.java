package shop;

import java.lang.reflect.Method;
import java.util.List;
import org.aspectj.lang.ProceedingJoinPoint;
import org.aspectj.lang.annotation.Around;
import org.aspectj.lang.annotation.Aspect;
import org.aspectj.lang.reflect.MethodSignature;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

@Aspect
@Component
@Order(0)
public class SplitAspect {
    private static final List<String> READS =
            List.of("find", "list", "count");

    @Around("@within(org.springframework.stereotype.Service)")
    public Object route(ProceedingJoinPoint joinPoint) throws Throwable {
        Method method = ((MethodSignature) joinPoint.getSignature()).getMethod();
        return RoutingContext.using(keyFor(method), joinPoint::proceed);
    }

    private String keyFor(Method method) {
        if (method.isAnnotationPresent(ForceMaster.class)
                || "master".equals(RoutingContext.get())) {
            return "master";
        }
        String name = method.getName();
        boolean isRead = READS.stream().anyMatch(name::startsWith);
        return isRead ? "replica" : "master";
    }
}
