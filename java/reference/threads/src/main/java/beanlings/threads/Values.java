package beanlings.threads;

import static java.util.concurrent.TimeUnit.*;

import java.util.*;
import java.util.concurrent.*;
import java.util.concurrent.atomic.*;

/** What CopyOnWriteArrayList, LongAdder, the accumulating atomics, TimeUnit and a future's time-outs answer. */
final class Values extends Scenarios {
    static Map<String, String> all() {
        Values values = new Values();
        values.list();
        values.numbers();
        values.timeOuts();
        return values.outcomes;
    }

    private void list() {
        CopyOnWriteArrayList<String> list = new CopyOnWriteArrayList<>(List.of("a", "b"));
        gives("list: add", () -> list.add("c"));
        gives("list: add null", () -> list.add(null));
        does("list: add at the end", () -> list.add(4, "a"));
        does("list: add at the start", () -> list.add(0, "z"));
        does("list: add past the end", () -> list.add(7, "x"));
        gives("list: addIfAbsent", () -> list.addIfAbsent("a") + " " + list.addIfAbsent("d"));
        gives("list: addAll", () -> list.addAll(List.of()) + " " + list.addAll(List.of("e", "f")));
        gives("list: get", () -> list.get(1));
        gives("list: get past the end", () -> list.get(9));
        gives("list: get before the start", () -> list.get(-1));
        gives("list: set", () -> list.set(0, "y"));
        gives("list: set past the end", () -> list.set(9, "x"));
        gives("list: remove by index", () -> list.remove(2));
        gives("list: remove past the end", () -> list.remove(8));
        gives("list: remove an element", () -> list.remove("a") + " " + list.remove("x"));
        gives("list: search", () -> list.indexOf("a") + " " + list.indexOf("x") + " " + list.contains(null));
        gives("list: a loop that adds", () -> {
            StringJoiner seen = new StringJoiner(" ");
            for (String element : list) {
                seen.add(element);
                list.add(element);
            }
            return seen + ", then " + list.size();
        });
        Iterator<String> iterator = list.iterator();
        list.clear();
        gives("list: an iterator after clear", () -> iterator.hasNext() + " " + iterator.next() + " " + list.isEmpty());
        does("list: remove through an iterator", iterator::remove);
        gives("list: next at the end", () -> list.iterator().next());
    }

    private void numbers() {
        LongAdder adder = new LongAdder();
        adder.add(5);
        adder.increment();
        adder.increment();
        adder.decrement();
        gives("adder: sum", () -> adder.sum() + " " + adder.longValue());
        gives("adder: sumThenReset", () -> adder.sumThenReset() + " " + adder.sum());
        adder.add(1L << 31);
        gives("adder: intValue", adder::intValue);
        adder.reset();
        gives("adder: reset", adder::sum);
        AtomicInteger atomic = new AtomicInteger(10);
        gives("atomic: accumulateAndGet", () -> atomic.accumulateAndGet(3, (current, given) -> current - given));
        gives("atomic: getAndAccumulate", () -> atomic.getAndAccumulate(9, Math::max) + " " + atomic.get());
        for (TimeUnit unit : TimeUnit.values()) {
            gives("unit: " + unit, () -> unit.toNanos(90) + " " + unit.toMicros(90) + " " + unit.toMillis(90) + " "
                    + unit.toSeconds(-90) + " " + unit.toMinutes(90) + " " + unit.toHours(90) + " " + unit.toDays(90)
                    + " " + unit.convert(100, MINUTES));
        }
    }

    private void timeOuts() {
        gives("orTimeout: join", () -> new CompletableFuture<>().orTimeout(1, MILLISECONDS).join());
        gives("orTimeout: get", () -> new CompletableFuture<>().orTimeout(1, MILLISECONDS).get());
        gives("orTimeout: what a stage sees", () ->
                new CompletableFuture<>().orTimeout(1, MILLISECONDS).exceptionally(Waiting::names).join());
        CompletableFuture<String> prompt = new CompletableFuture<>();
        gives("orTimeout: the same future", () -> prompt.orTimeout(10, MINUTES) == prompt);
        gives("orTimeout: in time", () -> prompt.complete("v") + " " + prompt.join());
        gives("completeOnTimeout: late", () -> new CompletableFuture<>().completeOnTimeout("d", 1, MILLISECONDS).join());
        gives("completeOnTimeout: in time", () -> prompt.completeOnTimeout("d", 0, MILLISECONDS).join());
        gives("orTimeout: a task that has not started", () -> {
            List<Runnable> queue = new ArrayList<>();
            List<String> ran = new ArrayList<>();
            CompletableFuture.supplyAsync(() -> ran.add("task"), queue::add)
                    .orTimeout(1, MILLISECONDS).exceptionally(thrown -> false).join();
            queue.get(0).run();
            return "runs " + ran.size() + " times";
        });
    }
}
