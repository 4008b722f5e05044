import type { Landmark, Moment, Timeline } from "../../../trace/jvm.ts";
import { HeapDump } from "../heap/dump.ts";
import { describePromotions, formatBytes, logLines } from "../heap/gc-log.ts";
import type { HeapObject } from "../heap/objects.ts";
import { Machine, type Outcome, type Program } from "../machine.ts";
import { Frame } from "../runtime/frame.ts";
import type { Observer } from "../runtime/observer.ts";
import { messageOf } from "../runtime/throwing.ts";
import { CLASS_EVENTS, describeCompilation, describeDump, describeInstruction } from "./descriptions.ts";
import { Inspector } from "./inspector.ts";
import { RunLog } from "./run-log.ts";

const MOST_MOMENTS = 2000;
/** A fraction of a second's work, so that a key press returns even if the program never does. */
const STEPS_IN_A_SEEK = 2_000_000;
/** A second or two of work. Further into a run than this, the steps that a jump has passed stay without snapshots. */
const MOST_STEPS_REPLAYED = 20_000_000;
/** How many steps a rewind takes snapshots of, so that holding the key down seldom needs another. */
const STEPS_IN_A_REWIND = 1000;

/** Where in the run a moment was taken. */
interface Place {
  readonly step: number;
  /** The latest step that was one of the program's own instructions. */
  readonly ownStep: number;
  readonly linesLogged: number;
  /** True if steps without a snapshot lie between the moment before and this one. */
  readonly followsGap: boolean;
}

/** How far the machine has got, and what it has done since the latest moment. */
interface Progress {
  step: number;
  ownStep: number;
  hasSkipped: boolean;
  /** What the current instruction has allocated first and last. */
  allocations: HeapObject[];
  /** The latest of the program's own instructions, as text. */
  latest: string;
}

/** What the machine is running towards: a landmark, or without one the next visible step. */
interface Search {
  readonly goal: Landmark | undefined;
  /** The landmarks that get a snapshot on the way. */
  readonly recorded: readonly Landmark[];
}

const NO_SEARCH: Search = { goal: undefined, recorded: [] };

function progressAt(step: number, ownStep: number, hasSkipped: boolean): Progress {
  return { step, ownStep, hasSkipped, allocations: [], latest: "" };
}

/**
 * A running program as a series of moments. It keeps only the latest, so an endless program takes bounded memory.
 * Every run of a program is the same, so the steps that a jump has passed are seen by running it again.
 */
export class MachineTimeline implements Timeline {
  machine: Machine;
  readonly moments: Moment[] = [];
  first = 0;
  private readonly places: Place[] = [];
  private inspector: Inspector;
  private progress = progressAt(0, 0, false);
  private log = new RunLog();
  private search = NO_SEARCH;
  private hasArrived = false;
  private isReplaying = false;

  /**
   * @param detailed for this many instructions, every step gets a snapshot even while running to a landmark
   * @param listener hears the run up to the first rewind
   */
  constructor(
    program: Program,
    private readonly detailed = 300,
    listener: Observer = {},
  ) {
    this.machine = new Machine(program, this.observer(listener));
    this.inspector = new Inspector(this.machine);
    this.record(`java ${[...(program.flags ?? []), program.mainClass.replaceAll("/", ".")].join(" ")}`, []);
  }

  at(index: number): Moment | undefined {
    return this.moments[index - this.first];
  }

  seek(index: number, landmark?: Landmark): number {
    const gap = this.places.findIndex(({ followsGap }, place) => this.first + place > index && followsGap);
    const find = (): number =>
      this.moments.findIndex(
        ({ landmarks }, place) => this.first + place > index && (!landmark || landmarks.includes(landmark)),
      );
    // What is sought may lie among steps that an earlier jump has passed. The end cannot.
    const mayBeInGap = gap > 0 && landmark !== "end" && (find() < 0 || find() >= gap);
    if (mayBeInGap) this.rewind(gap - 1, 0);
    if (find() < 0) this.runUntil(landmark ? [landmark] : [], landmark, STEPS_IN_A_SEEK);
    const found = find();
    return this.first + (found < 0 ? this.moments.length - 1 : found);
  }

  back(index: number): number {
    const position = index - this.first;
    const place = this.places[position];
    if (position === 0 || !place) return this.first;
    if (!place.followsGap || !this.rewind(position - 1, place.ownStep - STEPS_IN_A_REWIND)) return index - 1;
    while (this.progress.step < place.step - 1 && !this.machine.outcome) this.advance();
    return this.first + this.moments.length - 1;
  }

  logUpTo(index: number): string[] {
    return this.moments.slice(0, index - this.first + 1).flatMap(({ log }) => log ?? []);
  }

  /** Runs until the goal, or for one visible step without one, with a snapshot of each landmark in `recorded`. */
  runUntil(recorded: readonly Landmark[], goal: Landmark | undefined, steps: number): void {
    if (this.machine.outcome) return;
    this.search = { goal, recorded };
    this.hasArrived = false;
    for (let left = steps; left > 0 && !this.hasArrived; left -= 1) this.advance();
    if (!this.hasArrived) this.record("Still running. Press the key again to go on, or q to stop.", []);
  }

