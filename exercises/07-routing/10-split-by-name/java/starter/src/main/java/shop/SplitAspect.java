package shop;

import java.lang.reflect.Method;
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
    @Around("@within(org.springframework.stereotype.Service)")
    public Object route(ProceedingJoinPoint joinPoint) throws Throwable {
        Method method = ((MethodSignature) joinPoint.getSignature()).getMethod();
        return RoutingContext.using(keyFor(method), joinPoint::proceed);
    }

    private String keyFor(Method method) {
        return "master";
    }
}
