import type { SearchCut } from "../../../trace/threads.ts";
import { virtualClock } from "../../lang/clock.ts";
import { Random } from "../../lang/random.ts";
import type { SimulatedThread } from "./simulated-thread.ts";

/** The steps that a thread may take in a row while others are ready. */
const TIME_SLICE = 200;
/** The steps that waiting loops get before the clock moves on for the threads that sleep. */
const SPINS_BEFORE_TIME_PASSES = 50;

/** Decides which threads may take the next step. It keeps every schedule fair, and moves the clock. */
export class Fairness {
  /** Set once fairness has ruled out a choice that Java allows. */
  cut: SearchCut | undefined;
  /** How many steps in a row were taken by threads in waiting loops. */
  spins = 0;
  private last: SimulatedThread | undefined;
  private streak = 0;
  private dice: Random | undefined;

  constructor(private readonly threads: readonly SimulatedThread[]) {}

  /** The thread that ran last comes first, then the others in turn. Empty when the program is over, or stuck. */
  candidates(): SimulatedThread[] {
    for (;;) {
      const ready = this.ready();
      const working = ready.filter((thread) => !thread.loop.isSpinning);
      if (working.length > 0) {
        if (working.length < ready.length) this.cut ??= "loop";
        this.spins = 0;
        return this.withinTimeSlice(working);
      }
      if (!this.threads.some(keepsProgramAlive)) return [];
      if (ready.length === 0) {
        if (this.passTime()) continue;
        return [];
      }
      this.spins += 1;
      if (this.spins % SPINS_BEFORE_TIME_PASSES === 0 && this.passTime()) continue;
      return this.oneAtRandom(ready);
    }
  }

  took(thread: SimulatedThread): void {
    this.streak = thread === this.last ? this.streak + 1 : 1;
    this.last = thread;
  }

  private ready(): SimulatedThread[] {
    const ready: SimulatedThread[] = [];
    const first = this.last?.id ?? 0;
    for (let offset = 0; offset < this.threads.length; offset += 1) {
      const thread = this.threads[(first + offset) % this.threads.length];
      if (thread?.canMove()) ready.push(thread);
    }
    return ready;
  }

  private withinTimeSlice(working: SimulatedThread[]): SimulatedThread[] {
    if (this.streak < TIME_SLICE || working.length === 1 || working[0] !== this.last) return working;
    this.cut ??= "length";
    return working.slice(1);
  }

  /** Two loops that back off for each other could stay in step for ever under any fixed rotation. */
  private oneAtRandom(spinning: SimulatedThread[]): SimulatedThread[] {
    if (spinning.length === 1) return spinning;
    this.cut ??= "loop";
    this.dice ??= new Random(1);
    const index = this.dice.nextInt(spinning.length);
    return spinning.slice(index, index + 1);
  }

  private passTime(): boolean {
    const now = virtualClock.now();
    const deadlines = this.threads.map((thread) => thread.request?.deadline ?? Number.POSITIVE_INFINITY);
    const next = Math.min(...deadlines.filter((deadline) => deadline > now));
    if (!Number.isFinite(next)) return false;
    virtualClock.set(next);
    this.spins = 0;
    return true;
  }
}

export function keepsProgramAlive(thread: SimulatedThread): boolean {
  return thread.life === "alive" && !thread.daemon && !thread.request?.operation.blocks?.idle;
}
