package beanlings.aop.lessons;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.List;

final class HandMadeProxy {
    interface Interceptor {
        Object invoke(Invocation invocation) throws Throwable;
    }

    record Invocation(Object target, Method method, Object[] args,
            List<Interceptor> rest) {
        Object proceed() throws Throwable {
            if (!rest.isEmpty()) {
                var later = rest.subList(1, rest.size());
                return rest.get(0).invoke(
                        new Invocation(target, method, args, later));
            }
            try {
                return method.invoke(target, args);
            } catch (InvocationTargetException wrapper) {
                throw wrapper.getCause();
            }
        }
    }

    // #region logging
    static Object logging(Invocation invocation) throws Throwable {
        System.out.println("entering " + invocation.method().getName());
        Object result = invocation.proceed(); // all that lies further in
        System.out.println("leaving " + invocation.method().getName());
        return result;
    }
    // #endregion

    // #region proxy
    static <T> T create(Class<T> type, T target, List<Interceptor> all) {
        return type.cast(Proxy.newProxyInstance(
                type.getClassLoader(),
                new Class<?>[] {type},
                (proxy, method, args) ->
                    new Invocation(target, method, args, all).proceed()));
    }
    // #endregion
}
