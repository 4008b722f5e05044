package beanlings.runner.calls;

import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.aopalliance.intercept.MethodInterceptor;
import org.aopalliance.intercept.MethodInvocation;
import org.springframework.aop.support.AopUtils;
import org.springframework.transaction.TransactionStatus;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.interceptor.NoRollbackRuleAttribute;
import org.springframework.transaction.interceptor.RollbackRuleAttribute;
import org.springframework.transaction.interceptor.RuleBasedTransactionAttribute;
import org.springframework.transaction.interceptor.TransactionAttribute;
import org.springframework.transaction.interceptor.TransactionInterceptor;
import org.springframework.transaction.support.AbstractPlatformTransactionManager;
import org.springframework.transaction.support.TransactionCallback;
import org.springframework.transaction.support.TransactionSynchronizationManager;
import org.springframework.transaction.support.TransactionTemplate;
import org.springframework.util.StringUtils;

/** {@code @Transactional} and TransactionTemplate as stages of a call. */
public final class Transactions {
    private static final Set<Propagation> NEED_NONE =
            Set.of(Propagation.SUPPORTS, Propagation.NOT_SUPPORTED, Propagation.NEVER);

    private Transactions() {}

    /** Stands in for the template's method of that name. */
    public static Object execute(TransactionTemplate template, TransactionCallback<?> action) {
        watch(template.getTransactionManager());
        return Stages.within(Stages.advice("TransactionTemplate"), false, () -> template.execute(action));
    }

    /** Stands in for the template's method of that name. */
    public static void executeWithoutResult(TransactionTemplate template, Consumer<TransactionStatus> action) {
        execute(template, status -> {
            action.accept(status);
            return null;
        });
    }

    static void watch(Object bean) {
        if (bean instanceof AbstractPlatformTransactionManager manager) {
            ManagerNotes.install(manager);
        }
    }

    /** The interceptor as a stage, and a link inside it that sees an exception just before the interceptor does. */
    static List<MethodInterceptor> around(TransactionInterceptor interceptor) {
        MethodInterceptor stage = call -> {
            TransactionAttribute attribute = attributeOf(interceptor, call);
            return attribute == null ? interceptor.invoke(call) : inStage(attribute, interceptor, call);
        };
        MethodInterceptor inside = call -> {
            try {
                return call.proceed();
            } catch (Throwable thrown) {
                if (attributeOf(interceptor, call) instanceof RuleBasedTransactionAttribute rules) {
                    Stages.note(Labels.of(thrown.getClass()) + " " + reasonFor(rules, thrown));
                }
                throw thrown;
            }
        };
        return List.of(stage, inside);
    }

    private static Object inStage(TransactionAttribute attribute, MethodInterceptor interceptor, MethodInvocation call)
            throws Throwable {
        Propagation propagation = Propagation.values()[attribute.getPropagationBehavior()];
        String unusual = propagation == Propagation.REQUIRED ? "" : propagation.name();
        String shown = Stream.of(attribute.getQualifier(), unusual)
                .filter(StringUtils::hasText)
                .collect(Collectors.joining(", "));
        String label = shown.isEmpty() ? "@Transactional" : "@Transactional(" + shown + ")";
        return Stages.within(Stages.advice(label), false, () -> {
            if (NEED_NONE.contains(propagation) && !TransactionSynchronizationManager.isActualTransactionActive()) {
                Stages.note("runs without a transaction");
            }
            return interceptor.invoke(call);
        });
    }

    private static TransactionAttribute attributeOf(TransactionInterceptor interceptor, MethodInvocation call) {
        return interceptor.getTransactionAttributeSource()
                .getTransactionAttribute(call.getMethod(), AopUtils.getTargetClass(call.getThis()));
    }

    /** The rule that names the nearest superclass wins. */
    private static String reasonFor(RuleBasedTransactionAttribute attribute, Throwable thrown) {
        boolean isUnchecked = thrown instanceof RuntimeException || thrown instanceof Error;
        return attribute.getRollbackRules().stream()
                .filter(rule -> rule.getDepth(thrown) >= 0)
                .min(Comparator.comparingInt(rule -> rule.getDepth(thrown)))
                .map(Transactions::describe)
                .orElse(isUnchecked ? "is unchecked" : "is checked, and no rule names it");
    }

    private static String describe(RollbackRuleAttribute rule) {
        String kind = rule instanceof NoRollbackRuleAttribute ? "noRollbackFor" : "rollbackFor";
        return "matches " + kind + " " + StringUtils.unqualify(rule.getExceptionName().replace('$', '.'));
    }
}
