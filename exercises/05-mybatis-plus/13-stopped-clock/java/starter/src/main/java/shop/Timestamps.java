package shop;

import com.baomidou.mybatisplus.core.handlers.MetaObjectHandler;
import java.time.LocalDateTime;
import org.apache.ibatis.reflection.MetaObject;
import org.springframework.stereotype.Component;

@Component
public class Timestamps implements MetaObjectHandler {
    @Override
    public void insertFill(MetaObject entity) {
        strictInsertFill(entity, "createdAt", LocalDateTime.class, LocalDateTime.now());
    }

    @Override
    public void updateFill(MetaObject entity) {
        strictUpdateFill(entity, "updatedAt", LocalDateTime.class, LocalDateTime.now());
    }
}
