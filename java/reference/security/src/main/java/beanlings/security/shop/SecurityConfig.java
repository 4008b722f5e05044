package beanlings.security.shop;

import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.http.HttpMethod;
import org.springframework.http.HttpStatus;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.config.http.SessionCreationPolicy;
import org.springframework.security.crypto.bcrypt.BCryptPasswordEncoder;
import org.springframework.security.crypto.password.PasswordEncoder;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.security.web.authentication.HttpStatusEntryPoint;
import org.springframework.security.web.authentication.UsernamePasswordAuthenticationFilter;

@Configuration
class SecurityConfig {
    // #region encoder
    @Bean
    PasswordEncoder passwordEncoder() {
        return new BCryptPasswordEncoder(12);
    }
    // #endregion

    @Bean
    SecurityFilterChain filterChain(HttpSecurity http, TokenService tokens) throws Exception {
        // #region stateless
        http.csrf(csrf -> csrf.disable());
        http.sessionManagement(session -> session
                .sessionCreationPolicy(SessionCreationPolicy.STATELESS));
        http.addFilterBefore(new JwtFilter(tokens),
                UsernamePasswordAuthenticationFilter.class);
        // #endregion
        http.exceptionHandling(
                errors -> errors.authenticationEntryPoint(new HttpStatusEntryPoint(HttpStatus.UNAUTHORIZED)));
        // #region shop
        http.authorizeHttpRequests(rules -> rules
                .requestMatchers("/error").permitAll()
                .requestMatchers(HttpMethod.GET, "/books/**").permitAll()
                .requestMatchers("/books/**").hasRole("ADMIN")
                .requestMatchers("/orders/report").hasRole("ADMIN")
                .requestMatchers("/orders/**").authenticated()
                .anyRequest().denyAll());
        // #endregion
        return http.build();
    }

    static void rulesForReviews(HttpSecurity http) throws Exception {
        // #region reviews
        http.authorizeHttpRequests(rules -> rules
                .requestMatchers("/error").permitAll()
                .requestMatchers("/reviews/drafts").hasRole("EDITOR")
                .requestMatchers(HttpMethod.GET, "/reviews/**").permitAll()
                .anyRequest().authenticated());
        // #endregion
    }
}
