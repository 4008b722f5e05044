package beanlings.jvm;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** What one run of javac wrote, and the names of the sources that it read. */
record Classes(Path folder, List<String> mains) {
    Map<String, String> bundle() throws IOException {
        Map<String, String> files = new TreeMap<>();
        for (Path file : filesUnder(folder)) {
            String name = folder.relativize(file).toString().replace(File.separatorChar, '/');
            files.put(name, Base64.getEncoder().encodeToString(Files.readAllBytes(file)));
        }
        return files;
    }

    static List<Path> filesUnder(Path folder) throws IOException {
        try (Stream<Path> paths = Files.walk(folder)) {
            return paths.filter(Files::isRegularFile).sorted().toList();
        }
    }
}
