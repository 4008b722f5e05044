package shop;

import com.baomidou.mybatisplus.annotation.TableName;
import lombok.Data;

@Data
@TableName("products")
public class Product {
    private Long productNo;
    private String name;
    private Integer unitPrice;
    private String createdBy;
    private String updatedBy;
    private Integer deleted;
}
