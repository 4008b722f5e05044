package beanlings.ioc.generated;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.core.env.Environment;

/** Which source wins, and how names bind, for random files, variables and arguments. */
public final class PropertyCases {
    private static final List<String> OUTSIDE = List.of("env", "system", "args");
    private static final List<String> FILES = List.of("application.yml", "application.yaml", "application.properties",
            "application-prod.yml", "application-prod.properties", "application-eu.yml", "application-default.yml");
    private static final List<String> KEYS = List.of("shop.name", "shop.max-items", "shop.mail.smtp-host");
    private static final List<String> ASKED = List.of("shop.name", "shop.max-items", "shop.maxItems", "shop.mail.smtp-host");

    record Case(Surroundings given, Object outcome) {}

    static class Empty {}

    @EnableConfigurationProperties(BoundSettings.class)
    static class Binding {}

    private final Dice dice;
    private int lastValue;

    private PropertyCases(long seed) {
        dice = new Dice(seed);
    }

    public static List<?> precedence(int count) {
        return Stream.generate(new PropertyCases(3)::forPrecedence).limit(count)
                .map(given -> new Case(given, given.launch(Empty.class).observe(context -> read(context.getEnvironment()))))
                .toList();
    }

    public static List<?> binding(int count) {
        return Stream.generate(new PropertyCases(4)::forBinding).limit(count)
                .map(given -> new Case(given, given.launch(Binding.class).observe(context -> context.getBean(BoundSettings.class))))
                .toList();
    }

    private static Map<String, Object> read(Environment environment) {
        Map<String, Object> seen = new LinkedHashMap<>();
        seen.put("profiles", environment.getActiveProfiles());
        ASKED.forEach(key -> seen.put(key, environment.getProperty(key)));
        return seen;
    }

    private Surroundings forPrecedence() {
        Surroundings given = new Surroundings();
        lastValue = 0;
        for (String place : Stream.concat(OUTSIDE.stream(), FILES.stream()).toList()) {
            putSome(given, place, OUTSIDE.contains(place) ? 12 : 35);
            if (dice.chance(place.contains("-") ? 2 : 22)) {
                String key = place.equals("env") ? "SPRING_PROFILES_ACTIVE" : "spring.profiles.active";
                given.put(place, key, dice.pick("prod", "eu", "prod,eu", "eu,prod", "live"));
            }
        }
        if (dice.chance(30)) {
            given.put("application.yml", "spring.profiles.group.live", "prod,eu");
        }
        if (dice.chance(10)) {
            given.put("application.yml", "spring.profiles.include", "eu");
        }
        for (int documents = dice.between(0, 2); documents > 0; documents--) {
            String file = dice.pick("application.yml", "application.yml", "application.properties");
            given.append(file, file.endsWith(".yml") ? "---" : "#---");
            if (dice.chance(75)) {
                given.put(file, "spring.config.activate.on-profile", dice.pick("prod", "!prod", "prod & eu", "eu,default"));
            }
            putSome(given, file, 60);
        }
        return given;
    }

    private void putSome(Surroundings given, String place, int percent) {
        for (String key : KEYS) {
            if (dice.chance(percent)) {
                given.put(place, spell(place, key), "v" + ++lastValue);
            }
        }
    }

    private Surroundings forBinding() {
        Surroundings given = new Surroundings();
        lastValue = 0;
        List<String> places = List.of("application.yml", "application.properties", "env", "args");
        for (String place : dice.shuffled(places).subList(0, dice.between(1, 3))) {
            for (int sort : dice.shuffled(List.of(0, 1, 2, 3, 4, 5, 6, 7)).subList(0, dice.between(1, 4))) {
                for (String key : keysOfSort(sort)) {
                    given.put(place, spell(place, "my-shop." + key), valueFor(key));
                }
            }
        }
        return given;
    }

    private List<String> keysOfSort(int sort) {
        String field = dice.pick("host-name", "port");
        return switch (sort) {
            case 0 -> List.of(dice.pick("display-name", "unknown"));
            case 1 -> List.of("max-items");
            case 2 -> List.of("open");
            case 3 -> List.of(dice.chance(5) ? "mail-server" : "mail-server." + field);
            case 4 -> dice.chance(40) ? List.of("tags") : indexed("tags[%d]");
            case 5 -> indexed("mirrors[%d]." + field);
            case 6 -> List.of("fees." + dice.pick("base", "de", "fr", "north.east"));
            default -> List.of("regions." + dice.pick("eu", "us") + "." + field);
        };
    }

    private List<String> indexed(String pattern) {
        List<String> keys = new ArrayList<>();
        int first = dice.chance(8) ? 1 : 0;
        for (int index = first, last = first + dice.between(0, 1); index <= last; index++) {
            keys.add(pattern.formatted(index));
        }
        return keys;
    }

    private String valueFor(String key) {
        String number = String.valueOf(++lastValue);
        if (key.equals("open")) {
            return dice.chance(5) ? "maybe" : dice.pick("true", "on", "Yes", "1", "off", "false");
        }
        if (key.equals("tags")) {
            return dice.pick("a,b", "a, b , c", "", "solo");
        }
        if (key.endsWith("port") || key.equals("max-items") || key.startsWith("fees")) {
            return dice.chance(3) ? "many" : dice.chance(10) ? "${absent:" + number + "}" : number;
        }
        return dice.chance(8) ? "${absent}" : "v" + number;
    }

    /** One of the spellings that people use for a key in that place. */
    private String spell(String place, String key) {
        if (place.equals("env")) {
            return key.replace("-", dice.pick("", "", "_")).replace("]", "").replaceAll("[.\\[]", "_").toUpperCase();
        }
        return switch (dice.between(1, 4)) {
            case 1 -> Pattern.compile("-(.)").matcher(key).replaceAll(match -> match.group(1).toUpperCase());
            case 2 -> key.replace('-', '_');
            default -> key;
        };
    }
}
