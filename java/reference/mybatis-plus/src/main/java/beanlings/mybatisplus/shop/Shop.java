package beanlings.mybatisplus.shop;

import com.baomidou.mybatisplus.annotation.EnumValue;
import com.baomidou.mybatisplus.annotation.FieldFill;
import com.baomidou.mybatisplus.annotation.TableField;
import com.baomidou.mybatisplus.annotation.TableLogic;
import com.baomidou.mybatisplus.annotation.TableName;
import com.baomidou.mybatisplus.annotation.Version;
import com.baomidou.mybatisplus.core.mapper.BaseMapper;
import com.baomidou.mybatisplus.extension.handlers.JacksonTypeHandler;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Map;
import lombok.Data;
import lombok.RequiredArgsConstructor;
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

    // #region enum
    @RequiredArgsConstructor
    public enum Size {
        SMALL("S"), LARGE("L");

        @EnumValue
        private final String letter;
    }
    // #endregion
}
