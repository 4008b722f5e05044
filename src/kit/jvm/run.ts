import type { Landmark, Moment } from "../../trace/jvm.ts";
import { emit } from "../../trace/recorder.ts";
import { onRehearsal } from "../../trace/run.ts";
import { courseProgram } from "./course.ts";
import type { Collection } from "./heap/gc-log.ts";
import { Machine, type Outcome, type Program } from "./machine.ts";
import type { Compilation } from "./runtime/jit.ts";
import type { Observer } from "./runtime/observer.ts";
import { MachineTimeline } from "./timeline/machine-timeline.ts";

const DEFAULT_STEPS = 20_000_000;
const RECORDED_LANDMARKS: readonly Landmark[] = ["class", "collection", "compilation", "exception"];

export interface Run {
  /** Undefined if the program was still running after its last step. */
  outcome: Outcome | undefined;
  out: string;
  err: string;
  readonly collections: Collection[];
  readonly compilations: Compilation[];
}

export function runProgram(program: Program, steps = DEFAULT_STEPS): Run {
  const { run, observer } = emptyRun();
  run.outcome = new Machine(program, observer).run(steps);
  return run;
}

/** Runs a program with a snapshot of each of its first `detailed` instructions, and after that of each landmark. */
export function recordProgram(program: Program, detailed = 300): Run & { readonly moments: readonly Moment[] } {
  const { run, observer } = emptyRun();
  const timeline = new MachineTimeline(program, detailed, observer);
  timeline.runUntil(RECORDED_LANDMARKS, "end", DEFAULT_STEPS);
  return { ...run, outcome: timeline.machine.outcome, moments: timeline.moments };
}

/** Puts snapshots in the Memory tab. */
export function showMoments(moments: readonly Moment[]): void {
  for (const moment of moments) emit(moment);
}

function emptyRun(): { run: Run; observer: Observer } {
  const run: Run = { outcome: undefined, out: "", err: "", collections: [], compilations: [] };
  const observer: Observer = {
    printed: (stream, text) => {
      run[stream] += text;
    },
    collected: (collection) => run.collections.push(collection),
    compiled: (compilation) => run.compilations.push(compilation),
  };
  return { run, observer };
}

onRehearsal(() => recordProgram(courseProgram("Identity")));
