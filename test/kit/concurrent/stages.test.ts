import { recording } from "beanlings/check";
import {
  CompletableFuture,
  type Executor,
  IllegalArgumentException,
  IllegalStateException,
  NullPointerException,
  RejectedExecutionException,
  Thread,
} from "beanlings/concurrent";
import { expect, test } from "vitest";
import { runTask } from "../../../src/kit/concurrent/thread.ts";
import { names, plainRun } from "./plain-run.ts";

interface Case {
  stage: string;
  form: "plain" | "direct" | "rejecting";
  fate: "returns" | "throws" | "cancelled";
  source: string;
  other: string;
}

/** The twin of Stages.run. */
async function run(given: Case): Promise<unknown> {
  const { stage, form, fate, source, other } = given;
  const saw: string[] = [];
  const call = (...args: unknown[]): unknown => {
    const text = `f(${args.map((arg) => (arg instanceof Error ? names(arg) : String(arg))).join(", ")})`;
    saw.push(text);
    if (fate === "throws") throw new IllegalArgumentException();
    return stage.endsWith("Compose") ? CompletableFuture.completedFuture(text) : text;
  };
  const executor: Executor = {
    async execute(task) {
      if (form === "rejecting") throw new RejectedExecutionException();
      saw.push("executor");
      await runTask(task);
    },
  };
  const [mine, theirs] = [new CompletableFuture<string>(), new CompletableFuture<string>()];
  const end = async (when: "" | "Later"): Promise<void> => {
    if (other === `completed${when}`) await theirs.complete("b");
    if (other === `failed${when}`) await theirs.completeExceptionally(new NullPointerException());
    if (source === `completed${when}`) await mine.complete("a");
    if (source === `failed${when}`) await mine.completeExceptionally(new IllegalStateException());
  };

  await end("");
  const args = other === "unused" ? [call] : [theirs, call];
  const next: CompletableFuture<unknown> =
    form === "plain"
      ? Reflect.get(mine, stage).call(mine, ...args)
      : Reflect.get(mine, `${stage}Async`).call(mine, ...args, executor);
  if (fate === "cancelled") await next.cancel(true);
  await end("Later");
  const ends = await next.handle((value, thrown) => `${value} or ${names(thrown)}`).join();
  return { ...given, saw, ends };
}

test("each stage calls its function and its executor when CompletableFuture does, and ends alike", async () => {
  const cases = recording<Case[]>("threads/stages");
  expect(cases).toHaveLength(896);
  for (const recorded of cases) expect(await plainRun(() => run(recorded))).toEqual(recorded);
});

test("without an executor, an Async stage leaves the caller's thread", async () => {
  const where = () => CompletableFuture.completedFuture(Thread.currentThread().getName());
  const done = CompletableFuture.completedFuture(1);
  expect(await plainRun(() => done.thenCompose(where).join())).toBe("main");
  expect(await plainRun(() => done.thenComposeAsync(where).join())).toBe("commonPool-worker-1");
});
