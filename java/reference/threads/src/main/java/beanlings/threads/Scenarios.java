package beanlings.threads;

import static beanlings.threads.Waiting.names;

import java.util.*;
import java.util.concurrent.*;

/** Named outcomes, with the messages of exceptions. Each thread comes to rest before the scenario goes on. */
abstract class Scenarios {
    final Map<String, String> outcomes = new ConcurrentSkipListMap<>();

    void gives(String name, Callable<?> scenario) {
        try {
            outcomes.put(name, String.valueOf(scenario.call()));
        } catch (Exception e) {
            boolean hasOwnMessage = e.getMessage() != null && e.getCause() == null;
            outcomes.put(name, "throws " + names(e) + (hasOwnMessage ? ": " + e.getMessage() : ""));
        }
    }

    void does(String name, Waiting.Body scenario) {
        gives(name, () -> {
            scenario.run();
            return "returns";
        });
    }

    /** Runs a scenario on another thread, and returns once that has ended or waits. */
    Thread aside(String name, Callable<?> scenario) {
        return Waiting.stuckIn(() -> gives(name, scenario));
    }
}
