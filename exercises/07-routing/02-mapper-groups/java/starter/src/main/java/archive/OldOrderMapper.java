package archive;

import com.baomidou.mybatisplus.core.mapper.BaseMapper;

public interface OldOrderMapper extends BaseMapper<OldOrder> {}
