package beanlings.runner.spring;

import beanlings.runner.Exercise;
import java.io.IOException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Enumeration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A class path on which some of the exercise's resources have other contents. */
final class ReplacedFiles extends ClassLoader {
    private final Exercise exercise;
    private final Map<String, URL> replacements = new HashMap<>();

    ReplacedFiles(Exercise exercise, Map<String, String> files) throws IOException {
        super(exercise);
        this.exercise = exercise;
        Path folder = Files.createTempDirectory(exercise.folder(), ".replaced");
        for (Map.Entry<String, String> file : files.entrySet()) {
            Path path = folder.resolve(file.getKey());
            Files.createDirectories(path.getParent());
            replacements.put(file.getKey(), Files.writeString(path, file.getValue()).toUri().toURL());
        }
    }

    @Override
    public URL getResource(String name) {
        return replacements.containsKey(name) ? replacements.get(name) : super.getResource(name);
    }

    @Override
    public Enumeration<URL> getResources(String name) throws IOException {
        if (!replacements.containsKey(name)) {
            return super.getResources(name);
        }
        List<URL> found = Collections.list(exercise.getParent().getResources(name));
        found.add(replacements.get(name));
        return Collections.enumeration(found);
    }
}
