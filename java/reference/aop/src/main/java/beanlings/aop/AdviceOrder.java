package beanlings.aop;

import java.util.ArrayList;
import java.util.List;
import org.aspectj.lang.ProceedingJoinPoint;
import org.aspectj.lang.annotation.After;
import org.aspectj.lang.annotation.AfterReturning;
import org.aspectj.lang.annotation.AfterThrowing;
import org.aspectj.lang.annotation.Around;
import org.aspectj.lang.annotation.Aspect;
import org.aspectj.lang.annotation.Before;
import org.aspectj.lang.annotation.Pointcut;
import org.springframework.core.Ordered;
import org.springframework.core.annotation.Order;

/** Aspects with all five kinds of advice, registered in several orders, with one thing going wrong at a time. */
final class AdviceOrder {
    record Case(List<String> aspects, String twist, List<String> log, String outcome) {}

    private static final List<String> log = new ArrayList<>();
    private static String twist;

    private static void step(String name) {
        log.add(name);
        if (twist.equals(name + " throws")) {
            throw new IllegalStateException(name);
        }
    }

    static class Target {
        public String work(String input) {
            step("target");
            return input;
        }
    }

    abstract static class FiveKinds {
        private final String name = getClass().getSimpleName();

        @Pointcut("execution(* work(..))")
        void work() {}

        @AfterThrowing("work()")
        public void afterThrowing() {
            step(name + ".afterThrowing");
        }

        @After("work()")
        public void after() {
            step(name + ".after");
        }

        @Before("work()")
        public void before() {
            step(name + ".before");
        }

        @AfterReturning("work()")
        public void afterReturning() {
            step(name + ".afterReturning");
        }

        @Around("work()")
        public Object around(ProceedingJoinPoint joinPoint) throws Throwable {
            step(name + ".enter");
            if (twist.equals(name + " skips")) {
                return "skipped";
            }
            if (twist.equals(name + " repeats")) {
                joinPoint.proceed();
            }
            boolean replaces = twist.equals(name + " replaces");
            Object result = replaces ? joinPoint.proceed(new Object[] {"replaced"}) : joinPoint.proceed();
            step(name + ".leave");
            return result;
        }
    }

    @Aspect @Order(1) static class One extends FiveKinds {}

    @Aspect @Order(2) static class Two extends FiveKinds {}

    @Aspect @Order(2) static class AlsoTwo extends FiveKinds {}

    @Aspect static class Unordered extends FiveKinds {}

    @Aspect
    static class Negative extends FiveKinds implements Ordered {
        @Override
        public int getOrder() {
            return -1;
        }
    }

    @Aspect
    static class Twins {
        @Before("execution(* work(..))")
        public void beforeB() {
            step("beforeB");
        }

        @Before("execution(* work(..))")
        public void beforeA() {
            step("beforeA");
        }

        @After("execution(* work(..))")
        public void afterB() {
            step("afterB");
        }

        @After("execution(* work(..))")
        public void afterA() {
            step("afterA");
        }
    }

    static List<Case> record() {
        List<String> twists = new ArrayList<>(List.of("none", "target throws"));
        for (String aspect : List.of("One", "Two")) {
            for (String advice : List.of("enter", "before", "afterReturning", "after", "leave")) {
                twists.add(aspect + "." + advice + " throws");
            }
            twists.addAll(List.of(aspect + " skips", aspect + " repeats", aspect + " replaces"));
        }
        List<Case> cases = new ArrayList<>(run(List.of(Two.class, One.class), twists));
        List<List<Class<?>>> lineUps = List.of(
                List.of(One.class), List.of(Twins.class), List.of(Two.class, AlsoTwo.class),
                List.of(AlsoTwo.class, Two.class), List.of(Unordered.class, Two.class, Negative.class, One.class));
        for (List<Class<?>> aspects : lineUps) {
            cases.addAll(run(aspects, twists.subList(0, 2)));
        }
        return cases;
    }

    private static List<Case> run(List<Class<?>> aspects, List<String> twists) {
        List<Class<?>> beans = new ArrayList<>(aspects);
        beans.add(Target.class);
        List<String> names = aspects.stream().map(Class::getSimpleName).toList();
        List<Case> cases = new ArrayList<>();
        try (var context = Contexts.start(beans.toArray(Class<?>[]::new))) {
            for (String next : twists) {
                twist = next;
                log.clear();
                String outcome = Contexts.outcome(() -> context.getBean(Target.class).work("given"));
                cases.add(new Case(names, twist, List.copyOf(log), outcome));
            }
        }
        return cases;
    }
}
