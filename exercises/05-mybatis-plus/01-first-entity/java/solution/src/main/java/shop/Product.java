package shop;

import com.baomidou.mybatisplus.annotation.TableField;
import com.baomidou.mybatisplus.annotation.TableId;
import com.baomidou.mybatisplus.annotation.TableName;
import lombok.Data;

@Data
@TableName("t_goods")
public class Product {
    @TableId("goods_no")
    private Long id;

    @TableField("title")
    private String name;

    private Integer unitPrice;

    @TableField(select = false)
    private Integer costPrice;

    @TableField(exist = false)
    private String badge;
}
