import type { TestRunResult } from "vitest/node";
import { describeError } from "../describe-error.ts";
import type { Jvm } from "../java/jvm.ts";
import type { Job } from "../job.ts";
import type { Assignment, Preparation } from "../protocol.ts";
import type { Finding, Verdict } from "../verdict.ts";
import { explainLoadFailure } from "./load-failures.ts";
import { blameMissingExport } from "./missing-exports.ts";
import { RunLog, type VitestOutcome } from "./run-log.ts";
import type { WarmVitest } from "./warm-vitest.ts";
import { type WorkerEvent, WorkerProcess } from "./worker-process.ts";

/** A vitest run that starts ahead of its job: the worker loads the kit, then waits for `grade`. */
export class Run {
  private worker: WorkerProcess | undefined;
  private state: "loading" | "ready" | "over" = "loading";
  private lastWords = "";
  private listener: (event: WorkerEvent) => void = () => undefined;
  private readonly result: Promise<TestRunResult | undefined>;
  /** Settles when the worker waits for its job, or has died. */
  private readonly loaded: Promise<void>;

  constructor(
    vitest: WarmVitest,
    private readonly stageFolder: string,
    readonly preparation: Preparation,
  ) {
    let settle = (): void => undefined;
    const readyOrDead = new Promise<void>((resolve) => {
      settle = resolve;
    });
    this.result = vitest.run(() => {
      if (this.state === "over") return undefined;
      this.worker = new WorkerProcess(stageFolder, preparation);
      this.worker.onEvent = (event) => {
        this.follow(event);
        if (this.state !== "loading") settle();
      };
      return this.worker;
    });
    this.loaded = Promise.race([readyOrDead, this.result]).then(() => undefined);
  }

  get isOver(): boolean {
    return this.state === "over";
  }

  /** Settles once the worker is ready. Throws if it could not even start. */
  async whenReady(): Promise<void> {
    await this.loaded;
    if (this.state === "ready") return;
    const reasons = this.state === "loading" ? outcomeOf(await this.result, this.stageFolder).strayErrors : [];
    const why = [...reasons.map(({ message }) => message), this.lastWords].join("\n");
    throw new Error(`The grader's worker did not start. ${why}`.trim());
  }

  /** Resolves to undefined if `signal` aborts the run first. */
  grade(
    job: Job,
    assignment: Assignment,
    signal: AbortSignal,
    onProgress: (text: string) => void,
    jvm?: Jvm,
  ): Promise<Verdict | undefined> {
    const log = new RunLog();
    return new Promise((resolve, reject) => {
      const end = (verdict: Verdict | undefined): void => {
        clearTimeout(deadline);
        this.discard();
        resolve(verdict && !jvm ? blameMissingExport(job, verdict) : verdict);
      };
      const stop = (finding: Finding): void => end(log.stopped(finding));
      const deadline = setTimeout(() => stop(log.timedOut(job.deadlineSeconds)), job.deadlineSeconds * 1000);
      const complete = (): void => {
        this.listener = () => undefined;
        this.result.then((result) => end(log.completed(outcomeOf(result, assignment.sourceFolder))), reject);
      };
      signal.addEventListener("abort", () => end(undefined));

      this.listener = (event) => {
        const finding = log.note(event);
        if (finding) stop(event.type === "load-failed" ? explainLoadFailure(job, finding) : finding);
        else if (event.type === "to-jvm") jvm?.send(event.line);
        else if (event.type === "progress") onProgress(event.text);
        else if (event.type === "finished") complete();
      };
      if (jvm) {
        jvm.onLine = (line) => this.worker?.passOnFromJvm(line);
        jvm.onDeath = (death) => this.listener({ type: "jvm-died", death });
      }
      this.worker?.assign(assignment);
    });
  }

  discard(): void {
    this.listener = () => undefined;
    // Vitest waits a minute for a worker that dies before its first answer, so one that is loading ends when ready.
    if (this.state !== "loading") this.worker?.kill();
    this.state = "over";
  }

  /** For the host's own exit, when vitest's waiting no longer matters. */
  kill(): void {
    this.worker?.kill();
  }

  private follow(event: WorkerEvent): void {
    if (event.type === "raw-output" && this.state === "loading") this.lastWords += event.text;
    if (event.type === "ready" && this.state === "over") this.worker?.kill();
    if (event.type === "ready" && this.state === "loading") this.state = "ready";
    if (event.type === "died") this.state = "over";
    this.listener(event);
  }
}

function outcomeOf(result: TestRunResult | undefined, sourceFolder: string): VitestOutcome {
  const tests = result?.testModules.flatMap((module) => [...module.children.allTests()]) ?? [];
  const errors = [
    ...(result?.unhandledErrors ?? []),
    ...(result?.testModules.flatMap((module) => module.errors()) ?? []),
  ];
  return {
    states: tests.map((test) => test.result().state),
    strayErrors: errors.map((error) => describeError(error, sourceFolder)),
  };
}
