package beanlings.security;

import com.fasterxml.jackson.databind.JsonNode;
import io.jsonwebtoken.Claims;
import io.jsonwebtoken.Jwts;
import io.jsonwebtoken.security.Keys;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Date;
import java.util.List;
import javax.crypto.SecretKey;

final class Tokens {
    /** Where the kit's clock starts. */
    private static final long NOW = Instant.parse("2025-01-15T09:00:00Z").toEpochMilli();
    private static final long LIFE = 60_000;
    private static final String SECRET = "k".repeat(32);

    record Case(String name, String token, String secret, long millisLater, Object outcome) {}

    static List<Case> record(JsonNode kitTokens) {
        List<Case> cases = new ArrayList<>();
        for (JsonNode made : kitTokens) {
            String secret = made.get("secret").asText();
            cases.add(parse("made by the kit", made.get("token").asText(), secret, 0));
            cases.add(parse("made by Java", issue("阿达", secret), secret, 0));
        }
        String token = issue("ada", SECRET);
        String[] own = token.split("\\.");
        String otherPayload = issue("root", SECRET).split("\\.")[1];
        cases.addAll(List.of(
                parse("at its expiry", token, SECRET, LIFE),
                parse("just after its expiry", token, SECRET, LIFE + 1),
                parse("another key", token, "o".repeat(32), 0),
                parse("another key, and expired", token, "o".repeat(32), LIFE + 1),
                parse("a key of 31 bytes", token, "k".repeat(31), 0),
                parse("a key too short for the algorithm", issue("ada", "k".repeat(64)), SECRET, 0),
                parse("another payload", own[0] + "." + otherPayload + "." + own[2], SECRET, 0),
                parse("signature cut off", own[0] + "." + own[1] + ".", SECRET, 0),
                parse("unsigned", Jwts.builder().subject("ada").compact(), SECRET, 0),
                parse("no expiry", Jwts.builder().subject("ada").signWith(key(SECRET)).compact(), SECRET, LIFE * 9999),
                parse("not yet valid", Jwts.builder().notBefore(new Date(NOW + LIFE)).signWith(key(SECRET)).compact(),
                        SECRET, 0),
                parse("with its scheme", "Bearer " + token, SECRET, 0),
                parse("after a space", " " + token, SECRET, 0),
                parse("two parts", own[0] + "." + own[1], SECRET, 0),
                parse("no JSON", "abcd.abcd.abcd", SECRET, 0),
                parse("one word", "nonsense", SECRET, 0),
                parse("empty", "", SECRET, 0)));
        return cases;
    }

    private static String issue(String subject, String secret) {
        return Jwts.builder().subject(subject).claim("role", "ADMIN").issuedAt(new Date(NOW))
                .expiration(new Date(NOW + LIFE)).signWith(key(secret)).compact();
    }

    private static Case parse(String name, String token, String secret, long millisLater) {
        return new Case(name, token, secret, millisLater, Main.outcome(() -> {
            Claims claims = Jwts.parser().verifyWith(key(secret)).clock(() -> new Date(NOW + millisLater)).build()
                    .parseSignedClaims(token).getPayload();
            Date expiry = claims.getExpiration();
            return Arrays.asList(claims.getSubject(), claims.get("role"), expiry == null ? null : expiry.getTime());
        }));
    }

    private static SecretKey key(String secret) {
        return Keys.hmacShaKeyFor(secret.getBytes(StandardCharsets.UTF_8));
    }
}
