package beanlings.security;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.springframework.security.crypto.bcrypt.BCrypt;
import org.springframework.security.crypto.bcrypt.BCryptPasswordEncoder;
import org.springframework.security.crypto.password.PasswordEncoder;

final class Passwords {
    private static final String SALT = "$2a$04$MadeInJavaMadeInJavaMe";

    record Attempt(String madeBy, String password, String hash, Object matches) {}

    static Map<String, Object> record(JsonNode kitHashes) {
        PasswordEncoder encoder = new BCryptPasswordEncoder(5);
        List<Attempt> attempts = new ArrayList<>();
        for (JsonNode made : kitHashes) {
            String password = made.get("password").asText();
            Map<String, String> hashes = new TreeMap<>(
                    Map.of("kit", made.get("hash").asText(), "java", BCrypt.hashpw(password, SALT)));
            hashes.forEach((maker, hash) -> {
                for (String tried : List.of(password, password + "x", "X" + password)) {
                    attempts.add(new Attempt(maker, tried, hash, Main.outcome(() -> encoder.matches(tried, hash))));
                }
            });
        }
        String weak = BCrypt.hashpw("secret", SALT);
        Map<String, Object> facts = new LinkedHashMap<>();
        facts.put("default prefix", new BCryptPasswordEncoder().encode("secret").substring(0, 7));
        facts.put("length", encoder.encode("secret").length());
        facts.put("two hashes are equal", encoder.encode("secret").equals(encoder.encode("secret")));
        facts.put("73 bytes", Main.outcome(() -> encoder.encode("x".repeat(73))));
        facts.put("25 characters of 3 bytes", Main.outcome(() -> encoder.encode("书".repeat(25))));
        facts.put("null password", Main.outcome(() -> encoder.encode(null)));
        facts.put("null hash", Main.outcome(() -> encoder.matches("secret", null)));
        facts.put("arguments swapped", Main.outcome(() -> encoder.matches(weak, "secret")));
        facts.put("upgrade a weaker hash", encoder.upgradeEncoding(weak));
        facts.put("upgrade its own hash", encoder.upgradeEncoding(encoder.encode("secret")));
        facts.put("upgrade plain text", Main.outcome(() -> encoder.upgradeEncoding("secret")));
        facts.put("strength 3", Main.outcome(() -> new BCryptPasswordEncoder(3).encode("secret")));
        return new TreeMap<>(Map.of("attempts", attempts, "facts", facts));
    }
}
