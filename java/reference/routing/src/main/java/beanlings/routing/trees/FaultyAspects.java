package beanlings.routing.trees;

import beanlings.routing.shop.RoutingAspect;
import beanlings.routing.shop.RoutingContext;
import org.aspectj.lang.ProceedingJoinPoint;
import org.aspectj.lang.annotation.Around;
import org.aspectj.lang.annotation.Aspect;
import org.springframework.core.annotation.Order;

/** Routing aspects as tutorials write them. */
final class FaultyAspects {
    /** No order, so it runs inside the transaction's advice. */
    @Aspect
    static class Unordered {
        @Around("@annotation(beanlings.routing.shop.Db) || @within(beanlings.routing.shop.Db)")
        Object route(ProceedingJoinPoint joinPoint) throws Throwable {
            return new RoutingAspect().route(joinPoint);
        }
    }

    @Aspect
    @Order(0)
    static class Clearing {
        @Around("@annotation(beanlings.routing.shop.Db) || @within(beanlings.routing.shop.Db)")
        Object route(ProceedingJoinPoint joinPoint) throws Throwable {
            RoutingContext.set(RoutingAspect.keyFor(joinPoint));
            try {
                return joinPoint.proceed();
            } finally {
                RoutingContext.clear();
            }
        }
    }

    @Aspect
    @Order(0)
    static class NoFinally {
        @Around("@annotation(beanlings.routing.shop.Db) || @within(beanlings.routing.shop.Db)")
        Object route(ProceedingJoinPoint joinPoint) throws Throwable {
            RoutingContext.set(RoutingAspect.keyFor(joinPoint));
            Object result = joinPoint.proceed();
            RoutingContext.clear();
            return result;
        }
    }
}
