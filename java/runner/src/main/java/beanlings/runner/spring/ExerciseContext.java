package beanlings.runner.spring;

import org.springframework.context.annotation.AnnotationConfigApplicationContext;

/** The context that Boot would make for an application without a web server. */
final class ExerciseContext extends AnnotationConfigApplicationContext {
    /** A run starts many contexts, which can share what they have found out by reflection. */
    @Override
    protected void resetCommonCaches() {}
}
