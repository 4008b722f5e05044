package archive;

import com.baomidou.mybatisplus.annotation.TableId;
import com.baomidou.mybatisplus.annotation.TableName;
import lombok.Data;

@Data
@TableName("orders")
public class OldOrder {
    @TableId
    private Long id;

    private Integer total;
}
