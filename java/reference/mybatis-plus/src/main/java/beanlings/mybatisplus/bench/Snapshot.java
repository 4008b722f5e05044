package beanlings.mybatisplus.bench;

import com.baomidou.mybatisplus.core.conditions.AbstractWrapper;
import com.baomidou.mybatisplus.core.metadata.IPage;
import com.baomidou.mybatisplus.core.toolkit.ReflectionKit;
import java.lang.reflect.Field;
import java.text.SimpleDateFormat;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Date;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import lombok.SneakyThrows;
import org.apache.ibatis.executor.BatchResult;
import org.apache.ibatis.session.RowBounds;

/** Turns what a call returned, threw or was given into plain JSON data. Null fields are left out. */
public final class Snapshot {
    private static final long LARGEST_EXACT_DOUBLE = (1L << 53) - 1;

    private Snapshot() {}

    public static Object of(Object value) {
        if (value instanceof Long number && Math.abs(number) > LARGEST_EXACT_DOUBLE) {
            return number + "L";
        }
        if (value == null || value instanceof Number || value instanceof String || value instanceof Boolean) {
            return value;
        }
        if (value instanceof Enum<?> constant) {
            return constant.name();
        }
        if (value instanceof Date date) {
            return new SimpleDateFormat("yyyy-MM-dd HH:mm:ss.SSS").format(date);
        }
        if (value instanceof Collection<?> items) {
            return items.stream().map(Snapshot::of).toList();
        }
        if (value instanceof Map<?, ?> map) {
            Map<Object, Object> sorted = new TreeMap<>();
            map.forEach((key, item) -> sorted.put(key, of(item)));
            return sorted;
        }
        return ofObject(value);
    }

    /** The names of an exception and its causes, and the message of the innermost, less its package names. */
    public static Map<String, Object> ofFailure(Throwable thrown) {
        List<String> chain = new ArrayList<>();
        String message = "";
        for (Throwable link = thrown; link != null; link = link.getCause()) {
            chain.add(link.getClass().getSimpleName());
            message = String.valueOf(link.getMessage()).replaceAll("\\b(beanlings|java|org)\\.([a-z]+\\.)+(\\w+\\$)?", "");
        }
        return new TreeMap<>(Map.of("chain", chain, "message", message));
    }

    private static Object ofObject(Object value) {
        if (value instanceof BatchResult batch) {
            return Arrays.stream(batch.getUpdateCounts()).boxed().toList();
        }
        if (value instanceof RowBounds bounds) {
            return List.of(bounds.getOffset(), bounds.getLimit());
        }
        Map<String, Object> parts = new TreeMap<>();
        if (value instanceof IPage<?> page) {
            parts.put("records", page.getRecords());
            parts.put("total", page.getTotal());
            parts.put("current", page.getCurrent());
            parts.put("size", page.getSize());
            parts.put("pages", page.getPages());
        } else if (value instanceof AbstractWrapper<?, ?, ?> wrapper) {
            parts.put("targetSql", wrapper.getTargetSql());
            parts.put("values", new ArrayList<>(new TreeMap<>(wrapper.getParamNameValuePairs()).values()));
            parts.put("emptyOfWhere", wrapper.isEmptyOfWhere());
            parts.put("entity", wrapper.getEntity());
        } else {
            ReflectionKit.getFieldList(value.getClass()).forEach(field -> parts.put(field.getName(), read(field, value)));
        }
        parts.values().removeIf(part -> part == null);
        return of(parts);
    }

    @SneakyThrows
    private static Object read(Field field, Object owner) {
        field.setAccessible(true);
        return field.get(owner);
    }
}
