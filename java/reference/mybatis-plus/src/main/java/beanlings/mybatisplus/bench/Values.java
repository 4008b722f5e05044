package beanlings.mybatisplus.bench;

import beanlings.mybatisplus.bench.Script.Made;
import beanlings.mybatisplus.probe.Entities;
import beanlings.mybatisplus.probe.Entities.Item;
import com.baomidou.mybatisplus.core.conditions.query.LambdaQueryWrapper;
import com.baomidou.mybatisplus.core.conditions.query.QueryWrapper;
import com.baomidou.mybatisplus.core.conditions.update.LambdaUpdateWrapper;
import com.baomidou.mybatisplus.core.conditions.update.UpdateWrapper;
import com.baomidou.mybatisplus.core.metadata.OrderItem;
import com.baomidou.mybatisplus.core.toolkit.support.SFunction;
import com.baomidou.mybatisplus.extension.plugins.pagination.Page;
import java.util.ArrayList;
import java.util.Date;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import lombok.SneakyThrows;
import org.apache.ibatis.reflection.SystemMetaObject;
import org.apache.ibatis.session.RowBounds;

/** Builds the objects that a script describes. */
public final class Values {
    private static final Map<String, SFunction<Item, ?>> GETTERS = Map.of(
            "id", Item::getId,
            "name", Item::getName,
            "price", Item::getPrice,
            "note", Item::getNote,
            "createdAt", Item::getCreatedAt);

    private Values() {}

    public static Object build(Object value) {
        if (value instanceof List<?> items) {
            return buildAll(items);
        }
        if (!(value instanceof Made made)) {
            return value;
        }
        if (made.make().equals("Consumer")) {
            return (Consumer<Object>) wrapper -> play(made.calls(), wrapper);
        }
        Object built = construct(made.make(), made.args() == null ? List.of() : buildAll(made.args()));
        if (made.fields() != null) {
            made.fields().forEach((name, field) -> SystemMetaObject.forObject(built).setValue(name, build(field)));
        }
        play(made.calls(), built);
        return built;
    }

    static List<Object> buildAll(List<?> values) {
        return new ArrayList<>(values.stream().map(Values::build).toList());
    }

    private static void play(List<List<Object>> calls, Object target) {
        for (List<Object> call : calls == null ? List.<List<Object>>of() : calls) {
            Overloads.call(target, (String) call.get(0), buildAll(call.subList(1, call.size())));
        }
    }

    @SneakyThrows
    private static Object construct(String type, List<Object> args) {
        Object first = args.isEmpty() ? null : args.get(0);
        return switch (type) {
            case "Map" -> new LinkedHashMap<>();
            case "Long" -> Long.valueOf((String) first);
            case "Date" -> new Date((Integer) first);
            case "Size" -> Entities.Size.valueOf((String) first);
            case "Grade" -> Entities.Grade.valueOf((String) first);
            case "Getter" -> GETTERS.get((String) first);
            case "Asc" -> OrderItem.asc((String) first);
            case "Desc" -> OrderItem.desc((String) first);
            case "Page" -> new Page<>((Integer) first, (Integer) args.get(1));
            case "RowBounds" -> new RowBounds((Integer) first, (Integer) args.get(1));
            case "QueryWrapper" -> new QueryWrapper<>(first);
            case "UpdateWrapper" -> new UpdateWrapper<>(first);
            case "LambdaQueryWrapper" -> new LambdaQueryWrapper<>(first);
            case "LambdaUpdateWrapper" -> new LambdaUpdateWrapper<>(first);
            default -> Class.forName(Entities.class.getName() + "$" + type).getConstructor().newInstance();
        };
    }
}
