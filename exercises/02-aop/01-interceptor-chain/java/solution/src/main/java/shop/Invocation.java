package shop;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.List;

/** One call, and the interceptors that it has yet to pass. */
public record Invocation(
        Object target, Method method, Object[] args, List<Interceptor> rest) {

    public Object proceed() throws Throwable {
        if (!rest.isEmpty()) {
            Interceptor next = rest.get(0);
            List<Interceptor> later = rest.subList(1, rest.size());
            return next.intercept(
                    new Invocation(target, method, args, later));
        }
        try {
            return method.invoke(target, args);
        } catch (InvocationTargetException e) {
            // Reflection wraps whatever the method throws.
            throw e.getCause();
        }
    }
}
