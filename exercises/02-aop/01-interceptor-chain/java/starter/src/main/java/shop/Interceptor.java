package shop;

@FunctionalInterface
public interface Interceptor {
    Object intercept(Invocation invocation) throws Throwable;
}
