package beanlings.aop;

import java.util.concurrent.Callable;
import org.springframework.boot.autoconfigure.aop.AopAutoConfiguration;
import org.springframework.context.annotation.AnnotationConfigApplicationContext;

public final class Contexts {
    private Contexts() {}

    /** The given beans, in that order, under Boot's own AOP set-up. */
    public static AnnotationConfigApplicationContext start(Class<?>... beans) {
        AnnotationConfigApplicationContext context = new AnnotationConfigApplicationContext();
        context.setAllowCircularReferences(false);
        context.register(beans);
        context.register(AopAutoConfiguration.class);
        context.refresh();
        return context;
    }

    /** What the action returns, or the name of the innermost exception that it throws. */
    public static String outcome(Callable<?> action) {
        try {
            return String.valueOf(action.call());
        } catch (Exception thrown) {
            Throwable root = thrown;
            while (root.getCause() != null) {
                root = root.getCause();
            }
            return root.getClass().getSimpleName();
        }
    }
}
