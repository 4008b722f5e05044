package shop;

import java.sql.Statement;
import lombok.RequiredArgsConstructor;
import org.apache.ibatis.executor.statement.StatementHandler;
import org.apache.ibatis.plugin.Interceptor;
import org.apache.ibatis.plugin.Intercepts;
import org.apache.ibatis.plugin.Invocation;
import org.apache.ibatis.plugin.Signature;
import org.apache.ibatis.session.ResultHandler;
import org.springframework.stereotype.Component;

@Component
@Intercepts({
    @Signature(type = StatementHandler.class, method = "query",
            args = {Statement.class, ResultHandler.class}),
    @Signature(type = StatementHandler.class, method = "update",
            args = Statement.class)
})
@RequiredArgsConstructor
public class SlowSql implements Interceptor {
    private final SlowLog log;

    @Override
    public Object intercept(Invocation invocation) throws Throwable {
        var handler = (StatementHandler) invocation.getTarget();
        long start = System.currentTimeMillis();
        try {
            return invocation.proceed();
        } finally {
            long millis = System.currentTimeMillis() - start;
            if (millis >= 200) {
                log.record(handler.getBoundSql().getSql(), millis);
            }
        }
    }
}
