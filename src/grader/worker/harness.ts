import { once } from "node:events";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { afterAll, afterEach, beforeEach, TestRunner } from "vitest";
import { callerLocation } from "../../trace/location.ts";
import { takeTrace } from "../../trace/recorder.ts";
import { endCheck, runContext, setRunContext } from "../../trace/run.ts";
import { describeError } from "../describe-error.ts";
import type { Assignment } from "../protocol.ts";
import { tellHost } from "./channel.ts";
import { prepare } from "./prepare.ts";

/**
 * The body of the one test file that vitest ever runs here. Vitest starts it before the save; it loads the kit, waits
 * for its assignment, and only then imports the check, whose tests become this file's.
 */
export async function runChecks(importThroughVite: (file: string) => Promise<unknown>): Promise<void> {
  await prepare(JSON.parse(process.argv[2] ?? ""), importThroughVite);
  captureOutput();
  reportExits();
  const assignment = await awaitAssignment();
  keepOnlyStageFrames();
  const { sourceFolder, cacheFolder, language } = assignment;
  setRunContext({ sourceFolder, cacheFolder, language, reportProgress });
  try {
    await importThroughVite(assignment.checkFile);
  } catch (error) {
    tellHost({ type: "load-failed", finding: describeError(error, assignment.sourceFolder) });
    return;
  }
  reportChecks(assignment);
}

async function awaitAssignment(): Promise<Assignment> {
  const line = once(createInterface({ input: process.stdin }), "line");
  tellHost({ type: "ready" });
  return JSON.parse((await line)[0]);
}

function reportProgress(text: string): void {
  tellHost({ type: "progress", text });
}

function reportChecks({ sourceFolder, databasesFolder }: Assignment): void {
  const names = TestRunner.getCurrentSuite().tasks.map(({ name }) => name);
  tellHost({ type: "collected", names });

  beforeEach(({ task }) => {
    const index = task.file.tasks.indexOf(task);
    setRunContext({ ...runContext(), databaseFolder: join(databasesFolder, String(index)) });
    tellHost({ type: "check-started", index });
  });
  afterEach(({ task }) => {
    try {
      endCheck();
    } finally {
      const [error] = task.result?.errors ?? [];
      tellHost({ type: "check-ended", finding: error && describeError(error, sourceFolder), trace: takeTrace() });
    }
  });
  afterAll(() => tellHost({ type: "finished" }));
}

/** Output shares the channel of the other messages, so that the host knows which check printed it. */
function captureOutput(): void {
  for (const stream of [process.stdout, process.stderr]) {
    stream.write = (chunk: string | Uint8Array, ...rest: unknown[]): boolean => {
      tellHost({ type: "output", text: typeof chunk === "string" ? chunk : Buffer.from(chunk).toString() });
      const callback = rest.at(-1);
      if (typeof callback === "function") callback();
      return true;
    };
  }
}

/** Vitest turns `process.exit` into an exception, which a `catch` could swallow on the way to a pass. */
function reportExits(): void {
  process.exit = (code): never => {
    tellHost({ type: "exit-called", call: `process.exit(${code ?? ""})`, location: callerLocation() });
    process.kill(process.pid, "SIGKILL");
    throw new Error("unreachable");
  };
}

/** Vite reads each file in a stack trace to look for a source map. Only those on the stage need one, or are shown. */
function keepOnlyStageFrames(): void {
  const mapFrames = Error.prepareStackTrace;
  const stage = process.cwd().replaceAll("\\", "/");
  const isOnStage = (frame: NodeJS.CallSite): boolean => {
    return frame.getFileName()?.replaceAll("\\", "/").startsWith(stage) ?? false;
  };
  Error.prepareStackTrace = (error, frames) => mapFrames?.(error, frames.filter(isOnStage));
}
