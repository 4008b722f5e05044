import { recordProgram } from "./run.ts";
import { MachineTimeline } from "./timeline/machine-timeline.ts";

/** @deprecated Use `MachineTimeline`, where `roll` is `runUntil`. */
export class Film extends MachineTimeline {
  readonly roll = this.runUntil;
}

/** @deprecated Use `recordProgram`. */
export const filmProgram = recordProgram;
