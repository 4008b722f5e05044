package beanlings.runner.jdbc;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.sql.SQLException;

/** Stands in front of one JDBC object. */
abstract class Spy implements InvocationHandler {
    private final Object target;

    Spy(Object target) {
        this.target = target;
    }

    final <T> T as(Class<T> type) {
        return type.cast(Proxy.newProxyInstance(Spy.class.getClassLoader(), new Class<?>[] {type}, this));
    }

    @Override
    public final Object invoke(Object proxy, Method method, Object[] args) throws SQLException {
        return method.getName().equals("equals") ? proxy == args[0] : intercept(method, args);
    }

    abstract Object intercept(Method method, Object[] args) throws SQLException;

    final Object proceed(Method method, Object[] args) throws SQLException {
        try {
            return method.invoke(target, args);
        } catch (ReflectiveOperationException e) {
            if (e.getCause() instanceof SQLException failure) {
                throw failure;
            }
            throw e.getCause() instanceof RuntimeException unchecked ? unchecked : new IllegalStateException(e);
        }
    }
}
