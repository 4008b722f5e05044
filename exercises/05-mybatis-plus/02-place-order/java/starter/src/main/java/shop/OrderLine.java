package shop;

import com.baomidou.mybatisplus.annotation.IdType;
import com.baomidou.mybatisplus.annotation.TableId;
import lombok.Data;

@Data
public class OrderLine {
    @TableId(type = IdType.AUTO)
    private Long id;

    private Long orderId;
    private String product;
}
