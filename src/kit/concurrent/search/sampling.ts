import { Random } from "../../lang/random.ts";
import type { Chooser } from "../scheduler/chooser.ts";
import { conflict, type Request } from "../scheduler/operation.ts";
import type { SimulatedThread } from "../scheduler/simulated-thread.ts";
import type { Strategy } from "./strategy.ts";

const SEED = 1;
const PRIORITIES = 2 ** 30;

type Scheduler = Chooser["thread"];

/**
 * Random schedules, without end, and the same ones each time.
 *
 * A systematic search varies the start or the end of a schedule first, and among dozens of threads never gets further.
 * Two samplers take turns, since each finds quickly what the other finds seldom.
 */
export class Sampling implements Strategy {
  private readonly dice = new Random(SEED);
  private schedules = 0;
  /** The steps of the latest schedule, as a guess at the length of the next. */
  private steps = 0;

  next(): Chooser {
    const { dice } = this;
    const pick = this.schedules % 2 === 0 ? partialOrderSampling(dice) : probabilisticTesting(dice, this.steps);
    // Left to chance, the first threads would nearly always end before main has started the last.
    const linesUp = this.schedules % 4 < 2;
    this.schedules += 1;
    this.steps = 0;
    return {
      thread: (candidates) => {
        const first = linesUp ? candidates.findIndex(({ id, hasBegun }) => id === 0 || !hasBegun) : -1;
        if (first >= 0) return first;
        this.steps += 1;
        return pick(candidates);
      },
      variant: (options) => (dice.nextBoolean() ? 0 : dice.nextInt(options)),
    };
  }

  learn(): void {}
}

/**
 * Yuan, Yang and Gu, 2018. Each waiting operation has a random priority, and the highest goes next. Those that conflict
 * with it draw again, so that each order of conflicting steps gets its chance.
 */
function partialOrderSampling(dice: Random): Scheduler {
  const priorities = new Map<Request | undefined, number>();
  return (candidates) => {
    const index = highest(candidates, ({ request }) => priorityOf(priorities, request, dice));
    const taken = candidates[index]?.request;
    for (const request of priorities.keys()) {
      if (request === taken || (request && taken && conflict(request.operation, taken.operation))) {
        priorities.delete(request);
      }
    }
    return index;
  };
}

/**
 * PCT (Burckhardt, Kothari, Musuvathi and Nagarakatte, 2010). Each thread has a random priority, and the highest runs.
 * At two random steps the running thread drops below all others, so it can be held up for as long as they run.
 */
function probabilisticTesting(dice: Random, length: number): Scheduler {
  const priorities = new Map<SimulatedThread | undefined, number>();
  // One is uniform, as in the paper. The other leans to the start, where most is left to happen meanwhile.
  const early = Math.floor((length + 1) ** (dice.nextInt(PRIORITIES) / PRIORITIES)) - 1;
  const changePoints = [dice.nextInt(length + 1), early];
  let step = 0;
  return (candidates) => {
    const index = highest(candidates, (thread) => priorityOf(priorities, thread, dice));
    if (changePoints.includes(step)) priorities.set(candidates[index], -step - 1);
    step += 1;
    return index;
  };
}

function priorityOf<Key>(priorities: Map<Key, number>, key: Key, dice: Random): number {
  const priority = priorities.get(key) ?? dice.nextInt(PRIORITIES);
  priorities.set(key, priority);
  return priority;
}

function highest(candidates: readonly SimulatedThread[], priority: (thread: SimulatedThread) => number): number {
  if (candidates.length === 1) return 0;
  const priorities = candidates.map(priority);
  return priorities.indexOf(Math.max(...priorities));
}
