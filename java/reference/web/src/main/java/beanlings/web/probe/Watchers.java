package beanlings.web.probe;

import beanlings.web.Journal;
import jakarta.servlet.Filter;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletResponse;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.springframework.context.annotation.Import;
import org.springframework.core.annotation.Order;
import org.springframework.web.filter.OncePerRequestFilter;
import org.springframework.web.servlet.HandlerInterceptor;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.config.annotation.InterceptorRegistry;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;

/** Two filters and an interceptor on every path. They log each pass, and try to set a header at each point. */
@Import({Watchers.Once.class, Watchers.PlainFilter.class})
public class Watchers implements WebMvcConfigurer, HandlerInterceptor {
    @Order(1)
    static class PlainFilter implements Filter {
        @Override
        public void doFilter(ServletRequest request, ServletResponse response, FilterChain chain)
                throws IOException, ServletException {
            Journal.log("plain");
            Indicators.state = ((HttpServletRequest) request).getHeader("X-Stock");
            chain.doFilter(request, response);
        }
    }

    @Order(2)
    static class Once extends OncePerRequestFilter {
        @Override
        protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
                throws IOException, ServletException {
            Journal.log("once");
            response.setHeader("X-Before", "1");
            if (request.getParameter("missing") == null) {
                request.setAttribute("user", "ada");
            }
            if (request.getRequestURI().endsWith("filter-throws")) {
                throw new OutcomeController.General();
            }
            if (request.getRequestURI().endsWith("filter-refuses")) {
                response.sendError(429);
                return;
            }
            chain.doFilter(request, response);
            response.setHeader("X-After", "1");
        }
    }

    @Override
    public void addInterceptors(InterceptorRegistry registry) {
        registry.addInterceptor(this);
    }

    @Override
    public boolean preHandle(HttpServletRequest request, HttpServletResponse response, Object handler)
            throws IOException {
        String path = request.getRequestURI();
        Journal.log("pre " + path);
        if (path.endsWith("interceptor-throws")) {
            throw new OutcomeController.General();
        }
        if (path.endsWith("interceptor-sends-error")) {
            response.sendError(401);
        }
        return !path.contains("interceptor-");
    }

    @Override
    public void postHandle(HttpServletRequest request, HttpServletResponse response, Object handler,
            ModelAndView view) {
        Journal.log("post");
        response.setHeader("X-Post", "1");
    }

    @Override
    public void afterCompletion(HttpServletRequest request, HttpServletResponse response, Object handler,
            Exception exception) {
        Journal.log(exception == null ? "after" : "after " + exception.getClass().getSimpleName());
    }
}