  private advance(): void {
    const frame = this.machine.stack.top;
    const site = frame instanceof Frame && frame.method.owner.isProgram ? frame.site : undefined;
    this.progress.step += 1;
    if (site) this.progress.ownStep = this.progress.step;
    const outcome = this.machine.run(1);
    const { isDetailed } = this;
    if (outcome) this.end(outcome);
    else if (isDetailed || (this.progress.allocations.length > 0 && this.search.goal === "allocation")) {
      if (site && frame instanceof Frame) this.progress.latest = describeInstruction(frame.method, site.instruction);
      this.afterStep();
    } else if (this.progress.allocations.length > 0) this.progress.allocations = [];
    if (!isDetailed && !this.progress.hasSkipped)
      this.progress.hasSkipped = this.places.at(-1)?.step !== this.progress.step;
  }

  /** Forgets the moments after `position`, and brings a new machine to it, or on to `wanted`. False if that is too far. */
  private rewind(position: number, wanted: number): boolean {
    const kept = this.places[position];
    if (!kept) return false;
    const step = Math.max(kept.step, wanted);
    if (step > MOST_STEPS_REPLAYED) return false;
    this.moments.length = position + 1;
    this.places.length = position + 1;
    this.log = new RunLog();
    this.search = NO_SEARCH;
    this.machine = new Machine(this.machine.program, this.observer({}));
    this.inspector = new Inspector(this.machine);
    this.isReplaying = true;
    this.machine.run(step);
    this.isReplaying = false;
    // The moments that are kept have the earlier lines.
    this.log.dropFirst(kept.linesLogged);
    this.progress = progressAt(step, kept.ownStep, step > kept.step);
    return true;
  }

  private get isDetailed(): boolean {
    return !this.isReplaying && (this.search.goal === undefined || this.machine.instructionCount < this.detailed);
  }

  /** The inside of the library is not shown, so a snapshot waits until the program's own code is on top again. */
  private afterStep(): void {
    const { top } = this.machine.stack;
    if (!(top instanceof Frame && top.method.owner.isProgram)) return;
    const made = this.progress.allocations.map(({ label, size }) => `${label} (${formatBytes(size)})`).join(" … ");
    const action = this.progress.latest === "" ? `In ${top.method.label}` : `Ran ${this.progress.latest}`;
    this.record(made === "" ? action : `${action}: allocated ${made}`, made === "" ? [] : ["allocation"]);
    this.progress.allocations = [];
    this.progress.latest = "";
  }

  private end(outcome: Outcome): void {
    this.log.endLine();
    const ending = outcome.kind === "refused" ? outcome.message : (outcome.uncaught ?? "");
    const status = outcome.kind === "exited" ? `The program has ended with status ${outcome.status}. ` : "";
    this.record((status + ending).trim().slice(0, 1000), ["end"], { isFault: outcome.kind === "refused" });
    this.hasArrived = true;
  }

  private mark(landmark: Landmark, note: string, extra?: () => Partial<Moment>): void {
    if (this.isDetailed || this.search.recorded.includes(landmark)) this.record(note, [landmark], extra?.());
  }

  private record(note: string, landmarks: readonly Landmark[], extra: Partial<Moment> = {}): void {
    const log = this.log.take();
    this.moments.push({ type: "memory", note, landmarks, ...this.inspector.snapshot(), log, ...extra });
    const { step, ownStep, hasSkipped } = this.progress;
    this.places.push({ step, ownStep, linesLogged: this.log.count, followsGap: hasSkipped });
    this.progress.hasSkipped = false;
    if (this.moments.length > MOST_MOMENTS) {
      this.places.shift();
      this.moments.shift();
      this.first += 1;
    }
    if (this.search.goal === undefined || landmarks.includes(this.search.goal)) this.hasArrived = true;
  }

  private observer(listener: Observer): Observer {
    return {
      printed: (stream, text) => {
        listener.printed?.(stream, text);
        this.log.write(text);
      },
      allocated: (object) => {
        this.progress.allocations[Math.min(1, this.progress.allocations.length)] = object;
      },
      collecting: (kind, cause) => {
        if (this.isDetailed || this.search.recorded.includes("collection")) {
          this.record(`A ${kind.toLowerCase()} collection begins (${cause})`, []);
        }
      },
      collected: (collection) => {
        listener.collected?.(collection);
        const lines = logLines(collection);
        const { promotions } = collection;
        this.log.add(lines);
        this.mark("collection", `${lines[0]}${promotions.length > 0 ? `. ${describePromotions(promotions)}` : ""}`);
      },
      classChanged: (type, event) => this.mark("class", `${type.shortName} ${CLASS_EVENTS[event]}`),
      compiled: (compilation) => {
        listener.compiled?.(compilation);
        this.log.add([`JIT ${describeCompilation(compilation)}`]);
        this.mark("compilation", describeCompilation(compilation));
      },
      thrown: (exception) => {
        const { type } = exception;
        const message = messageOf(exception);
        const note = `${type.shortName} is thrown${message === undefined ? "" : `: ${message.slice(0, 200)}`}`;
        const isFull = type.name === "java/lang/OutOfMemoryError";
        const isFault = type.inherits("java/lang/VirtualMachineError");
        const details = (): string[] => (isFull ? describeDump(new HeapDump(this.machine.roots(false))) : []);
        // Running to the end stops to look at these too: afterwards the stack that caused them is gone.
        if (isFault && this.search.goal === "end") this.record(note, ["exception"], { isFault, details: details() });
        else this.mark("exception", note, () => ({ isFault, details: details() }));
      },
    };
  }
}
