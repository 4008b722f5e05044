package beanlings.aop.lessons;

import beanlings.aop.Contexts;
import java.util.LinkedHashMap;
import java.util.Map;
import org.aspectj.lang.ProceedingJoinPoint;
import org.aspectj.lang.annotation.Around;
import org.aspectj.lang.annotation.Aspect;

/** Which methods a subclass proxy can advise. Each returns a field, which shows the object that it ran on. */
class Visibility {
    private String field = "set";

    public String viaPublic() {
        return field;
    }

    protected String viaProtected() {
        return field;
    }

    String viaPackage() {
        return field;
    }

    private String viaPrivate() {
        return field;
    }

    public final String viaFinal() {
        return field;
    }

    @Aspect
    static class Marker {
        @Around("execution(* via*())")
        Object mark(ProceedingJoinPoint joinPoint) throws Throwable {
            return "advised, " + joinPoint.proceed();
        }
    }

    static Map<String, String> record() {
        try (var context = Contexts.start(Marker.class, Visibility.class)) {
            Visibility proxy = context.getBean(Visibility.class);
            Map<String, String> seen = new LinkedHashMap<>();
            seen.put("public", proxy.viaPublic());
            seen.put("protected", proxy.viaProtected());
            seen.put("package", proxy.viaPackage());
            seen.put("private", String.valueOf(proxy.viaPrivate()));
            seen.put("final", String.valueOf(proxy.viaFinal()));
            return seen;
        }
    }
}
