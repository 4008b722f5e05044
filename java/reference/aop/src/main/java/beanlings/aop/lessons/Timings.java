package beanlings.aop.lessons;

import java.util.LinkedHashMap;
import java.util.Map;

class Timings {
    final Map<String, Long> millis = new LinkedHashMap<>();

    void add(String method, long taken) {
        millis.merge(method, taken, Long::sum);
    }
}
