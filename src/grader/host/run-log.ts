import type { VitestOutcome } from "../protocol.ts";
import type { CheckResult, Finding, Verdict } from "../verdict.ts";
import { LIMITS } from "./limits.ts";
import type { WorkerEvent } from "./worker-process.ts";

const CUT = "\n… (the rest is not kept)\n";

/** Follows one run through its worker's events, and says when and why it must stop. */
export class RunLog {
  private checks: CheckResult[] = [];
  private running: number | undefined;
  private loadOutput = "";
  private printed = 0;
  private writes = 0;
  private megabytes = 0;
  private ranOutOfHeap = false;

  /** Returns a finding if this event ends the run early. */
  note(event: WorkerEvent): Finding | undefined {
    switch (event.type) {
      case "collected":
        this.checks = event.names.map((name) => ({ name, status: "skipped", trace: [], output: "" }));
        return this.checks.length === 0 ? { message: "No checks ran, so this is not a pass." } : undefined;
      case "check-started":
        this.running = event.index;
        return undefined;
      case "check-ended":
        this.update({ status: event.finding ? "failed" : "passed", ...event.finding, trace: event.trace });
        this.running = undefined;
        return undefined;
      case "raw-output":
        this.ranOutOfHeap ||= /heap out of memory|Last few GCs|invalid (table |array )?(size|length)/.test(event.text);
        return this.ranOutOfHeap ? this.outOfMemory() : this.print(event.text);
      case "output":
        return this.print(event.text);
      case "memory":
        this.megabytes = event.bytes / 2 ** 20;
        return this.megabytes > LIMITS.memoryMegabytes ? this.outOfMemory() : undefined;
      case "load-failed":
        return event.finding;
      case "exit-called":
        return {
          message: `Your code called ${event.call} ${this.moment()}, which ends the run. Return or throw instead.`,
          location: event.location,
        };
      case "jvm-died":
        if (event.death.ranOutOfMemory) return this.outOfMemory();
        return { message: `The JVM ended ${this.moment()} (${event.death.how}).` };
      case "died":
        return { message: `The process that ran your code died ${this.moment()} (${event.how}).` };
      default:
        return undefined;
    }
  }

  timedOut(seconds: number): Finding {
    if (this.megabytes > LIMITS.swollenMegabytes) return this.outOfMemory();
    return {
      message:
        `Timed out: your code was still running after ${seconds} s, ${this.moment()}.\n` +
        "Look for an endless loop, or a wait for something that never happens.",
    };
  }

  /** The verdict on a run that was cut short. */
  stopped(finding: Finding): Verdict {
    this.update({ status: "failed", message: "The run was stopped during this check." });
    return { status: "error", ...finding, checks: this.checks, output: this.loadOutput };
  }

  /** The verdict on a run that reached its end. A pass needs the word of both vitest and the harness on every check. */
  completed({ states, strayErrors: [stray] }: VitestOutcome): Verdict {
    const { checks, loadOutput: output } = this;
    if (checks.some(({ status }) => status === "failed")) return { status: "failed", checks, output };
    if (stray)
      return this.stopped({
        ...stray,
        message: `An exception was thrown where nothing could catch it.\n${stray.message}`,
      });
    const unproven = checks.find(({ status }, index) => status !== "passed" || states[index] !== "pass");
    if (unproven || checks.length === 0 || states.length !== checks.length) {
      return this.stopped({
        message: `${unproven ? `The check "${unproven.name}"` : "A check"} was skipped, so this is not a pass.`,
      });
    }
    return { status: "passed", checks, output };
  }

  private print(text: string): Finding | undefined {
    const check = this.checks[this.running ?? -1];
    const before = check?.output ?? this.loadOutput;
    if (before.length <= LIMITS.keptCharacters) {
      const whole = before + text;
      const output = whole.length > LIMITS.keptCharacters ? whole.slice(0, LIMITS.keptCharacters) + CUT : whole;
      if (check) this.update({ output });
      else this.loadOutput = output;
    }
    this.printed += text.length;
    this.writes += 1;
    if (this.printed <= LIMITS.outputCharacters && this.writes <= LIMITS.outputWrites) return undefined;
    const amount = this.writes > LIMITS.outputWrites ? `${LIMITS.outputWrites} lines` : "1 MB";
    return {
      message: `Too much output: your code printed over ${amount} ${this.moment()}.\nLook for printing in an endless loop.`,
    };
  }

  private outOfMemory(): Finding {
    return {
      message: `Out of memory: your code kept allocating ${this.moment()}.\nLook for a list or string that grows without end.`,
    };
  }

  private moment(): string {
    const check = this.checks[this.running ?? -1];
    if (check) return `during the check "${check.name}"`;
    return this.checks.length === 0 ? "while your files were loading" : "between two checks";
  }

  private update(change: Partial<CheckResult>): void {
    const index = this.running ?? -1;
    const check = this.checks[index];
    if (check) this.checks[index] = { ...check, ...change };
  }
}
