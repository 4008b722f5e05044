package beanlings.threads;

import static beanlings.threads.Chains.outcome;
import static beanlings.threads.Waiting.names;
import static java.util.concurrent.CompletableFuture.completedFuture;

import java.util.*;
import java.util.concurrent.*;

/** Each stage of CompletableFuture in each form, on sources that end before or after it is added. */
final class Stages {
    private static final List<String> OF_ONE = List.of(
            "thenApply", "thenAccept", "thenRun", "thenCompose",
            "handle", "whenComplete", "exceptionally", "exceptionallyCompose");
    private static final List<String> OF_TWO = List.of(
            "thenCombine", "thenAcceptBoth", "runAfterBoth", "applyToEither", "acceptEither", "runAfterEither");
    private static final List<String> SOURCES = List.of("completed", "failed", "completedLater", "failedLater");
    /** "plain" is the form without Async. The others name the executor of the Async form. */
    private static final List<String> FORMS = List.of("plain", "direct", "rejecting");
    /** "cancelled" cancels the stage's own future before any late source ends. */
    private static final List<String> FATES = List.of("returns", "throws", "cancelled");

    record Case(String stage, String form, String fate, String source, String other, List<String> saw, String ends) {}

    private final List<String> saw = new ArrayList<>();
    private final String fate;

    private Stages(String fate) {
        this.fate = fate;
    }

    static List<Case> all() {
        List<Case> cases = new ArrayList<>();
        for (String form : FORMS) {
            for (String fate : form.equals("rejecting") ? List.of("returns") : FATES) {
                for (String source : SOURCES) {
                    OF_ONE.forEach(stage -> cases.add(new Stages(fate).run(stage, form, source, "unused")));
                    for (String other : SOURCES) {
                        OF_TWO.forEach(stage -> cases.add(new Stages(fate).run(stage, form, source, other)));
                    }
                }
            }
        }
        return cases;
    }

    private Case run(String stage, String form, String source, String other) {
        CompletableFuture<String> mine = new CompletableFuture<>();
        CompletableFuture<String> theirs = new CompletableFuture<>();
        end(mine, source, "", "a", new IllegalStateException());
        end(theirs, other, "", "b", new NullPointerException());
        Executor executor = task -> {
            if (form.equals("rejecting")) {
                throw new RejectedExecutionException();
            }
            saw.add("executor");
            task.run();
        };
        CompletableFuture<?> next = form.equals("plain") ? plain(stage, mine, theirs) : async(stage, mine, theirs, executor);
        if (fate.equals("cancelled")) {
            next.cancel(true);
        }
        end(theirs, other, "Later", "b", new NullPointerException());
        end(mine, source, "Later", "a", new IllegalStateException());
        String ends = outcome(next.handle((value, thrown) -> value + " or " + names(thrown))::join);
        return new Case(stage, form, fate, source, other, saw, ends);
    }

    private static void end(CompletableFuture<String> future, String kind, String when, String value, Exception thrown) {
        if (kind.equals("completed" + when)) {
            future.complete(value);
        } else if (kind.equals("failed" + when)) {
            future.completeExceptionally(thrown);
        }
    }

    private CompletableFuture<?> plain(String stage, CompletableFuture<String> mine, CompletableFuture<String> theirs) {
        return switch (stage) {
            case "thenApply" -> mine.thenApply(this::call);
            case "thenAccept" -> mine.thenAccept(this::call);
            case "thenRun" -> mine.thenRun(this::call);
            case "thenCompose" -> mine.thenCompose(value -> completedFuture(call(value)));
            case "handle" -> mine.handle(this::call);
            case "whenComplete" -> mine.whenComplete(this::call);
            case "exceptionally" -> mine.exceptionally(this::call);
            case "exceptionallyCompose" -> mine.exceptionallyCompose(thrown -> completedFuture(call(thrown)));
            case "thenCombine" -> mine.thenCombine(theirs, this::call);
            case "thenAcceptBoth" -> mine.thenAcceptBoth(theirs, this::call);
            case "runAfterBoth" -> mine.runAfterBoth(theirs, this::call);
            case "applyToEither" -> mine.applyToEither(theirs, this::call);
            case "acceptEither" -> mine.acceptEither(theirs, this::call);
            default -> mine.runAfterEither(theirs, this::call);
        };
    }

    private CompletableFuture<?> async(
            String stage, CompletableFuture<String> mine, CompletableFuture<String> theirs, Executor executor) {
        return switch (stage) {
            case "thenApply" -> mine.thenApplyAsync(this::call, executor);
            case "thenAccept" -> mine.thenAcceptAsync(this::call, executor);
            case "thenRun" -> mine.thenRunAsync(this::call, executor);
            case "thenCompose" -> mine.thenComposeAsync(value -> completedFuture(call(value)), executor);
            case "handle" -> mine.handleAsync(this::call, executor);
            case "whenComplete" -> mine.whenCompleteAsync(this::call, executor);
            case "exceptionally" -> mine.exceptionallyAsync(this::call, executor);
            case "exceptionallyCompose" -> mine.exceptionallyComposeAsync(thrown -> completedFuture(call(thrown)), executor);
            case "thenCombine" -> mine.thenCombineAsync(theirs, this::call, executor);
            case "thenAcceptBoth" -> mine.thenAcceptBothAsync(theirs, this::call, executor);
            case "runAfterBoth" -> mine.runAfterBothAsync(theirs, this::call, executor);
            case "applyToEither" -> mine.applyToEitherAsync(theirs, this::call, executor);
            case "acceptEither" -> mine.acceptEitherAsync(theirs, this::call, executor);
            default -> mine.runAfterEitherAsync(theirs, this::call, executor);
        };
    }

    /** Stands for every function that a stage is given, and notes its arguments. */
    private String call(Object... arguments) {
        StringJoiner text = new StringJoiner(", ", "f(", ")");
        for (Object argument : arguments) {
            text.add(argument instanceof Throwable thrown ? names(thrown) : String.valueOf(argument));
        }
        saw.add(text.toString());
        if (fate.equals("throws")) {
            throw new IllegalArgumentException();
        }
        return text.toString();
    }
}
