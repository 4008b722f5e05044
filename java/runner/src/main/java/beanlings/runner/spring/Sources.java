package beanlings.runner.spring;

import beanlings.runner.Exercise;
import beanlings.runner.Run;
import java.lang.annotation.Annotation;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.springframework.beans.factory.annotation.Lookup;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.context.annotation.ComponentScan;
import org.springframework.core.annotation.MergedAnnotations;
import org.springframework.core.type.AnnotationMetadata;
import org.springframework.stereotype.Component;

/** Decides which classes an application starts from. */
final class Sources {
    private Sources() {}

    /**
     * A check cannot name the components that a learner adds, such as an event listener. They join the learner's
     * other classes, as they would by a scan. Where the application has a scan of its own, that decides.
     */
    static List<Class<?>> of(Run run, List<Class<?>> listed, List<Class<?>> scanned) {
        Exercise exercise = run.exercise();
        Set<Class<?>> sources = new LinkedHashSet<>();
        scanned.stream().filter(Sources::isComponent).forEach(sources::add);
        listed.stream().filter(type -> !type.isInterface()).forEach(sources::add);
        boolean isLearners = Stream.concat(listed.stream(), scanned.stream())
                .anyMatch(type -> exercise.isLearners(type.getName()));
        if (isLearners && sources.stream().noneMatch(type -> has(type, ComponentScan.class))) {
            exercise.classNames().stream()
                    .filter(name -> exercise.isLearners(name) && !run.namedByCheck().contains(name))
                    .<Class<?>>map(exercise::type)
                    .filter(Sources::isComponent)
                    .forEach(sources::add);
        }
        return new ArrayList<>(sources);
    }

    static boolean enableAutoConfiguration(List<Class<?>> sources) {
        return sources.stream().anyMatch(type -> has(type, EnableAutoConfiguration.class));
    }

    /** The outermost packages of the learner's classes, where Boot would look for mappers. */
    static String[] packagesOf(Exercise exercise) {
        return exercise.classNames().stream()
                .filter(name -> exercise.isLearners(name) && name.contains("."))
                .map(name -> name.substring(0, name.indexOf('.')))
                .distinct()
                .toArray(String[]::new);
    }

    /** By the rules of Spring's scanner, and of the filter that {@code @SpringBootApplication} adds to it. */
    static boolean isComponent(Class<?> type) {
        AnnotationMetadata metadata = AnnotationMetadata.introspect(type);
        boolean canBeMade = metadata.isConcrete() || metadata.hasAnnotatedMethods(Lookup.class.getName());
        return has(type, Component.class) && !has(type, AutoConfiguration.class)
                && metadata.isIndependent() && canBeMade;
    }

    private static boolean has(Class<?> type, Class<? extends Annotation> annotation) {
        return MergedAnnotations.from(type, MergedAnnotations.SearchStrategy.INHERITED_ANNOTATIONS)
                .isPresent(annotation);
    }
}
