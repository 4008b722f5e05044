package beanlings.aop;

import jakarta.annotation.PostConstruct;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.aspectj.lang.JoinPoint;
import org.aspectj.lang.annotation.AfterReturning;
import org.aspectj.lang.annotation.AfterThrowing;
import org.aspectj.lang.annotation.Aspect;
import org.aspectj.lang.annotation.Before;
import org.springframework.aop.framework.AopContext;
import org.springframework.aop.support.AopUtils;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.EnableAspectJAutoProxy;
import org.springframework.context.annotation.Lazy;

/** What a proxy is, and which calls go through it. */
final class Proxies {
    private static final List<String> log = new ArrayList<>();

    static class Till {
        public String label = "till";

        @Lazy @Autowired Till self;

        @PostConstruct
        void open() {
            ring(0);
        }

        public int ring(int amount) {
            if (amount < 0) {
                throw new IllegalArgumentException("negative");
            }
            return amount * 2;
        }

        public int viaThis() {
            return ring(1);
        }

        public int viaSelf() {
            return self.ring(1);
        }

        public int viaContext() {
            return ((Till) AopContext.currentProxy()).ring(1);
        }

        public Till itself() {
            return this;
        }
    }

    static class Bystander {}

    static class SelfInjected {
        @Autowired SelfInjected self;

        public void ring(int amount) {}
    }

    @Aspect
    static class Watcher {
        @Before("execution(* ring(..))")
        public void before(JoinPoint joinPoint) {
            log.add(joinPoint.getSignature().toShortString() + " " + joinPoint.getArgs()[0]);
        }

        @AfterReturning(pointcut = "execution(* ring(..))", returning = "result")
        public void returned(Object result) {
            log.add("returned " + result);
        }

        @AfterThrowing(pointcut = "execution(* ring(..))", throwing = "thrown")
        public void badArgument(JoinPoint joinPoint, IllegalArgumentException thrown) {
            log.add("bad argument " + thrown.getMessage());
        }

        @AfterThrowing(pointcut = "execution(* ring(..))", throwing = "thrown")
        public void badState(IllegalStateException thrown) {
            log.add("bad state");
        }
    }

    @Aspect
    static class Malformed {
        @Before("execution(* ring(..)")
        public void before() {
            log.add("malformed");
        }
    }

    @Configuration
    @EnableAspectJAutoProxy(exposeProxy = true)
    static class Exposing {}

    static Map<String, Object> record() {
        Map<String, Object> seen = new LinkedHashMap<>();
        try (var context = Contexts.start(Watcher.class, Till.class, Bystander.class)) {
            Till till = context.getBean(Till.class);
            seen.put("postConstruct", logged("started"));
            seen.put("returns", logged(Contexts.outcome(() -> till.ring(4))));
            seen.put("throws", logged(Contexts.outcome(() -> till.ring(-1))));
            seen.put("viaThis", logged(Contexts.outcome(till::viaThis)));
            seen.put("viaSelf", logged(Contexts.outcome(till::viaSelf)));
            seen.put("viaContext", logged(Contexts.outcome(till::viaContext)));
            seen.put("viaNew", logged(Contexts.outcome(() -> new Till().ring(1))));
            seen.put("field", till.label);
            seen.put("returnedThisIsProxy", till.itself() == till);
            seen.put("advisedIsProxy", AopUtils.isCglibProxy(till));
            seen.put("bystanderIsProxy", AopUtils.isAopProxy(context.getBean(Bystander.class)));
        }
        try (var context = Contexts.start(Exposing.class, Watcher.class, Till.class)) {
            seen.put("viaExposedContext", logged(Contexts.outcome(context.getBean(Till.class)::viaContext)));
        }
        seen.put("selfInjectionWithoutLazy", startUp(Watcher.class, SelfInjected.class));
        seen.put("malformedPointcut", startUp(Malformed.class, Till.class));
        return seen;
    }

    private static String startUp(Class<?>... beans) {
        return Contexts.outcome(() -> {
            Contexts.start(beans).close();
            return "started";
        });
    }

    private static List<String> logged(String outcome) {
        List<String> lines = new ArrayList<>(log);
        lines.add(outcome);
        log.clear();
        return lines;
    }
}
