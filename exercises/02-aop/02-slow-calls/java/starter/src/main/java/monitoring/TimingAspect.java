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

    @Around("execution(* shop.OrderService.place(..))")
    public Object time(ProceedingJoinPoint joinPoint) throws Throwable {
        return joinPoint.proceed();
    }
}
