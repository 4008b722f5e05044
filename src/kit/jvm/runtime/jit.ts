import type { Method, Site } from "./method.ts";
import type { Observer } from "./observer.ts";
import type { RuntimeClass } from "./runtime-class.ts";

/** 0 is the interpreter, 3 is C1's code, which gathers a profile, and 4 is C2's, which relies on it. */
export type Tier = 0 | 3 | 4;

export interface Compilation {
  readonly method: Method;
  readonly tier: Tier;
  readonly reason: "calls" | "loop" | "untaken branch" | "new receiver";
}

export class Counters {
  tier: Tier = 0;
  calls = 0;
  /** Both start again at each change of tier. */
  callsInTier = 0;
  loopsInTier = 0;
}

/** HotSpot's default thresholds for leaving a tier. It looks at the counters only every so many calls or loops. */
const THRESHOLDS = {
  0: { next: 3, everyCalls: 128, everyLoops: 1024, calls: 200, fewerCalls: 100, together: 2000, loops: 60_000 },
  3: { next: 4, everyCalls: 1024, everyLoops: 8192, calls: 5000, fewerCalls: 600, together: 15_000, loops: 40_000 },
} as const;

/** A call site that has met more classes than this is compiled as a plain virtual call, with no bet. */
const MOST_INLINED_RECEIVERS = 2;

/** A model of tiered compilation. It counts and decides as HotSpot does, but nothing is compiled. */
export class Jit {
  constructor(
    private readonly isOff: boolean,
    private readonly observer: Observer,
  ) {}

  called(method: Method): void {
    const { counters } = method;
    counters.calls += 1;
    if (this.isOff || counters.tier === 4) return;
    counters.callsInTier += 1;
    const { callsInTier: calls, loopsInTier: loops } = counters;
    const limit = THRESHOLDS[counters.tier];
    if (calls % limit.everyCalls !== 0) return;
    if (calls >= limit.calls || (calls >= limit.fewerCalls && calls + loops >= limit.together)) {
      this.move(method, limit.next, "calls");
    }
  }

  looped(method: Method): void {
    const { counters } = method;
    if (this.isOff || counters.tier === 4) return;
    counters.loopsInTier += 1;
    const limit = THRESHOLDS[counters.tier];
    if (counters.loopsInTier % limit.everyLoops === 0 && counters.loopsInTier >= limit.loops) {
      this.move(method, limit.next, "loop");
    }
  }

  /** Tier 3 notes what a branch or a call meets. Tier 4 has bet that it meets nothing else, and is thrown away if it does. */
  met(method: Method, site: Site, outcome: boolean | RuntimeClass): void {
    const { tier } = method.counters;
    if (tier === 0 || site.seen.length > MOST_INLINED_RECEIVERS || site.seen.includes(outcome)) return;
    site.seen.push(outcome);
    if (tier === 4) this.move(method, 0, typeof outcome === "boolean" ? "untaken branch" : "new receiver");
  }

  private move(method: Method, tier: Tier, reason: Compilation["reason"]): void {
    Object.assign(method.counters, { tier, callsInTier: 0, loopsInTier: 0 });
    if (!method.owner.jdk) this.observer.compiled?.({ method, tier, reason });
  }
}
