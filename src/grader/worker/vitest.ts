import { setImmediate } from "node:timers/promises";
import { startTests, type VitestRunnerConfig } from "@vitest/runner";
import { getTests } from "@vitest/runner/utils";

const CONFIG: VitestRunnerConfig = {
  root: process.cwd(),
  name: undefined,
  setupFiles: [],
  passWithNoTests: false,
  testNamePattern: undefined,
  allowOnly: true,
  sequence: { seed: 0, hooks: "stack", setupFiles: "list" },
  chaiConfig: undefined,
  maxConcurrency: 5,
  // The host enforces the deadline from outside, where an endless loop cannot block it.
  testTimeout: 0,
  hookTimeout: 0,
  retry: 0,
  includeTaskLocation: false,
  tags: [],
  tagsFilter: undefined,
  strictTags: false,
};

export interface VitestResult {
  /** The state of each test, in order. */
  readonly states: readonly string[];
  /** What was thrown outside the tests. */
  readonly errors: readonly unknown[];
}

/** Has vitest's runner collect the tests that `importFile` declares, and run them. */
export async function runVitest(file: string, importFile: () => Promise<void>): Promise<VitestResult> {
  // `expect` and `vi` look for the state of vitest's own worker.
  Object.defineProperty(globalThis, "__vitest_worker__", { value: { config: CONFIG, filepath: file } });
  const uncaught: unknown[] = [];
  process.on("uncaughtException", (error) => uncaught.push(error));
  process.on("unhandledRejection", (reason) => uncaught.push(reason));

  const files = await startTests([file], { config: CONFIG, importFile });
  // Node reports a rejection that nobody handled only when the event loop turns.
  await setImmediate();
  return {
    states: getTests(files).map(({ result }) => result?.state ?? "skip"),
    errors: [...uncaught, ...files.flatMap(({ result }) => result?.errors ?? [])],
  };
}
