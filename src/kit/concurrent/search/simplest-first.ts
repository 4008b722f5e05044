import { type Chooser, costOf, type Decision, replaying } from "../scheduler/chooser.ts";
import type { Execution } from "../scheduler/execution.ts";
import type { Strategy } from "./strategy.ts";

/** A schedule yet to be run: an earlier one up to `position`, where it takes another option. */
interface Branch {
  readonly from: readonly Decision[];
  readonly position: number;
  readonly option: number;
}

/**
 * Runs every schedule once, those with the fewest preemptions and stale reads first.
 *
 * It takes no two steps for independent, so it also finds races on state that the kit cannot see.
 */
export class SimplestFirst implements Strategy {
  /** The branches of each level of cost. */
  private readonly levels: Branch[][] = [[{ from: [], position: 0, option: 0 }]];
  private level = 0;
  private index = 0;
  private replayed = 0;

  /** The cost of the next schedule, or undefined when all have run. */
  get cost(): number | undefined {
    while (this.level < this.levels.length && this.index >= (this.levels[this.level]?.length ?? 0)) {
      this.levels[this.level] = [];
      this.level += 1;
      this.index = 0;
    }
    return this.level < this.levels.length ? this.level : undefined;
  }

  next(): Chooser | undefined {
    const branch = this.cost === undefined ? undefined : this.levels[this.level]?.[this.index++];
    if (branch === undefined) return undefined;
    const { from, position, option } = branch;
    const turn = from[position];
    const decisions = turn ? [...from.slice(0, position), { ...turn, taken: option }] : [];
    this.replayed = decisions.length;
    return replaying(decisions);
  }

  learn({ decisions }: Execution): void {
    const sofar = costOf(decisions);
    for (const [position, { options, cost }] of decisions.entries()) {
      if (position < this.replayed) continue;
      const level = this.levels[sofar + cost] ?? [];
      this.levels[sofar + cost] = level;
      for (let option = 1; option < options; option += 1) level.push({ from: decisions, position, option });
    }
  }
}
