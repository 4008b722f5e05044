package shop;

import com.baomidou.mybatisplus.annotation.IdType;
import com.baomidou.mybatisplus.annotation.TableField;
import com.baomidou.mybatisplus.annotation.TableId;
import com.baomidou.mybatisplus.annotation.TableName;
import java.util.List;
import lombok.Data;

@Data
@TableName(value = "parcels", autoResultMap = true)
public class Parcel {
    @TableId(type = IdType.AUTO)
    private Long id;

    private Status status;

    @TableField(typeHandler = TagsHandler.class)
    private List<String> tags;
}
