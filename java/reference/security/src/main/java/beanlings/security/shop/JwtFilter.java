package beanlings.security.shop;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;
import org.springframework.security.authentication.UsernamePasswordAuthenticationToken;
import org.springframework.security.core.authority.SimpleGrantedAuthority;
import org.springframework.security.core.context.SecurityContextHolder;
import org.springframework.web.filter.OncePerRequestFilter;

class JwtFilter extends OncePerRequestFilter {
    private final TokenService tokens;

    JwtFilter(TokenService tokens) {
        this.tokens = tokens;
    }

    // #region filter
    @Override
    protected void doFilterInternal(HttpServletRequest request,
            HttpServletResponse response, FilterChain chain)
            throws ServletException, IOException {
        String header = request.getHeader("Authorization");
        var caller = header != null && header.startsWith("Bearer ")
                ? tokens.verify(header.substring(7))
                : null;
        if (caller != null) {
            var role = new SimpleGrantedAuthority("ROLE_" + caller.role());
            SecurityContextHolder.getContext().setAuthentication(
                    new UsernamePasswordAuthenticationToken(
                            caller.name(), null, List.of(role)));
        }
        chain.doFilter(request, response);
    }
    // #endregion
}
