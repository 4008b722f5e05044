package shop;

import com.baomidou.mybatisplus.annotation.IdType;
import com.baomidou.mybatisplus.annotation.TableId;
import lombok.Data;

@Data
public class CartLine {
    @TableId(type = IdType.AUTO)
    private Long id;

    private String customer;
    private String product;
}
