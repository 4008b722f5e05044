package beanlings.mybatisplus.bench;

import java.lang.reflect.Array;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import lombok.SneakyThrows;
import org.springframework.util.ClassUtils;

/** Calls a method by name, choosing as the compiler would: fixed arity before varargs, then the narrowest types. */
final class Overloads {
    private static final Map<Class<?>, Method[]> METHODS = new HashMap<>();

    private Overloads() {}

    @SneakyThrows
    static Object call(Object target, String name, List<Object> args) {
        Method method = Arrays.stream(METHODS.computeIfAbsent(target.getClass(), Class::getMethods))
                .filter(candidate -> candidate.getName().equals(name) && accepts(candidate, args))
                .min(Comparator.comparing(Method::isVarArgs)
                        .thenComparing(Overloads::startsWithoutCondition)
                        .thenComparing(Overloads::objectParameters)
                        .thenComparing(Method::toString))
                .orElseThrow(() -> new AssertionError("No " + name + " takes " + args));
        try {
            return method.invoke(target, pack(method, args));
        } catch (InvocationTargetException e) {
            throw e.getCause();
        }
    }

    private static boolean accepts(Method method, List<Object> args) {
        int count = method.getParameterCount();
        boolean arityFits = method.isVarArgs() ? args.size() >= count - 1 : args.size() == count;
        return arityFits && IntStream.range(0, args.size()).allMatch(i -> fits(typeAt(method, i), args.get(i)));
    }

    private static Class<?> typeAt(Method method, int index) {
        Class<?>[] types = method.getParameterTypes();
        boolean isSpread = method.isVarArgs() && index >= types.length - 1;
        return isSpread ? types[types.length - 1].getComponentType() : types[index];
    }

    private static boolean fits(Class<?> type, Object value) {
        return ClassUtils.isAssignableValue(type, value) || type == long.class && value instanceof Integer;
    }

    /** Erasure turns a column into Object, which would otherwise swallow a leading condition. */
    private static boolean startsWithoutCondition(Method method) {
        return method.getParameterCount() == 0 || method.getParameterTypes()[0] != boolean.class;
    }

    private static long objectParameters(Method method) {
        return Arrays.stream(method.getParameterTypes()).filter(type -> type == Object.class).count();
    }

    private static Object[] pack(Method method, List<Object> args) {
        if (!method.isVarArgs()) {
            return args.toArray();
        }
        int fixed = method.getParameterCount() - 1;
        Object[] packed = Arrays.copyOf(args.toArray(), fixed + 1);
        Object[] rest = (Object[]) Array.newInstance(typeAt(method, fixed), 0);
        packed[fixed] = args.subList(fixed, args.size()).toArray(rest);
        return packed;
    }
}
