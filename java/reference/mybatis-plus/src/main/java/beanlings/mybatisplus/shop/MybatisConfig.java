package beanlings.mybatisplus.shop;

import com.baomidou.mybatisplus.core.handlers.MetaObjectHandler;
import com.baomidou.mybatisplus.extension.plugins.MybatisPlusInterceptor;
import com.baomidou.mybatisplus.extension.plugins.inner.BlockAttackInnerInterceptor;
import java.time.LocalDateTime;
import org.apache.ibatis.reflection.MetaObject;
import org.springframework.context.annotation.Bean;

class MybatisConfig {
    // #region block-attack
    @Bean
    MybatisPlusInterceptor interceptor() {
        var interceptor = new MybatisPlusInterceptor();
        interceptor.addInnerInterceptor(new BlockAttackInnerInterceptor());
        return interceptor;
    }
    // #endregion

    abstract static class Timestamps implements MetaObjectHandler {
        // #region insert-fill
        @Override
        public void insertFill(MetaObject entity) {
            var now = LocalDateTime.now();
            strictInsertFill(entity, "createdAt", LocalDateTime.class, now);
            strictInsertFill(entity, "updatedAt", LocalDateTime.class, now);
        }
        // #endregion
    }
}
