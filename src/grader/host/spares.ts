import { isDeepStrictEqual } from "node:util";
import type { Job } from "../job.ts";
import { kitModulesOf } from "./kit-modules.ts";
import { Run } from "./run.ts";

/** The runs that have started ahead of their jobs, oldest first. */
export class Spares {
  private runs: Run[] = [];
  /** The run of the latest job. */
  private claimed: Run | undefined;

  constructor(private readonly stageFolder: string) {}

  /** A spare that suits the job. Failing that, a new run that does not rehearse, since the job is waiting. */
  runFor(job: Job): Run {
    const kitModules = kitModulesOf(job);
    this.release();
    this.claimed = this.take(kitModules);
    if (this.claimed) return this.claimed;
    this.close();
    this.claimed = new Run(this.stageFolder, { kitModules, rehearses: false });
    return this.claimed;
  }

  /** The latest job is over. Its run is a spare again if the job never got as far as its check. */
  release(): void {
    if (this.claimed?.isSpare) this.runs.unshift(this.claimed);
    this.claimed = undefined;
  }

  /** Leaves one spare for each of these jobs, and no other. */
  keepFor(jobs: readonly Job[]): void {
    const wanted = jobs
      .map(kitModulesOf)
      .map((kitModules) => this.take(kitModules) ?? new Run(this.stageFolder, { kitModules, rehearses: true }));
    this.replaceWith(wanted);
  }

  close(): void {
    this.claimed?.discard();
    this.replaceWith([]);
  }

  private replaceWith(runs: Run[]): void {
    for (const run of this.runs) run.discard();
    this.runs = runs;
  }

  /** Importing a kit module is like putting a starter on the class path, so a spare must have just the job's modules. */
  private take(kitModules: readonly string[]): Run | undefined {
    const found = this.runs.find((run) => run.isSpare && isDeepStrictEqual(run.preparation.kitModules, kitModules));
    this.runs = this.runs.filter((run) => run !== found);
    return found;
  }
}
