import { existsSync } from "node:fs";
import type { Server } from "node:http";
import type { AddressInfo } from "node:net";
import { type Course, coursePath, type Exercise, exercisesOf } from "../course/course.ts";
import { writeAtomically } from "../platform/files.ts";
import { Problem } from "../platform/problem.ts";
import { untilInterrupted } from "../platform/signals.ts";
import type { Session } from "../session/session.ts";
import { curlFor } from "./curl.ts";
import { LOOPBACK, listen } from "./listener.ts";
import { SERVE_FILE, type WireRequest } from "./protocol.ts";
import { Runner, type RunnerEvent } from "./runner.ts";

export type ServeEvent =
  | RunnerEvent
  | {
      readonly type: "listening";
      readonly id: string;
      readonly url: string;
      readonly examples: readonly WireRequest[];
      /** The examples as curl lines for this system. */
      readonly commands: readonly string[];
    }
  | {
      readonly type: "request";
      readonly method: string;
      readonly url: string;
      readonly status: number;
      readonly remark?: string;
    };

/** Serves the learner's application until Ctrl+C. */
export async function serveExercise(
  session: Session,
  exercise: Exercise,
  port: number,
  report: (event: ServeEvent) => void,
): Promise<void> {
  if (!canServe(session.course, exercise)) throw nothingToServe(session.course, exercise);
  const interrupted = untilInterrupted();
  const runner = new Runner(session, exercise, report);
  const closeRunner = (): void => runner.abandon();
  process.once("exit", closeRunner);
  let server: Server | undefined;
  try {
    server = await listen(port, {
      answer: (request) => runner.answer(request),
      answered: ({ method, url }, { response: { status }, remark }) =>
        report({ type: "request", method, url, status, remark }),
    });
    const examples = await Promise.race([runner.start(), interrupted]);
    if (examples === undefined) return;
    const url = `http://${LOOPBACK}:${(server.address() as AddressInfo).port}`;
    const commands = examples.map((example, index) => {
      const bodyFile = session.workspace.cachePath("requests", exercise.id, `${index + 1}.json`);
      const { line, fileText } = curlFor(process.platform, url, example, bodyFile);
      if (fileText !== undefined) writeAtomically(bodyFile, fileText);
      return line;
    });
    report({ type: "listening", id: exercise.id, url, examples, commands });
    await interrupted;
  } finally {
    server?.close();
    server?.closeAllConnections();
    await runner.close();
    process.off("exit", closeRunner);
  }
}

function canServe(course: Course, exercise: Exercise): boolean {
  return existsSync(coursePath(course, exercise, SERVE_FILE));
}

function nothingToServe(course: Course, exercise: Exercise): Problem {
  const others = exercisesOf(course).filter((other) => canServe(course, other));
  const offer = others.length === 0 ? "" : ` These have: ${others.map(({ id }) => id).join(", ")}.`;
  return new Problem(`${exercise.id} has no application to serve.${offer}`);
}
