package shop;

import com.baomidou.mybatisplus.annotation.IdType;
import com.baomidou.mybatisplus.annotation.TableId;
import com.baomidou.mybatisplus.extension.activerecord.Model;
import lombok.Getter;
import lombok.Setter;

@Getter
@Setter
public class ImportLog extends Model<ImportLog> {
    @TableId(type = IdType.AUTO)
    private Long id;

    private Integer products;
}
