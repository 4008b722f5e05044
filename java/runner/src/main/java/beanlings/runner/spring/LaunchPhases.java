package beanlings.runner.spring;

import java.time.Duration;
import java.util.Map;
import java.util.stream.Stream;
import org.springframework.boot.ApplicationRunner;
import org.springframework.boot.CommandLineRunner;
import org.springframework.boot.SpringApplicationRunListener;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.core.annotation.AnnotationAwareOrderComparator;
import org.springframework.core.env.ConfigurableEnvironment;

/** Traces what Boot does before and after it refreshes the context. */
record LaunchPhases(BeanTrace trace) implements SpringApplicationRunListener {
    @Override
    public void contextPrepared(ConfigurableApplicationContext context) {
        ConfigurableEnvironment environment = context.getEnvironment();
        trace.emit("environment", Map.of(
                "profiles", environment.getActiveProfiles(),
                "sources", PropertyReads.sourceNames(environment)));
    }

    @Override
    public void started(ConfigurableApplicationContext context, Duration timeTaken) {
        trace.phase("runners");
    }

    @Override
    public void ready(ConfigurableApplicationContext context, Duration timeTaken) {
        if (context.isActive() && context.getBeanFactory() instanceof TracedBeanFactory beans) {
            Stream.<Class<?>>of(ApplicationRunner.class, CommandLineRunner.class)
                    .flatMap(type -> Stream.of(beans.getBeanNamesForType(type, false, false)))
                    .distinct()
                    .sorted((one, other) -> AnnotationAwareOrderComparator.INSTANCE.compare(
                            beans.finished(one), beans.finished(other)))
                    .forEach(runner -> trace.step(runner, "ran", "run()"));
        }
        trace.phase("ready");
    }

    @Override
    public void failed(ConfigurableApplicationContext context, Throwable exception) {
        trace.phase("failed");
    }
}
