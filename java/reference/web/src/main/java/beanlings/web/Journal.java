package beanlings.web;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

/** What the application did during one request. */
public final class Journal {
    static final List<String> steps = new CopyOnWriteArrayList<>();
    static volatile String exception;

    public static void log(String step) {
        steps.add(step);
    }
}
