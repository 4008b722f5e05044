package beanlings.aop.lessons;

import java.util.Arrays;
import org.aspectj.lang.ProceedingJoinPoint;
import org.aspectj.lang.annotation.Around;
import org.aspectj.lang.annotation.Aspect;

@Aspect
class AnnouncingAspect {
    // #region announce
    @Around("execution(* shop.RefundService.refund(..))")
    Object announce(ProceedingJoinPoint joinPoint) throws Throwable {
        String name = joinPoint.getSignature().getName(); // "refund"
        System.out.println(name + Arrays.toString(joinPoint.getArgs()));
        return joinPoint.proceed();
    }
    // #endregion
}
