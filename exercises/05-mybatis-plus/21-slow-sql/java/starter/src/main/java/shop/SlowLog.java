package shop;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.springframework.stereotype.Component;

@Component
public class SlowLog {
    public record Entry(String sql, long millis) {}

    private final List<Entry> entries = new CopyOnWriteArrayList<>();

    public void record(String sql, long millis) {
        entries.add(new Entry(sql, millis));
    }

    public List<Entry> getEntries() {
        return List.copyOf(entries);
    }
}
