package beanlings.security;

import beanlings.common.LoopbackClient;
import beanlings.common.LoopbackClient.Request;
import beanlings.common.LoopbackClient.Response;
import beanlings.common.Recorder;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.support.GenericApplicationContext;
import org.springframework.security.authentication.UsernamePasswordAuthenticationToken;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.core.Authentication;
import org.springframework.security.core.authority.SimpleGrantedAuthority;
import org.springframework.security.core.context.SecurityContextHolder;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.filter.OncePerRequestFilter;

/** Sends every request, as every caller, to every set-up, on a real Tomcat. */
@EnableAutoConfiguration
@RestController
class AccessRules {
    private static final List<String> REQUESTS = List.of("GET /books", "GET /books/1", "POST /books",
            "DELETE /books/1", "GET /books/abc", "GET /admin/sales", "HEAD /admin/sales", "GET /nowhere",
            "GET /books;x", "GET //admin/sales");
    /** The caller's one authority, or one of the words that {@link HeaderFilter} knows. */
    private static final List<String> CALLERS =
            List.of("nobody", "ROLE_CUSTOMER", "ROLE_ADMIN", "ADMIN", "unproven", "throws");

    /** For each request, the answer to each caller: the status, and the name that the controller saw. */
    record Answers(Setup setup, List<String> callers, Map<String, List<String>> answers) {}

    record Fault(Setup setup, Object outcome) {}

    static class HeaderFilter extends OncePerRequestFilter {
        @Override
        protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
                throws ServletException, IOException {
            String caller = request.getHeader("X-Caller");
            Authentication authentication = switch (caller) {
                case "nobody" -> null;
                case "throws" -> throw new IllegalStateException("A bad token");
                case "unproven" -> new UsernamePasswordAuthenticationToken("ada", null);
                default -> new UsernamePasswordAuthenticationToken("ada", null,
                        List.of(new SimpleGrantedAuthority(caller)));
            };
            if (authentication != null) {
                SecurityContextHolder.getContext().setAuthentication(authentication);
            }
            chain.doFilter(request, response);
        }
    }

    @Bean
    HeaderFilter headerFilter() {
        return new HeaderFilter();
    }

    @RequestMapping({"/books", "/admin/sales"})
    String caller(Authentication authentication) {
        return authentication == null ? "null" : authentication.getName();
    }

    @RequestMapping("/books/{id}")
    String book(@PathVariable Long id) {
        return SecurityContextHolder.getContext().getAuthentication().getName();
    }

    static void record(Recorder recorder) {
        try (ConfigurableApplicationContext context = new SpringApplicationBuilder(AccessRules.class)
                .initializers((GenericApplicationContext early) -> Setup.all().forEach(setup -> register(setup, early)))
                .properties("server.address=127.0.0.1", "server.port=0", "spring.main.banner-mode=off",
                        "logging.level.root=off")
                .run()) {
            int port = context.getEnvironment().getRequiredProperty("local.server.port", Integer.class);
            recorder.write("rules", Setup.all().stream().map(setup -> ask(new LoopbackClient(port), setup)).toList());
            recorder.write("faulty-rules",
                    Setup.faulty().stream().map(setup -> new Fault(setup, build(setup, context))).toList());
        }
    }

    private static void register(Setup setup, GenericApplicationContext context) {
        context.registerBean(setup.name(), SecurityFilterChain.class, () -> (SecurityFilterChain) build(setup, context));
    }

    private static Object build(Setup setup, ConfigurableApplicationContext context) {
        return Main.outcome(() -> setup.build(context.getBean(HttpSecurity.class), context.getBean(HeaderFilter.class)));
    }

    private static Answers ask(LoopbackClient client, Setup setup) {
        Map<String, List<String>> answers = new LinkedHashMap<>();
        for (String line : REQUESTS) {
            answers.put(line, CALLERS.stream().map(caller -> {
                Response response =
                        client.send(Request.of(line).header("X-Setup", setup.name()).header("X-Caller", caller));
                return (response.status() + " " + (response.body().startsWith("{") ? "page" : response.body())).trim();
            }).toList());
        }
        return new Answers(setup, CALLERS, answers);
    }
}
