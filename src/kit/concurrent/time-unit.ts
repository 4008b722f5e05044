import { Thread } from "./thread.ts";

export class TimeUnit {
  static readonly NANOSECONDS = new TimeUnit("NANOSECONDS", 1);
  static readonly MICROSECONDS = new TimeUnit("MICROSECONDS", 1e3);
  static readonly MILLISECONDS = new TimeUnit("MILLISECONDS", 1e6);
  static readonly SECONDS = new TimeUnit("SECONDS", 1e9);
  static readonly MINUTES = new TimeUnit("MINUTES", 60e9);
  static readonly HOURS = new TimeUnit("HOURS", 3600e9);
  static readonly DAYS = new TimeUnit("DAYS", 86_400e9);

  private constructor(
    private readonly name: string,
    private readonly nanos: number,
  ) {}

  /** A duration in another unit as a whole number of this one, rounded towards zero. */
  convert(duration: number, unit: TimeUnit): number {
    const exact =
      unit.nanos >= this.nanos ? duration * (unit.nanos / this.nanos) : duration / (this.nanos / unit.nanos);
    return Math.trunc(exact) || 0;
  }

  toNanos(duration: number): number {
    return TimeUnit.NANOSECONDS.convert(duration, this);
  }

  toMicros(duration: number): number {
    return TimeUnit.MICROSECONDS.convert(duration, this);
  }

  toMillis(duration: number): number {
    return TimeUnit.MILLISECONDS.convert(duration, this);
  }

  toSeconds(duration: number): number {
    return TimeUnit.SECONDS.convert(duration, this);
  }

  toMinutes(duration: number): number {
    return TimeUnit.MINUTES.convert(duration, this);
  }

  toHours(duration: number): number {
    return TimeUnit.HOURS.convert(duration, this);
  }

  toDays(duration: number): number {
    return TimeUnit.DAYS.convert(duration, this);
  }

  async sleep(duration: number): Promise<void> {
    if (duration > 0) await Thread.sleep(millisToWait(duration, this));
  }

  toString(): string {
    return this.name;
  }
}

/** The two last arguments of Java's timed methods. */
export type Timeout = [timeout: number, unit: TimeUnit];
export type OptionalTimeout = Timeout | [];

export function millisOf([timeout, unit]: OptionalTimeout): number | undefined {
  if (timeout === undefined) return undefined;
  if (unit === undefined) throw new TypeError("A time-out needs its unit, such as TimeUnit.SECONDS.");
  return millisToWait(timeout, unit);
}

/** The clock counts milliseconds, and a wait is never shorter than it was asked to be. */
export function millisToWait(duration: number, unit: TimeUnit): number {
  const whole = unit.toMillis(duration);
  return unit.convert(whole, TimeUnit.MILLISECONDS) < Math.trunc(duration) ? whole + 1 : whole;
}
