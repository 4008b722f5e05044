package beanlings.routing.archive;

import com.baomidou.mybatisplus.annotation.TableName;
import com.baomidou.mybatisplus.core.mapper.BaseMapper;
import org.apache.ibatis.annotations.Select;

public interface MarkMapper extends BaseMapper<MarkMapper.Mark> {
    @TableName("marks")
    class Mark {
        Integer mark;
    }

    @Select("SELECT name FROM whoami")
    String who();
}
