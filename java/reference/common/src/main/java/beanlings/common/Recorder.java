package beanlings.common;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Writes what a scenario saw as JSON, beside the versions of the libraries that produced it. */
public final class Recorder {
    private static final ObjectMapper JSON = new ObjectMapper();

    private final Path folder;
    private final Map<String, String> versions = new TreeMap<>();

    /** @param artifacts the Maven artifact ids whose versions matter to these recordings */
    public Recorder(String folder, String... artifacts) {
        this.folder = Path.of(folder);
        versions.put("java", String.valueOf(Runtime.version().feature()));
        for (String artifact : artifacts) {
            versions.put(artifact, versionOf(artifact));
        }
    }

    /** Writes {@code name}.json. The data must come out the same on every run and every machine. */
    public void write(String name, Object data) {
        try {
            String text = "{\"versions\":" + JSON.writeValueAsString(versions)
                    + ",\n\"data\":" + oneCaseALine(JSON.valueToTree(data)) + "}\n";
            Files.createDirectories(folder);
            Files.writeString(folder.resolve(name + ".json"), text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Writes {@code name}.observed.json: what a race happened to show. The drift check does not compare it. */
    public void writeObserved(String name, Object data) {
        write(name + ".observed", data);
    }

    private static String oneCaseALine(JsonNode data) throws IOException {
        if (data.isArray()) {
            StringJoiner lines = new StringJoiner(",\n", "[\n", "\n]");
            data.forEach(item -> lines.add(item.toString()));
            return lines.toString();
        }
        if (data.isObject()) {
            StringJoiner lines = new StringJoiner(",\n", "{\n", "\n}");
            for (Map.Entry<String, JsonNode> entry : data.properties()) {
                lines.add(JSON.writeValueAsString(entry.getKey()) + ":" + entry.getValue());
            }
            return lines.toString();
        }
        return data.toString();
    }

    private static String versionOf(String artifact) {
        Pattern jar = Pattern.compile(Pattern.quote(artifact) + "-(\\d.*)\\.jar");
        for (String entry : System.getProperty("java.class.path").split(File.pathSeparator)) {
            Matcher match = jar.matcher(Path.of(entry).getFileName().toString());
            if (match.matches()) {
                return match.group(1);
            }
        }
        throw new IllegalArgumentException(artifact + " is not on the class path");
    }
}
