package beanlings.runner;

import beanlings.runner.jdbc.SqlErrors;
import java.lang.reflect.Array;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.springframework.beans.BeanUtils;
import org.springframework.core.ResolvableType;
import org.springframework.core.convert.support.DefaultConversionService;
import org.springframework.jdbc.datasource.DriverManagerDataSource;
import org.springframework.util.ClassUtils;
import org.springframework.util.NumberUtils;
import org.springframework.util.ReflectionUtils;

/** Turns the check's values into the types that a parameter or a field declares. */
final class Decoder {
    private static final ResolvableType ANY = ResolvableType.forClass(Object.class);

    private final Bridge bridge;

    /** The value does not fit the type, so another overload may be meant. */
    static final class Mismatch extends RuntimeException {
        Mismatch() {
            super(null, null, false, false);
        }
    }

    /** An error of the check's own, on its way through the exercise and back. */
    static final class ThrownByCheck extends RuntimeException {
        private final int id;

        ThrownByCheck(int id, String message) {
            super(message);
            this.id = id;
        }

        int id() {
            return id;
        }
    }

    Decoder(Bridge bridge) {
        this.bridge = bridge;
    }

    Object decode(Object json, ResolvableType type) {
        Class<?> wanted = type.toClass();
        Object value = json == null ? null : convert(json, type, ClassUtils.resolvePrimitiveIfNecessary(wanted));
        if (!ClassUtils.isAssignableValue(wanted, value)) {
            throw new Mismatch();
        }
        return value;
    }

    Object decode(Object json) {
        return decode(json, ANY);
    }

    Throwable throwable(Object json) {
        return (Throwable) decode(json);
    }

    private Object convert(Object json, ResolvableType type, Class<?> wanted) {
        if (json instanceof List<?> items) {
            return sequence(items, type, wanted);
        } else if (json instanceof Number number && Number.class.isAssignableFrom(wanted)) {
            return number(number, wanted.asSubclass(Number.class));
        } else if (json instanceof String text && !wanted.isInstance(text)) {
            return parsed(text, wanted);
        } else if (!(json instanceof Map)) {
            return json;
        }
        Map<String, Object> tagged = Channel.mapOf(json);
        Integer id = (Integer) tagged.get("id");
        return switch ((String) tagged.get("$")) {
            case "reference" -> bridge.encoder().object(id);
            case "bigint" -> convert(Long.valueOf((String) tagged.get("digits")), type, wanted);
            case "database" -> new DriverManagerDataSource((String) tagged.get("url"));
            case "function" -> implement(type, id);
            case "error" -> error(tagged, id);
            default -> structure((List<?>) tagged.get("entries"), type, wanted);
        };
    }

    private static Object number(Number number, Class<? extends Number> wanted) {
        Number converted;
        try {
            converted = NumberUtils.convertNumberToTargetClass(number, wanted);
        } catch (IllegalArgumentException overflow) {
            throw new Mismatch();
        }
        return converted instanceof Float || converted.doubleValue() == number.doubleValue() ? converted : number;
    }

    private static Object parsed(String text, Class<?> wanted) {
        if (wanted.isEnum()) {
            return DefaultConversionService.getSharedInstance().convert(text, wanted);
        }
        boolean isTime = wanted.getPackageName().equals("java.time");
        Method parse = isTime ? ReflectionUtils.findMethod(wanted, "parse", CharSequence.class) : null;
        return parse == null ? text : ReflectionUtils.invokeMethod(parse, null, text);
    }

    private Object sequence(List<?> items, ResolvableType type, Class<?> wanted) {
        ResolvableType element = type.isArray() ? type.getComponentType() : type.as(Iterable.class).getGeneric();
        List<Object> values = new ArrayList<>();
        items.forEach(item -> values.add(decode(item, element)));
        if (!wanted.isArray()) {
            return Set.class.isAssignableFrom(wanted) ? new LinkedHashSet<>(values) : values;
        }
        Object array = Array.newInstance(wanted.getComponentType(), values.size());
        for (int index = 0; index < values.size(); index++) {
            Array.set(array, index, values.get(index));
        }
        return array;
    }

    /** An object literal becomes a map, a record, or an object with those fields set. */
    private Object structure(List<?> entries, ResolvableType type, Class<?> wanted) {
        Map<Object, Object> members = new LinkedHashMap<>();
        entries.forEach(entry -> members.put(((List<?>) entry).get(0), ((List<?>) entry).get(1)));
        if (wanted.isAssignableFrom(LinkedHashMap.class)) {
            Map<Object, Object> map = new LinkedHashMap<>();
            ResolvableType generics = type.asMap();
            members.forEach((key, value) ->
                    map.put(decode(key, generics.getGeneric(0)), decode(value, generics.getGeneric(1))));
            return map;
        } else if (wanted.isRecord()) {
            Object[] components = Arrays.stream(wanted.getRecordComponents())
                    .map(each -> decode(members.get(each.getName()), ResolvableType.forType(each.getGenericType())))
                    .toArray();
            return BeanUtils.instantiateClass(BeanUtils.getResolvableConstructor(wanted), components);
        } else if (Modifier.isAbstract(wanted.getModifiers()) || wanted.getClassLoader() == null) {
            throw new Mismatch();
        }
        Object object = BeanUtils.instantiateClass(wanted);
        members.forEach((name, value) -> Members.write(object, (String) name, value, this));
        return object;
    }

    /** A function of the check stands for the one abstract method of an interface. */
    private Object implement(ResolvableType type, int function) {
        if (!type.toClass().isInterface()) {
            throw new Mismatch();
        }
        Object identity = new Object();
        InvocationHandler handler = (proxy, method, args) -> {
            if (method.getDeclaringClass() == Object.class) {
                return method.getName().equals("equals") ? proxy == args[0] : method.invoke(identity);
            } else if (method.isDefault()) {
                return InvocationHandler.invokeDefault(proxy, method, args);
            }
            ResolvableType result = ResolvableType.forType(method.getGenericReturnType(), type);
            return bridge.ask(function, result, args == null ? new Object[0] : args);
        };
        return Proxy.newProxyInstance(Run.current().exercise(), new Class<?>[] {type.toClass()}, handler);
    }

    private static Throwable error(Map<String, Object> error, int id) {
        String message = (String) error.get("message");
        return error.get("vendorCode") instanceof Integer code
                ? SqlErrors.of((String) error.get("name"), message, (String) error.get("sqlState"), code)
                : new ThrownByCheck(id, message);
    }
}
