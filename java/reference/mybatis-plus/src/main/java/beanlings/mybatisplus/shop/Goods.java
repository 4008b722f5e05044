package beanlings.mybatisplus.shop;

import com.baomidou.mybatisplus.annotation.TableField;
import com.baomidou.mybatisplus.annotation.TableId;
import com.baomidou.mybatisplus.annotation.TableName;
import lombok.Data;

final class Goods {
    // #region entity
    @Data
    @TableName("t_goods")
    public static class Product {
        @TableId("goods_no") private Integer id;
        @TableField("title") private String name;
        private Integer unitPrice;
        @TableField(select = false) private Integer costPrice;
        @TableField(exist = false) private String badge;
    }
    // #endregion
}
