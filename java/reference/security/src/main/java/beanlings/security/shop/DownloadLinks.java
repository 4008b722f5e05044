package beanlings.security.shop;

import io.jsonwebtoken.Claims;
import io.jsonwebtoken.Jwts;
import java.util.Date;
import java.util.List;
import javax.crypto.SecretKey;
import org.springframework.security.authentication.UsernamePasswordAuthenticationToken;
import org.springframework.security.core.authority.SimpleGrantedAuthority;
import org.springframework.security.core.context.SecurityContextHolder;

/** The lessons' examples, which show the means without solving the exercises. */
record DownloadLinks(SecretKey key) {
    String issue() {
        // #region issue
        long now = System.currentTimeMillis();
        String token = Jwts.builder()
                .subject("ada")
                .claim("book", "Emma")
                .expiration(new Date(now + 60_000))
                .signWith(key)
                .compact();
        // #endregion
        return token;
    }

    String read(String token) {
        // #region read
        Claims claims = Jwts.parser()
                .verifyWith(key)
                .build()
                .parseSignedClaims(token)
                .getPayload();
        String name = claims.getSubject();
        // #endregion
        return name;
    }

    void authenticate() {
        // #region authenticate
        var roles = List.of(new SimpleGrantedAuthority("ROLE_EDITOR"));
        SecurityContextHolder.getContext().setAuthentication(
                new UsernamePasswordAuthenticationToken("ada", null, roles));
        // #endregion
    }
}
