package beanlings.security;

import jakarta.servlet.Filter;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.springframework.http.HttpMethod;
import org.springframework.http.HttpStatus;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.config.http.SessionCreationPolicy;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.security.web.authentication.HttpStatusEntryPoint;
import org.springframework.security.web.authentication.UsernamePasswordAuthenticationFilter;

/**
 * A security configuration as data, so that the kit can build the same one.
 *
 * @param rules each "METHOD pattern demand", where * is every method and "any" is anyRequest()
 */
record Setup(String name, List<String> rules, boolean entryPoint, boolean csrf, boolean filterInChain) {
    private static final String ERROR_PAGE = "* /error permitAll";

    static List<Setup> all() {
        List<String> shop = List.of("* /admin/** role:ADMIN", "GET /books/** permitAll", "* any authenticated");
        List<String> open = Stream.concat(Stream.of(ERROR_PAGE), shop.stream()).toList();
        List<Setup> setups = new ArrayList<>(List.of(
                new Setup("the usual", open, true, false, true),
                new Setup("no entry point", open, false, false, true),
                new Setup("error page not permitted", shop, true, false, true),
                new Setup("CSRF left on", open, true, true, true),
                new Setup("filter only a bean", open, true, false, false),
                of("broad rule first", "* /books/** permitAll", "DELETE /books/* role:ADMIN"),
                of("narrow rule first", "DELETE /books/* role:ADMIN", "* /books/** permitAll"),
                of("only GET is guarded", "GET /admin/** role:ADMIN", "* any permitAll")));
        Random random = new Random(8);
        for (int i = 0; i < 24; i++) {
            List<String> rules = new ArrayList<>();
            for (int count = 1 + random.nextInt(4); count > 0; count--) {
                rules.add(pick(random, "*", "*", "GET", "POST", "DELETE") + " "
                        + pick(random, "/**", "/*", "/books", "/books/*", "/books/**", "/admin/*", "/admin/**", "/error")
                        + " " + pick(random, "permitAll", "permitAll", "authenticated", "denyAll", "role:ADMIN",
                                "role:CUSTOMER", "authority:ADMIN"));
            }
            if (random.nextBoolean()) {
                rules.add("* any " + pick(random, "permitAll", "authenticated"));
            }
            setups.add(new Setup("generated " + i, rules, random.nextInt(4) > 0, random.nextInt(6) == 0, true));
        }
        return setups;
    }

    static List<Setup> faulty() {
        return List.of(of("rule after anyRequest", "* any authenticated", "* /books permitAll"),
                of("anyRequest twice", "* any authenticated", "* any permitAll"),
                of("role with its prefix", "* /admin role:ROLE_ADMIN"),
                of("half a rule", "* /admin nothing"),
                new Setup("no rules", List.of(), true, false, true));
    }

    private static Setup of(String name, String... rules) {
        return new Setup(name, Stream.concat(Stream.of(ERROR_PAGE), Stream.of(rules)).toList(), true, false, true);
    }

    private static String pick(Random random, String... choices) {
        return choices[random.nextInt(choices.length)];
    }

    /** All set-ups share one server, so a header chooses among their chains. */
    SecurityFilterChain build(HttpSecurity http, Filter filter) throws Exception {
        http.securityMatcher(request -> name.equals(request.getHeader("X-Setup")));
        http.sessionManagement(session -> session.sessionCreationPolicy(SessionCreationPolicy.STATELESS));
        if (!csrf) {
            http.csrf(settings -> settings.disable());
        }
        if (entryPoint) {
            http.exceptionHandling(e -> e.authenticationEntryPoint(new HttpStatusEntryPoint(HttpStatus.UNAUTHORIZED)));
        }
        if (filterInChain) {
            http.addFilterBefore(filter, UsernamePasswordAuthenticationFilter.class);
        }
        return http.authorizeHttpRequests(registry -> rules.forEach(rule -> {
            String[] words = rule.split("[ :]");
            var url = words[1].equals("any") ? registry.anyRequest()
                    : words[0].equals("*") ? registry.requestMatchers(words[1])
                    : registry.requestMatchers(HttpMethod.valueOf(words[0]), words[1]);
            switch (words[2]) {
                case "permitAll" -> url.permitAll();
                case "denyAll" -> url.denyAll();
                case "authenticated" -> url.authenticated();
                case "role" -> url.hasRole(words[3]);
                case "authority" -> url.hasAuthority(words[3]);
                default -> { }
            }
        })).build();
    }
}
