package beanlings.aop.lessons;

import org.aspectj.lang.ProceedingJoinPoint;
import org.aspectj.lang.annotation.Around;
import org.aspectj.lang.annotation.Aspect;
import org.springframework.stereotype.Component;

// #region aspect
@Aspect
@Component
class TimingAspect {
    private final Timings timings;

    TimingAspect(Timings timings) {
        this.timings = timings;
    }

    @Around("execution(* *..*Service.*(..))")
    Object time(ProceedingJoinPoint joinPoint) throws Throwable {
        long start = System.currentTimeMillis();
        try {
            return joinPoint.proceed();
        } finally {
            timings.add(joinPoint.getSignature().getName(),
                    System.currentTimeMillis() - start);
        }
    }
}
// #endregion
