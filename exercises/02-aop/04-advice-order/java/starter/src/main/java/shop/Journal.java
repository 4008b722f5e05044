package shop;

import org.aspectj.lang.ProceedingJoinPoint;
import org.aspectj.lang.annotation.After;
import org.aspectj.lang.annotation.AfterReturning;
import org.aspectj.lang.annotation.AfterThrowing;
import org.aspectj.lang.annotation.Around;
import org.aspectj.lang.annotation.Aspect;
import org.aspectj.lang.annotation.Before;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

@Aspect
@Component
@Order(20)
public class Journal {
    @AfterReturning("execution(* pay(..))")
    public void paid() {
        Log.add("paid");
    }

    @AfterThrowing("execution(* pay(..))")
    public void failed() {
        Log.add("failed");
    }

    @Before("execution(* pay(..))")
    public void open() {
        Log.add("open");
    }

    @After("execution(* pay(..))")
    public void close() {
        Log.add("close");
    }

    @Around("execution(* pay(..))")
    public Object time(ProceedingJoinPoint joinPoint) throws Throwable {
        Log.add("start");
        Object result = joinPoint.proceed();
        Log.add("stop");
        return result;
    }
}
