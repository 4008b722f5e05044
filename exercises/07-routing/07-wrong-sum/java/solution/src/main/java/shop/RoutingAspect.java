package shop;

import org.aspectj.lang.ProceedingJoinPoint;
import org.aspectj.lang.annotation.Around;
import org.aspectj.lang.annotation.Aspect;
import org.aspectj.lang.reflect.MethodSignature;
import org.springframework.stereotype.Component;

@Aspect
@Component
public class RoutingAspect {
    @Around("@annotation(shop.Db) || @within(shop.Db)")
    public Object route(ProceedingJoinPoint joinPoint) throws Throwable {
        String previous = RoutingContext.get();
        RoutingContext.set(keyFor(joinPoint));
        try {
            return joinPoint.proceed();
        } finally {
            if (previous == null) {
                RoutingContext.clear();
            } else {
                RoutingContext.set(previous);
            }
        }
    }

    /** The value of the method's @Db, or else of its class's. */
    private static String keyFor(ProceedingJoinPoint joinPoint) {
        var signature = (MethodSignature) joinPoint.getSignature();
        Db onMethod = signature.getMethod().getAnnotation(Db.class);
        Class<?> type = joinPoint.getTarget().getClass();
        Db onClass = type.getAnnotation(Db.class);
        return (onMethod != null ? onMethod : onClass).value();
    }
}
