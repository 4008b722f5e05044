package beanlings.threads;

import static beanlings.threads.Waiting.names;
import static java.util.concurrent.CompletableFuture.*;

import java.util.*;
import java.util.concurrent.*;

/** Every chain of up to two stages on every kind of source: what the stages saw, and what join and get give. */
final class Chains {
    private static final List<String> SOURCES =
            List.of("supplies", "throws", "failed", "completedLater", "failedLater", "cancelledLater");
    private static final List<String> STAGES = List.of(
            "apply", "applyThrows", "applyAsync", "accept", "compose", "composeFailed", "combine", "combineFailed",
            "exceptionally", "exceptionallyThrows", "handle", "whenComplete", "whenCompleteThrows", "allOf", "anyOf");

    record Case(String source, List<String> stages, List<String> saw, String join, String get) {}

    static List<Case> all() {
        List<Case> cases = new ArrayList<>();
        for (String source : SOURCES) {
            cases.add(run(source, List.of()));
            for (String first : STAGES) {
                cases.add(run(source, List.of(first)));
                for (String second : STAGES) {
                    cases.add(run(source, List.of(first, second)));
                }
            }
        }
        return cases;
    }

    private static Case run(String source, List<String> stages) {
        List<String> saw = new CopyOnWriteArrayList<>();
        CompletableFuture<String> first = switch (source) {
            case "supplies" -> supplyAsync(() -> "v");
            case "throws" -> supplyAsync(() -> raise(new IllegalStateException()));
            case "failed" -> failedFuture(new IllegalStateException());
            default -> new CompletableFuture<>();
        };
        CompletableFuture<String> last = first;
        for (String stage : stages) {
            last = add(last, stage, saw);
        }
        switch (source) {
            case "completedLater" -> first.complete("v");
            case "failedLater" -> first.completeExceptionally(new IllegalStateException());
            case "cancelledLater" -> first.cancel(true);
            default -> { }
        }
        return new Case(source, stages, saw, outcome(last::join), outcome(last::get));
    }

    private static CompletableFuture<String> add(CompletableFuture<String> future, String stage, List<String> saw) {
        RuntimeException own = new IllegalArgumentException();
        return switch (stage) {
            case "apply" -> future.thenApply(value -> value + "a");
            case "applyThrows" -> future.thenApply(value -> raise(own));
            case "applyAsync" -> future.thenApplyAsync(value -> value + "s");
            case "accept" -> future.thenAccept(value -> saw.add(value)).thenApply(String::valueOf);
            case "compose" -> future.thenCompose(value -> supplyAsync(() -> value + "c"));
            case "composeFailed" -> future.thenCompose(value -> failedFuture(own));
            case "combine" -> future.thenCombine(completedFuture("o"), (mine, theirs) -> mine + theirs);
            case "combineFailed" -> future.thenCombine(failedFuture(own), (mine, theirs) -> mine + theirs);
            case "exceptionally" -> future.exceptionally(thrown -> "recovered from " + names(thrown));
            case "exceptionallyThrows" -> future.exceptionally(thrown -> raise(own));
            case "handle" -> future.handle((value, thrown) -> value + " or " + names(thrown));
            case "whenComplete" -> future.whenComplete((value, thrown) -> saw.add(value + " or " + names(thrown)));
            case "whenCompleteThrows" -> future.whenComplete((value, thrown) -> raise(own));
            case "allOf" -> allOf(completedFuture("o"), future).thenApply(String::valueOf);
            default -> anyOf(new CompletableFuture<>(), future).thenApply(String::valueOf);
        };
    }

    private static String raise(RuntimeException thrown) {
        throw thrown;
    }

    static String outcome(Callable<?> call) {
        try {
            return String.valueOf(call.call());
        } catch (Exception e) {
            return "throws " + names(e);
        }
    }
}
