import { cpSync, readdirSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { type Course, exercisesOf } from "../src/course/course.ts";
import { Connection } from "../src/progress/connection.ts";
import { Progress } from "../src/progress/progress.ts";
import { Workspace } from "../src/workspace/workspace.ts";
import type { Row } from "./report.ts";
import { LEARN, median, Rig, timeNode } from "./rig.ts";

const ROUNDS = 11;
const SCALE = 10;
const ATTEMPTS = 10_000;
const PAUSE_MS = 300;

/** It gets React's production build, as the course does. */
const HELLO_WORLD = `process.env.NODE_ENV = "production";
const [{ render, Text }, { createElement }] = await Promise.all([import("ink"), import("react")]);
render(createElement(Text, null, "Hello, world"));`;

/** `learn start` and `learn list`, on today's course and on one ten times the size. The rounds take turns. */
export async function measureStartUp(folder: string, course: Course): Promise<Row[]> {
  const today = new Rig(join(folder, "today"));
  const large = new Rig(join(folder, "large"), enlarged(course, join(folder, "large-course")));
  for (const rig of [today, large]) await (await rig.start()).close();
  storeAttempts(large, course);

  const rounds: Record<"hello" | "start" | "largeStart" | "node" | "list" | "largeList", number>[] = [];
  for (let round = 0; round < ROUNDS; round += 1) {
    rounds.push({
      hello: await timeScreen(today, ["--input-type=module", "-e", HELLO_WORLD], "Hello, world"),
      start: await timeScreen(today, [LEARN, "start"], "q quit"),
      largeStart: await timeScreen(large, [LEARN, "start"], "q quit"),
      node: timeNode(["-e", "0"], today.env),
      list: timeNode([LEARN, "list"], today.env),
      largeList: timeNode([LEARN, "list"], large.env),
    });
  }
  type Name = keyof (typeof rounds)[number];
  const of = (name: Name): number => median(rounds.map((round) => round[name]));
  const row = (what: string, measured: Name, against: string, baseline: Name, target: number): Row => ({
    what,
    measured: of(measured),
    against,
    baseline: of(baseline),
    unit: "ms",
    target,
  });
  return [
    row("learn start, to its first screen", "start", "an Ink hello-world", "hello", 1.25),
    row("learn list", "list", "node -e 0", "node", 3),
    row(`learn start, ${SCALE}× exercises, ${ATTEMPTS} attempts`, "largeStart", "today's", "start", 2),
    row(`learn list, ${SCALE}× exercises, ${ATTEMPTS} attempts`, "largeList", "today's", "list", 2),
  ];
}

async function timeScreen(rig: Rig, args: readonly string[], text: string): Promise<number> {
  const start = performance.now();
  const pty = rig.terminal(args);
  const shown = await pty.shows(text);
  await pty.close();
  await sleep(PAUSE_MS);
  return shown - start;
}

function enlarged({ root }: Course, copy: string): string {
  for (const chapter of readdirSync(join(root, "exercises"))) {
    for (let index = 0; index < SCALE; index += 1) {
      const name = index === 0 ? chapter : `${index}${chapter}-${index}`;
      cpSync(join(root, "exercises", chapter), join(copy, "exercises", name), { recursive: true });
    }
  }
  for (const shared of ["lessons", "java"]) symlinkSync(join(root, shared), join(copy, shared), "junction");
  return copy;
}

function storeAttempts(rig: Rig, course: Course): void {
  const progress = new Progress(new Connection(new Workspace(rig.workspace)));
  const ids = exercisesOf(course).flatMap(({ id }) =>
    Array.from({ length: SCALE }, (_, index) => (index === 0 ? id : id.replace("/", `-${index}/`))),
  );
  progress.atomically(() => {
    for (let count = 0; count < ATTEMPTS; count += 1)
      progress.recordAttempt(ids[count % ids.length] ?? "", "failed", "ts");
  });
  progress.close();
}
