package shop;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.util.List;

public final class Proxies {
    private Proxies() {}

    /** A stand-in that implements all of the target's interfaces. */
    public static Object createProxy(Object target, List<Interceptor> all) {
        // Whichever method is called on the proxy, this handler runs.
        InvocationHandler handler = (proxy, method, args) ->
                new Invocation(target, method, args, all).proceed();
        Class<?> type = target.getClass();
        return Proxy.newProxyInstance(type.getClassLoader(), type.getInterfaces(), handler);
    }
}
