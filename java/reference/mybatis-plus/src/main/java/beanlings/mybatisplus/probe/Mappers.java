package beanlings.mybatisplus.probe;

import beanlings.mybatisplus.probe.Entities.*;
import com.baomidou.mybatisplus.core.conditions.Wrapper;
import com.baomidou.mybatisplus.core.mapper.BaseMapper;
import com.baomidou.mybatisplus.core.metadata.IPage;
import com.baomidou.mybatisplus.extension.service.impl.ServiceImpl;
import java.util.List;
import java.util.Map;
import org.apache.ibatis.annotations.*;
import org.apache.ibatis.session.RowBounds;

/** test/kit/mybatis-plus/probe/mappers.ts has their twins. */
public final class Mappers {
    private Mappers() {}

    public interface ItemMapper extends BaseMapper<Item> {}

    public interface VersionedItemMapper extends BaseMapper<VersionedItem> {}

    public interface FilledItemMapper extends BaseMapper<FilledItem> {}

    public interface FullItemMapper extends BaseMapper<FullItem> {}

    public interface LegacyMapper extends BaseMapper<Legacy> {}

    public interface OrderLineMapper extends BaseMapper<OrderLine> {}

    public interface LongKeyMapper extends BaseMapper<LongKey> {}

    public interface IntegerKeyMapper extends BaseMapper<IntegerKey> {}

    public interface StringKeyMapper extends BaseMapper<StringKey> {}

    public interface UuidKeyMapper extends BaseMapper<UuidKey> {}

    public interface InputKeyMapper extends BaseMapper<InputKey> {}

    public interface NoKeyMapper extends BaseMapper<NoKey> {}

    public interface TypedMapper extends BaseMapper<Typed> {}

    public interface MappedTypedMapper extends BaseMapper<MappedTyped> {}

    public interface NullMarkedMapper extends BaseMapper<NullMarked> {}

    public interface TextMarkedMapper extends BaseMapper<TextMarked> {}

    public static class FullItemService extends ServiceImpl<FullItemMapper, FullItem> {
        public FullItemService(FullItemMapper mapper) {
            baseMapper = mapper;
        }
    }

    public interface SqlMapper extends BaseMapper<Item> {
        @Select("SELECT id FROM item WHERE name = #{anything}")
        Integer lone(String name);

        @Select("SELECT id FROM item WHERE name = #{name}")
        Integer misnamed(@Param("title") String name);

        @Select("SELECT id FROM item WHERE price >= #{low} AND price <= #{param2} ORDER BY id")
        List<Integer> actualNames(int low, int high);

        @Select("SELECT id FROM item WHERE name = #{name} AND price = #{price}")
        List<Integer> byBean(Item item);

        @Select("SELECT id FROM item WHERE name = #{item.name}")
        List<Integer> byNamedBean(@Param("item") Item item);

        @Select("SELECT id FROM item WHERE name = #{title}")
        List<Integer> noSuchProperty(Item item);

        @Select("<script>SELECT id FROM item WHERE id IN (#{list[0]}, #{ids[1]}, ${collection.size()})</script>")
        List<Integer> byList(List<Integer> ids);

        @Select("SELECT * FROM item WHERE price = #{price}")
        Item one(int price);

        @Select("SELECT id FROM item ORDER BY #{column} DESC, id")
        List<Integer> boundOrder(String column);

        @Select("SELECT id FROM item ORDER BY ${column} DESC, id")
        List<Integer> pastedOrder(String column);

        @Select("SELECT id FROM item ${ew.customSqlSegment}")
        List<Integer> wrapped(@Param("ew") Wrapper<Item> wrapper);

        @Select("SELECT id FROM item ORDER BY id")
        List<Integer> bounded(RowBounds bounds);

        @Select("${sql}")
        IPage<Map<String, Object>> paged(IPage<?> page, String sql, int value);

        @Select("SELECT i.id, i.name, p.id AS p_id FROM item i LEFT JOIN part p ON p.item_id = i.id ORDER BY i.id, p.id")
        @ResultMap("Statements.prefixed")
        IPage<Kit> pagedKits(IPage<?> page);

        @Update("${sql}")
        int change(@Param("sql") String sql);

        @Delete("DELETE FROM item WHERE id = #{id}")
        boolean erase(int id);

        @Insert("INSERT INTO item (name) VALUES (#{name})")
        @Options(useGeneratedKeys = true, keyProperty = "id")
        int add(Item item);

        @Select("SELECT name FROM item WHERE id = #{id} + 1")
        Item selectById(java.io.Serializable id);

        Integer unbound();

        default Integer teaId() {
            return lone("tea");
        }
    }
}
