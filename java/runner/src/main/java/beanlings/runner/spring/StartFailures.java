package beanlings.runner.spring;

import beanlings.runner.Exercise;
import beanlings.runner.Run;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.WeakHashMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.springframework.boot.context.properties.bind.BindException;
import org.springframework.boot.context.properties.bind.UnboundConfigurationPropertiesException;
import org.springframework.boot.context.properties.bind.validation.BindValidationException;
import org.springframework.boot.env.YamlPropertySourceLoader;
import org.springframework.boot.origin.Origin;
import org.springframework.core.NestedExceptionUtils;
import org.springframework.core.io.FileSystemResource;
import org.yaml.snakeyaml.error.MarkedYAMLException;

/** Finds the learner's part in a failed start, for the report of src/bridge/spring.ts, where no stack shows it. */
final class StartFailures {
    private static final String RESOURCES = "src/main/resources/";
    private static final String IMPORTS =
            "META-INF/spring/org.springframework.boot.autoconfigure.AutoConfiguration.imports";
    /** By root cause. */
    private static final Map<Throwable, Declaration> BLAMED = Collections.synchronizedMap(new WeakHashMap<>());

    private StartFailures() {}

    /** Called as the failure passes outwards, so the innermost of the learner's declarations is kept. */
    static void blame(Throwable thrown, Declaration declaration) {
        if (Run.current().exercise().isLearners(declaration.owner())) {
            BLAMED.putIfAbsent(NestedExceptionUtils.getMostSpecificCause(thrown), declaration);
        }
    }

    /** A file with either a line or the names of a declaration; or null. */
    static Map<String, Object> placeOf(Throwable thrown) throws IOException {
        Exercise exercise = Run.current().exercise();
        Throwable root = NestedExceptionUtils.getMostSpecificCause(thrown);
        if (root instanceof MarkedYAMLException malformed && malformed.getProblemMark() != null) {
            return inYaml(exercise, malformed);
        }
        Path imports = exercise.folder().resolve(IMPORTS);
        if (root instanceof FileNotFoundException && Files.exists(imports)) {
            List<String> listed = Files.readAllLines(imports);
            for (int index = 0; index < listed.size(); index++) {
                if (root.getMessage().contains("[" + listed.get(index).strip().replace('.', '/') + ".class]")) {
                    return line(IMPORTS, index);
                }
            }
        }
        return Stream.iterate(thrown, Objects::nonNull, Throwable::getCause)
                .flatMap(StartFailures::originsOf)
                .map(PropertyReads::inFile)
                .filter(Objects::nonNull)
                .findFirst()
                .map(origin -> line(origin.getResource().getFilename(), origin.getLocation().getLine()))
                .or(() -> Optional.ofNullable(BLAMED.get(root))
                        .or(() -> namedIn(exercise, String.valueOf(root.getMessage())))
                        .map(declaration -> namesOf(exercise, declaration)))
                .orElse(null);
    }

    private static Stream<Origin> originsOf(Throwable thrown) {
        if (thrown instanceof BindValidationException invalid) {
            return invalid.getValidationErrors().getAllErrors().stream().map(Origin::from);
        } else if (thrown instanceof UnboundConfigurationPropertiesException unbound) {
            return unbound.getUnboundProperties().stream().map(Origin::from);
        }
        // Validation fails after the last property is bound, and that property is not to blame.
        return thrown instanceof BindException failed && !(failed.getCause() instanceof BindValidationException)
                ? Stream.of(Origin.from(failed.getProperty()))
                : Stream.empty();
    }

    /** The parser does not know the name of its file, so the file is the one that fails again in the same way. */
    private static Map<String, Object> inYaml(Exercise exercise, MarkedYAMLException malformed) throws IOException {
        List<Path> files;
        try (Stream<Path> all = Files.walk(exercise.folder())) {
            files = all.filter(path -> path.toString().matches(".*\\.ya?ml")).toList();
        }
        for (Path file : files) {
            try {
                new YamlPropertySourceLoader().load("", new FileSystemResource(file));
            } catch (RuntimeException again) {
                if (malformed.getMessage().equals(again.getMessage())) {
                    String name = exercise.folder().relativize(file).toString().replace('\\', '/');
                    return line(name, malformed.getProblemMark().getLine());
                }
            }
        }
        return null;
    }

    private static Optional<Declaration> namedIn(Exercise exercise, String message) {
        return exercise.classNames().stream()
                .filter(exercise::isLearners)
                .filter(name -> Pattern.compile("\\b" + Pattern.quote(Declaration.simpleName(name)) + "\\b")
                        .matcher(message)
                        .find())
                .findFirst()
                .map(name -> new Declaration(name, null, null));
    }

    private static Map<String, Object> line(String resource, int index) {
        return Map.of("file", RESOURCES + resource, "line", index + 1);
    }

    private static Map<String, Object> namesOf(Exercise exercise, Declaration declaration) {
        Map<String, Object> names = new HashMap<>();
        names.put("file", exercise.sourceOf(declaration.owner()));
        names.put("type", Declaration.simpleName(declaration.owner()));
        names.put("member", declaration.member());
        names.put("variable", declaration.variable());
        return names;
    }
}
