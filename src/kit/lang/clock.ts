import { afterEachCheck } from "../../trace/run.ts";

const START = Date.UTC(2025, 0, 15, 9, 0, 0);

let now = START;

/** Time in the kit stands still until a check, or a scheduler whose threads all sleep, moves it. */
export const virtualClock = {
  now: (): number => now,
  advance(millis: number): void {
    now += millis;
  },
  set(epochMillis: number): void {
    now = epochMillis;
  },
  reset(): void {
    now = START;
  },
};

export class System {
  static currentTimeMillis(): number {
    return now;
  }
}

afterEachCheck(virtualClock.reset, "state");
