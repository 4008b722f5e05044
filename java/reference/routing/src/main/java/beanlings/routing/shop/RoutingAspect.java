package beanlings.routing.shop;

import org.aspectj.lang.ProceedingJoinPoint;
import org.aspectj.lang.annotation.Around;
import org.aspectj.lang.annotation.Aspect;
import org.aspectj.lang.reflect.MethodSignature;
import org.springframework.core.annotation.AnnotationUtils;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

@Aspect
@Order(0)
@Component
public class RoutingAspect {
    @Around("@annotation(Db) || @within(Db)")
    public Object route(ProceedingJoinPoint joinPoint) throws Throwable {
        String previous = RoutingContext.get();
        RoutingContext.set(keyFor(joinPoint));
        try {
            return joinPoint.proceed();
        } finally {
            if (previous == null) RoutingContext.clear();
            else RoutingContext.set(previous);
        }
    }

    public static String keyFor(ProceedingJoinPoint joinPoint) {
        var signature = (MethodSignature) joinPoint.getSignature();
        Db db = signature.getMethod().getAnnotation(Db.class);
        if (db == null) {
            Class<?> type = joinPoint.getTarget().getClass();
            db = AnnotationUtils.findAnnotation(type, Db.class);
        }
        return db.value();
    }
}
