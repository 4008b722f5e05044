package shop;

import com.baomidou.mybatisplus.core.incrementer.IdentifierGenerator;
import org.springframework.stereotype.Component;

@Component
public class Snowflake implements IdentifierGenerator {
    private static final long EPOCH = 1288834974657L;

    private long worker = 5; // each machine is given its own

    @Override
    public synchronized Long nextId(Object entity) {
        long now = System.currentTimeMillis();
        return (now - EPOCH) << 22;
    }
}
