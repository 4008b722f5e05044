package beanlings.runner.spring;

import java.lang.reflect.AnnotatedElement;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.springframework.beans.DirectFieldAccessor;
import org.springframework.boot.autoconfigure.condition.ConditionEvaluationReport;
import org.springframework.boot.autoconfigure.condition.ConditionEvaluationReport.ConditionAndOutcome;
import org.springframework.boot.autoconfigure.condition.ConditionEvaluationReport.ConditionAndOutcomes;
import org.springframework.context.annotation.Profile;
import org.springframework.core.env.Environment;

/** Traces the learner's lines of Boot's conditions report, in the order in which the conditions were asked. */
final class Conditions {
    static final String REPORT = "autoConfigurationReport";

    /** "@ConditionalOnBean (types: shop.Metrics; SearchStrategy: all) found bean 'metrics'" */
    private static final Pattern MESSAGE = Pattern.compile("(@\\w+(?: \\(.*?\\))?) (.*)");

    private final TracedBeanFactory beans;
    private final BeanTrace trace;
    private final boolean isWanted;
    private final Set<List<String>> traced = new HashSet<>();

    Conditions(TracedBeanFactory beans, BeanTrace trace) {
        this.beans = beans;
        this.trace = trace;
        isWanted = trace.exercise().mentions("/autoconfigure/");
    }

    /** The report's getter adds to the report, and is slow, so its field is read. */
    @SuppressWarnings("unchecked")
    void catchUp() {
        if (!isWanted || !(beans.finished(REPORT) instanceof ConditionEvaluationReport report)) {
            return;
        }
        for (String excluded : report.getExclusions()) {
            emit(excluded, "exclude", false, "the application excludes it");
        }
        var outcomes = (Map<String, ConditionAndOutcomes>) new DirectFieldAccessor(report).getPropertyValue("outcomes");
        outcomes.forEach((source, all) -> {
            int method = source.indexOf('#');
            if (trace.exercise().isLearners(method < 0 ? source : source.substring(0, method))) {
                all.forEach(each -> emit(source, each));
            }
        });
    }

    /** The report has no line for {@code @Profile}, which is Spring's condition and not Boot's. */
    void finish(Environment environment) {
        catchUp();
        if (!trace.exercise().mentions("annotation/Profile;")) {
            return;
        }
        trace.exercise().classNames().stream().filter(trace.exercise()::isLearners).forEach(name -> {
            Class<?> type = trace.exercise().type(name);
            emitProfile(name, type, environment);
            Arrays.stream(type.getDeclaredMethods())
                    .forEach(method -> emitProfile(name + "#" + method.getName(), method, environment));
        });
    }

    private void emitProfile(String source, AnnotatedElement element, Environment environment) {
        Profile profile = element.getAnnotation(Profile.class);
        if (profile == null) {
            return;
        }
        String active = String.join(", ", environment.getActiveProfiles());
        try {
            String reason = "wants " + String.join(", ", profile.value())
                    + "; active: " + (active.isEmpty() ? "none" : active);
            emit(source, "@Profile", environment.matchesProfiles(profile.value()), reason);
        } catch (IllegalArgumentException malformed) {
            emit(source, "@Profile", false, malformed.getMessage());
        }
    }

    private void emit(String source, ConditionAndOutcome line) {
        String message = String.valueOf(line.getOutcome().getMessage()).replace("; SearchStrategy: all", "");
        Matcher parts = MESSAGE.matcher(message);
        boolean isSplit = parts.matches();
        String condition = isSplit ? parts.group(1) : line.getCondition().getClass().getSimpleName();
        emit(source, condition, line.getOutcome().isMatch(), isSplit ? parts.group(2) : message);
    }

    private void emit(String source, String condition, boolean matched, String reason) {
        if (traced.add(List.of(source, condition, reason))) {
            trace.emit("condition", Map.of(
                    "subject", Declaration.simpleName(source), "condition", condition,
                    "matched", matched, "reason", reason));
        }
    }
}
