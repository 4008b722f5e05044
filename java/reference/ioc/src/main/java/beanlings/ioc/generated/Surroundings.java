package beanlings.ioc.generated;

import beanlings.ioc.Launch;
import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Everything that properties can come from. */
@JsonInclude(JsonInclude.Include.NON_EMPTY)
record Surroundings(Map<String, String> files, Map<String, String> env, Map<String, String> systemProperties,
        List<String> args) {

    Surroundings() {
        this(new LinkedHashMap<>(), new LinkedHashMap<>(), new LinkedHashMap<>(), new ArrayList<>());
    }

    /** @param place "env", "system", "args" or the name of a file */
    void put(String place, String key, String value) {
        switch (place) {
            case "env" -> env.put(key, value);
            case "system" -> systemProperties.put(key, value);
            case "args" -> args.add("--" + key + "=" + value);
            default -> append(place, place.endsWith(".properties") ? key + "=" + value : key + ": '" + value + "'");
        }
    }

    void append(String file, String line) {
        files.merge(file, line + "\n", String::concat);
    }

    Launch launch(Class<?>... sources) {
        return new Launch(sources).files(files).env(env).systemProperties(systemProperties)
                .args(args.toArray(String[]::new));
    }
}
