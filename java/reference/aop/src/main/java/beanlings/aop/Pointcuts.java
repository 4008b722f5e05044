package beanlings.aop;

import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.TreeSet;
import org.aopalliance.intercept.MethodInterceptor;
import org.springframework.aop.aspectj.AspectJExpressionPointcut;
import org.springframework.aop.config.AopConfigUtils;
import org.springframework.aop.support.DefaultPointcutAdvisor;
import org.springframework.context.support.GenericApplicationContext;
import shop.Catalogue;

/** Calls every method of every bean through a real proxy, and notes which calls an expression catches. */
final class Pointcuts {
    record Case(String expression, boolean rejected, TreeSet<String> matches) {}

    private static final List<String> SIMPLE = List.of(
            "execution(* shop.*.*(..))", "execution(* shop..*(..))", "execution(* shop..*.*(..))",
            "execution(* shop.*.*.*(..))", "execution(* other..*(..))", "execution(* shop.*(..))",
            "execution(* shop.*Service.*(..))", "execution(* *..*Service.*(..))", "execution(* *Service.*(..))",
            "execution(* shop.OrderService.*(..))", "execution(* OrderService.*(..))", "execution(* Order*.*(..))",
            "execution(* shop.OrderService+.*(..))", "execution(* shop.Base.*(..))", "execution(* shop.Base+.*(..))",
            "execution(* shop.RushOrderService.*(..))", "execution(* shop.StockService.ping(..))",
            "execution(public * find*(..))", "execution(* *.find*(..))", "execution(* *All())",
            "execution(* shop.*.*())", "execution(* shop.*.*(*))", "execution(* shop.*.*(*, *))",
            "execution(* shop.*.*(*, ..))", "execution(* shop.*.*(.., *, *))", "execution(* place(..))",
            "execution(* shop.*.*a*e(..))", "execution( * shop.*Repository.save( .. ) )",
            "within(shop.*)", "within(shop..*)", "within(shop.OrderService)", "within(shop.OrderService+)",
            "within(*..*)", "within(*)", "within(TillService)", "execution(* *..*.*(..))",
            "within(*..*Service)", "within(Base)", "@annotation(Timed)", "@annotation(shop.Timed)",
            "@annotation(Audited)", "@within(Audited)", "@within(Timed)", "bean(orderService)", "bean(*Service)");

    private static final List<String> OTHERS = List.of(
            "@annotation(Timed) or @within(Audited)", "within(shop.*) and not @annotation(Timed)",
            "@annotation(Timed) || @within(Audited) && execution(* find*(..))",
            "(@annotation(Timed) || @within(Audited)) && execution(* find*(..))",
            "execution(* shop.OrderServce.*(..))", "within(shop.OrderServce)", "@annotation(Timd)",
            "execution(shop.*.*(..))", "execution(* shop.*.*)", "execution(* shop.*.*(..)", "executon(* *(..))",
            "@annotation(Timed) &&", "@annotation(Timed) & @within(Audited)", "@annotation(Timed) @within(Audited)",
            "@annotation()", "@annotation(Time*)", "execution(* shop.*.*(.))", "nowhere()");

    static List<Case> record() throws ReflectiveOperationException {
        List<String> expressions = new ArrayList<>(SIMPLE);
        expressions.addAll(OTHERS);
        Random random = new Random(5);
        for (int i = 0; i < 60; i++) {
            expressions.add(combined(random, 2));
        }
        List<Case> cases = new ArrayList<>();
        for (String expression : expressions) {
            cases.add(run(expression));
        }
        return cases;
    }

    private static String combined(Random random, int depth) {
        if (depth == 0) {
            return SIMPLE.get(random.nextInt(SIMPLE.size()));
        }
        String left = combined(random, random.nextInt(depth));
        String right = combined(random, depth - 1);
        return switch (random.nextInt(4)) {
            case 0 -> left + " && " + right;
            case 1 -> left + " || " + right;
            case 2 -> left + " && !(" + right + ")";
            default -> "!" + left + " || (" + right + ")";
        };
    }

    private static Case run(String expression) throws ReflectiveOperationException {
        try {
            pointcut(expression).getPointcutExpression();
        } catch (RuntimeException rejection) {
            return new Case(expression, true, new TreeSet<>());
        }
        TreeSet<String> matches = new TreeSet<>();
        MethodInterceptor note = invocation -> {
            matches.add(invocation.getThis().getClass().getSimpleName() + "." + invocation.getMethod().getName());
            return invocation.proceed();
        };
        try (GenericApplicationContext context = new GenericApplicationContext()) {
            AopConfigUtils.registerAspectJAnnotationAutoProxyCreatorIfNecessary(context);
            context.registerBean(
                    DefaultPointcutAdvisor.class, () -> new DefaultPointcutAdvisor(pointcut(expression), note));
            for (Class<?> type : Catalogue.beans()) {
                context.registerBean(beanName(type), type);
            }
            context.refresh();
            for (Class<?> type : Catalogue.beans()) {
                callEverything(type, context.getBean(beanName(type)));
            }
        }
        return new Case(expression, false, matches);
    }

    private static AspectJExpressionPointcut pointcut(String expression) {
        AspectJExpressionPointcut pointcut =
                new AspectJExpressionPointcut(Catalogue.class, new String[0], new Class<?>[0]);
        pointcut.setExpression(expression);
        return pointcut;
    }

    private static String beanName(Class<?> type) {
        return java.beans.Introspector.decapitalize(type.getSimpleName());
    }

    private static void callEverything(Class<?> type, Object bean) throws ReflectiveOperationException {
        for (Method method : type.getMethods()) {
            if (method.getDeclaringClass() != Object.class) {
                method.invoke(bean, new Object[method.getParameterCount()]);
            }
        }
    }
}
