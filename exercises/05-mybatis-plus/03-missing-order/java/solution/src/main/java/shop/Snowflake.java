package shop;

import com.baomidou.mybatisplus.core.incrementer.IdentifierGenerator;
import org.springframework.stereotype.Component;

@Component
public class Snowflake implements IdentifierGenerator {
    private static final long EPOCH = 1288834974657L;

    private long worker = 5; // each machine is given its own
    private long last = -1;
    private long sequence;

    @Override
    public synchronized Long nextId(Object entity) {
        long now = System.currentTimeMillis();
        if (now < last) {
            throw new IllegalStateException("The clock moved backwards");
        }
        sequence = now == last ? sequence + 1 : 0;
        if (sequence > 4095) {
            throw new IllegalStateException("This millisecond is used up");
        }
        last = now;
        return (now - EPOCH) << 22 | worker << 12 | sequence;
    }
}
