package shop;

import org.aspectj.lang.annotation.After;
import org.aspectj.lang.annotation.Aspect;
import org.aspectj.lang.annotation.Before;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

@Aspect
@Component
@Order(10)
public class Guard {
    @Before("execution(* pay(..)) && args(amount)")
    public void check(int amount) {
        Log.add("check");
        if (amount > 1000) {
            throw new IllegalStateException("Over the limit");
        }
    }

    @After("execution(* pay(..))")
    public void release() {
        Log.add("release");
    }
}
