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
    public void insertFill(MetaObject entity) {}

    @Override
    public void updateFill(MetaObject entity) {}
}
