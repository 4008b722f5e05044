package beanlings.mybatisplus.probe;

import com.baomidou.mybatisplus.annotation.EnumValue;
import com.baomidou.mybatisplus.annotation.FieldFill;
import com.baomidou.mybatisplus.annotation.FieldStrategy;
import com.baomidou.mybatisplus.annotation.IdType;
import com.baomidou.mybatisplus.annotation.OrderBy;
import com.baomidou.mybatisplus.annotation.TableField;
import com.baomidou.mybatisplus.annotation.TableId;
import com.baomidou.mybatisplus.annotation.TableLogic;
import com.baomidou.mybatisplus.annotation.TableName;
import com.baomidou.mybatisplus.annotation.Version;
import com.baomidou.mybatisplus.extension.activerecord.Model;
import com.baomidou.mybatisplus.extension.handlers.JacksonTypeHandler;
import java.util.Date;
import java.util.List;
import java.util.Map;
import lombok.Getter;
import lombok.RequiredArgsConstructor;
import lombok.Setter;

/** Entities that exist to reach each annotation. test/kit/mybatis-plus/probe/entities.ts has their twins. */
public final class Entities {
    private Entities() {}

    public enum Size { SMALL, LARGE }

    @RequiredArgsConstructor
    public enum Grade {
        PLAIN(10),
        FINE(20);

        @EnumValue private final int code;
    }

    @Getter
    @Setter
    @TableName("item")
    public static class Item {
        @TableId(type = IdType.AUTO) private Integer id;
        private String name;
        private Integer price;
        private String note;
        private Integer version;
        private Integer deleted;
        private Date createdAt;
        private Date updatedAt;
    }

    @Getter
    @Setter
    @TableName("item")
    public static class VersionedItem {
        @TableId(type = IdType.AUTO) private Integer id;
        private String name;
        private Integer price;
        private String note;
        @Version private Integer version;
        private Integer deleted;
        private Date createdAt;
        private Date updatedAt;
    }

    @Getter
    @Setter
    @TableName("item")
    public static class FilledItem {
        @TableId(type = IdType.AUTO) private Integer id;
        private String name;
        private Integer price;
        private String note;
        private Integer version;
        private Integer deleted;
        @TableField(fill = FieldFill.INSERT) private Date createdAt;
        @TableField(fill = FieldFill.INSERT_UPDATE) private Date updatedAt;
    }

    @Getter
    @Setter
    @TableName("item")
    public static class FullItem extends Model<FullItem> {
        @TableId(type = IdType.AUTO) private Integer id;
        private String name;
        private Integer price;
        private String note;
        @Version private Integer version;
        private Integer deleted;
        @TableField(fill = FieldFill.INSERT) private Date createdAt;
        @TableField(fill = FieldFill.INSERT_UPDATE) private Date updatedAt;
    }

    @Getter
    @Setter
    @TableName(value = "legacy", keepGlobalPrefix = true, excludeProperty = "cached")
    public static class Legacy {
        @TableId(value = "item_no", type = IdType.INPUT) private Integer number;
        @OrderBy(sort = 2) @TableField("title") private String name;
        @OrderBy(asc = true, sort = 1) @TableField("`rank`") private Integer rank;
        @TableField(select = false) private String secret;
        @TableField(update = "%s+1") private Integer hits;
        @TableField(updateStrategy = FieldStrategy.ALWAYS) private String memo;
        @TableField(insertStrategy = FieldStrategy.NOT_EMPTY, updateStrategy = FieldStrategy.NEVER) private String origin;
        @TableField(exist = false) private String label;
        private String cached;
    }

    @Getter
    @Setter
    public static class Identified {
        private Long id;
    }

    @Getter
    @Setter
    public static class OrderLine extends Identified {
        private Integer unitPrice;
        private String skuID;
        private String address2;
    }

    @Getter
    @Setter
    @TableName("keyed")
    public static class LongKey {
        @TableId private Long id;
        private String label;
    }

    @Getter
    @Setter
    @TableName("keyed")
    public static class IntegerKey {
        @TableId private Integer id;
        private String label;
    }

    @Getter
    @Setter
    @TableName("keyed")
    public static class StringKey {
        @TableId(type = IdType.ASSIGN_ID) private String id;
        private String label;
    }

    @Getter
    @Setter
    @TableName("keyed")
    public static class UuidKey {
        @TableId(type = IdType.ASSIGN_UUID) private String id;
        private String label;
    }

    @Getter
    @Setter
    @TableName("keyed")
    public static class InputKey {
        @TableId(type = IdType.INPUT) private Long id;
        private String label;
    }

    @Getter
    @Setter
    @TableName("keyed")
    public static class NoKey {
        private String label;
    }

    @Getter
    @Setter
    @TableName("typed")
    public static class Typed {
        @TableId(type = IdType.AUTO) private Integer id;
        private Size size;
        private Grade grade;
        private Boolean active;
        @TableField(typeHandler = TagsHandler.class) private List<String> tags;
        @TableField(typeHandler = JacksonTypeHandler.class) private Map<String, Object> extra;
    }

    @Getter
    @Setter
    @TableName(value = "typed", autoResultMap = true)
    public static class MappedTyped extends Typed {}

    @Getter
    @Setter
    @TableName("stamped")
    public static class NullMarked {
        private Integer id;
        private String label;
        @TableLogic(value = "null", delval = "id") private Integer gone;
    }

    @Getter
    @Setter
    @TableName("stamped")
    public static class TextMarked {
        private Integer id;
        private String label;
        @TableLogic(value = "N", delval = "Y") private String state;
    }

    @Getter
    @Setter
    public static class Kit {
        private Integer id;
        private String name;
        private Integer price;
        private List<Part> parts;
    }

    @Getter
    @Setter
    public static class Part {
        private Integer id;
        private Integer itemId;
        private String name;
        private Kit kit;
    }
}
