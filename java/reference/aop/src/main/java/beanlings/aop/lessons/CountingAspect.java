package beanlings.aop.lessons;

import java.util.concurrent.atomic.AtomicInteger;
import org.aspectj.lang.ProceedingJoinPoint;
import org.aspectj.lang.annotation.Around;
import org.aspectj.lang.annotation.Aspect;
import org.springframework.stereotype.Component;

// #region aspect
@Aspect
@Component
class CountingAspect {
    final AtomicInteger refunds = new AtomicInteger();

    @Around("execution(* *..RefundService.refund(..))")
    Object count(ProceedingJoinPoint joinPoint) throws Throwable {
        Object result = joinPoint.proceed();
        refunds.incrementAndGet();
        return result;
    }
}
// #endregion
