import type { Blocking } from "../scheduler/operation.ts";
import type { OptionalTimeout } from "../time-unit.ts";
import type { Condition } from "./reentrant-lock.ts";

export type WaitOptions = Pick<Blocking, "timeout" | "interruptible">;

export interface Lock {
  lock(): Promise<void>;
  lockInterruptibly(): Promise<void>;
  tryLock(...timeout: OptionalTimeout): Promise<boolean>;
  unlock(): Promise<void>;
  newCondition(): Condition;
}
