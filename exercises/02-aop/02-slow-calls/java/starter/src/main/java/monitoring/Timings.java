package monitoring;

import java.util.ArrayList;
import java.util.List;
import org.springframework.stereotype.Component;

@Component
public class Timings {
    private final List<String> lines = new ArrayList<>();

    public void add(String method, long millis) {
        lines.add(method + " " + millis + " ms");
    }
}
