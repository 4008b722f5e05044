package beanlings.security.shop;

import io.jsonwebtoken.Claims;
import io.jsonwebtoken.JwtException;
import io.jsonwebtoken.Jwts;
import java.time.Duration;
import java.time.Instant;
import java.util.Date;
import javax.crypto.SecretKey;

record TokenService(SecretKey key) {
    record Caller(String name, String role) {}

    // #region service
    String issue(Caller caller) {
        Instant expiry = Instant.now().plus(Duration.ofMinutes(30));
        return Jwts.builder()
                .subject(caller.name())
                .claim("role", caller.role())
                .expiration(Date.from(expiry))
                .signWith(key)
                .compact();
    }

    Caller verify(String token) {
        try {
            Claims claims = Jwts.parser().verifyWith(key).build()
                    .parseSignedClaims(token).getPayload();
            return new Caller(claims.getSubject(),
                    claims.get("role", String.class));
        } catch (JwtException | IllegalArgumentException e) {
            return null;
        }
    }
    // #endregion
}
