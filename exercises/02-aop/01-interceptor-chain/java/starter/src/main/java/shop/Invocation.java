package shop;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.List;

/** One call, and the interceptors that it has yet to pass. */
public record Invocation(
        Object target, Method method, Object[] args, List<Interceptor> rest) {

    public Object proceed() throws Throwable {
        try {
            return method.invoke(target, args);
        } catch (InvocationTargetException e) {
            // Reflection wraps whatever the method throws.
            throw e.getCause();
        }
    }
}
