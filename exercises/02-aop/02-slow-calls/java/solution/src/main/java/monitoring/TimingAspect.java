package monitoring;

import org.aspectj.lang.ProceedingJoinPoint;
import org.aspectj.lang.annotation.Around;
import org.aspectj.lang.annotation.Aspect;
import org.springframework.stereotype.Component;

@Aspect
@Component
public class TimingAspect {
    private final Timings timings;

    public TimingAspect(Timings timings) {
        this.timings = timings;
    }

    @Around("execution(* shop..*Service.*(..))")
    public Object time(ProceedingJoinPoint joinPoint) throws Throwable {
        long start = System.currentTimeMillis();
        try {
            return joinPoint.proceed();
        } finally {
            String method = joinPoint.getSignature().getName();
            timings.add(method, System.currentTimeMillis() - start);
        }
    }
}
