package beanlings.aop.lessons;

import java.util.ArrayList;
import java.util.List;
import org.aspectj.lang.ProceedingJoinPoint;
import org.aspectj.lang.annotation.After;
import org.aspectj.lang.annotation.AfterReturning;
import org.aspectj.lang.annotation.AfterThrowing;
import org.aspectj.lang.annotation.Around;
import org.aspectj.lang.annotation.Aspect;
import org.aspectj.lang.annotation.Before;
import org.springframework.core.annotation.Order;

/** The program of the advice-order prediction. */
class Checkout {
    static final List<String> log = new ArrayList<>();

    public void pay(int amount) {
        log.add("pay");
        if (amount == 0) {
            throw new IllegalArgumentException("Nothing to pay");
        }
    }

    @Aspect
    @Order(20)
    static class Journal {
        @AfterReturning("execution(* pay(..))")
        void paid() {
            log.add("paid");
        }

        @AfterThrowing("execution(* pay(..))")
        void failed() {
            log.add("failed");
        }

        @Before("execution(* pay(..))")
        void open() {
            log.add("open");
        }

        @After("execution(* pay(..))")
        void close() {
            log.add("close");
        }

        @Around("execution(* pay(..))")
        Object time(ProceedingJoinPoint joinPoint) throws Throwable {
            log.add("start");
            Object result = joinPoint.proceed();
            log.add("stop");
            return result;
        }
    }

    @Aspect
    @Order(10)
    static class Guard {
        @Before("execution(* pay(..)) && args(amount)")
        void check(int amount) {
            log.add("check");
            if (amount > 1000) {
                throw new IllegalStateException("Over the limit");
            }
        }

        @After("execution(* pay(..))")
        void release() {
            log.add("release");
        }
    }
}
