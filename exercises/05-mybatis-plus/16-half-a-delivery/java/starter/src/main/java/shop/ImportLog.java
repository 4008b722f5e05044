package shop;

import com.baomidou.mybatisplus.annotation.IdType;
import com.baomidou.mybatisplus.annotation.TableId;
import lombok.Getter;
import lombok.Setter;

@Getter
@Setter
public class ImportLog {
    @TableId(type = IdType.AUTO)
    private Long id;

    private Integer products;
}
