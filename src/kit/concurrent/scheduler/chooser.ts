import type { SimulatedThread } from "./simulated-thread.ts";

/** How much each departure from the plainest schedule adds to the effort of understanding it. */
export const COST = {
  /** Another thread, or another waiter, where the running one could not go on anyway. */
  order: 1,
  preemption: 3,
  spuriousWakeUp: 7,
  staleRead: 8,
} as const;

/** A point at which a schedule could have gone more than one way. A list of them replays the schedule. */
export interface Decision {
  readonly options: number;
  readonly taken: number;
  /** The price of any option but 0. */
  readonly cost: number;
}

/** Steers one schedule. Both methods answer with an index. */
export interface Chooser {
  /** Asked before every step. The plainest choice comes first. */
  thread(candidates: readonly SimulatedThread[]): number | "redundant" | "diverged";
  variant(options: number): number | "diverged";
}

/** Repeats the given decisions, then always takes the plainest option. */
export function replaying(decisions: readonly Decision[]): Chooser {
  let position = 0;
  const variant = (options: number): number | "diverged" => {
    const decision = options > 1 ? decisions[position++] : undefined;
    if (decision === undefined) return 0;
    return decision.options === options ? decision.taken : "diverged";
  };
  return { thread: (candidates) => variant(candidates.length), variant };
}

export function costOf(decisions: readonly Decision[]): number {
  return decisions.reduce((sum, { taken, cost }) => sum + (taken === 0 ? 0 : cost), 0);
}
