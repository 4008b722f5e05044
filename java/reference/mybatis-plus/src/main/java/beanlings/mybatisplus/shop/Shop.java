package beanlings.mybatisplus.shop;

import beanlings.mybatisplus.probe.TagsHandler;
import com.baomidou.mybatisplus.annotation.*;
import com.baomidou.mybatisplus.core.mapper.BaseMapper;
import com.baomidou.mybatisplus.extension.activerecord.Model;
import com.baomidou.mybatisplus.extension.handlers.JacksonTypeHandler;
import com.fasterxml.jackson.databind.annotation.JsonSerialize;
import com.fasterxml.jackson.databind.ser.std.ToStringSerializer;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Map;
import lombok.Data;
import lombok.Getter;
import lombok.RequiredArgsConstructor;
import lombok.Setter;
import org.apache.ibatis.annotations.Mapper;

/** The entities that the lessons show. */
public final class Shop {
    private Shop() {}

    // #region coupon
    @Data // Lombok writes the getters and setters
    public static class Coupon {
        private Long id;
        @TableField("title") private String name;
        private Integer minTotal;
    }

    @Mapper
    public interface CouponMapper extends BaseMapper<Coupon> {}
    // #endregion

    @Data
    public static class Campaign {
        private Long id;
        private String name;
        private List<Coupon> coupons;
    }

    @Data
    public static class Receipt {
        // #region id-as-text
        @TableId(type = IdType.ASSIGN_ID)
        @JsonSerialize(using = ToStringSerializer.class)
        private Long id;
        // #endregion
    }

    @Data
    @TableName("orders")
    public static class Order {
        @TableId(type = IdType.AUTO) private Integer id;
        private String customer;
        @TableField(exist = false) private List<OrderLine> lines;
    }

    @Data
    public static class OrderLine {
        @TableId(type = IdType.AUTO) private Integer id;
        private Integer orderId;
        private String product;
    }

    @Data
    public static class Customer {
        @TableId(type = IdType.AUTO) private Long id;
        private String email;
        // #region deleted-id
        @TableLogic(value = "0", delval = "id")
        private Long deleted;
        // #endregion
    }

    @Data
    @TableName("products")
    public static class Product {
        @TableId(type = IdType.AUTO) private Integer id;
        private String name;
        private String brand;
        private String category;
        private Integer price;
        private Integer stock;
        // #region version
        @Version
        private Integer version;
        // #endregion
        // #region logic
        @TableLogic
        private Integer deleted;
        // #endregion
        // #region fill
        @TableField(fill = FieldFill.INSERT)
        private LocalDateTime createdAt;

        @TableField(fill = FieldFill.INSERT_UPDATE)
        private LocalDateTime updatedAt;
        // #endregion
    }

    // #region json
    @Data
    @TableName(value = "banners", autoResultMap = true)
    public static class Banner {
        private Long id;

        @TableField(typeHandler = JacksonTypeHandler.class)
        private Map<String, Object> style;
    }
    // #endregion

    // #region parcel
    @RequiredArgsConstructor
    public enum Status {
        NEW(10), PAID(20), SENT(40);

        @EnumValue private final int code;
    }

    @Data
    @TableName(value = "parcels", autoResultMap = true)
    public static class Parcel {
        @TableId(type = IdType.AUTO) private Integer id;
        private Status status;

        @TableField(typeHandler = TagsHandler.class)
        private List<String> tags;
    }
    // #endregion

    @Getter
    @Setter
    public static class ImportLog extends Model<ImportLog> {
        @TableId(type = IdType.AUTO) private Integer id;
        private Integer products;
    }
}
