package shop;

import com.baomidou.mybatisplus.annotation.IdType;
import com.baomidou.mybatisplus.annotation.TableId;
import com.baomidou.mybatisplus.annotation.TableName;
import java.util.List;
import lombok.Data;

@Data
@TableName("parcels")
public class Parcel {
    @TableId(type = IdType.AUTO)
    private Long id;

    private Status status;
    private List<String> tags;
}
