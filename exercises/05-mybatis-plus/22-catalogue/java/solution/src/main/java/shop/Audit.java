package shop;

import com.baomidou.mybatisplus.core.handlers.MetaObjectHandler;
import lombok.RequiredArgsConstructor;
import org.apache.ibatis.reflection.MetaObject;
import org.springframework.stereotype.Component;

@Component
@RequiredArgsConstructor
public class Audit implements MetaObjectHandler {
    private final CurrentUser user;

    @Override
    public void insertFill(MetaObject entity) {
        setFieldValByName("createdBy", user.getName(), entity);
        updateFill(entity);
    }

    @Override
    public void updateFill(MetaObject entity) {
        setFieldValByName("updatedBy", user.getName(), entity);
    }
}
