package shop;

import org.aspectj.lang.annotation.Aspect;
import org.springframework.stereotype.Component;

@Aspect
@Component
public class RoleAspect {
    private final CurrentUser user;

    public RoleAspect(CurrentUser user) {
        this.user = user;
    }

    // Advice goes here.
}
