package beanlings.web.steps;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import org.springframework.web.servlet.HandlerInterceptor;

record StaffDoor(StaffKeys keys) implements HandlerInterceptor {
    interface StaffKeys {
        String ownerOf(String key);
    }

    // #region interceptor
    @Override
    public boolean preHandle(HttpServletRequest request,
            HttpServletResponse response, Object handler) {
        String name = keys.ownerOf(request.getHeader("X-Staff-Key"));
        if (name == null) {
            response.setStatus(HttpServletResponse.SC_UNAUTHORIZED);
            return false;
        }
        request.setAttribute("staff", name);
        return true;
    }
    // #endregion
}
