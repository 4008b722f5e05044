import { isDeepStrictEqual } from "node:util";
import { removeScratchFolder } from "../../platform/scratch.ts";
import { gradeOnJvm } from "../java/grade.ts";
import type { Jvm } from "../java/jvm.ts";
import { WarmJvm } from "../java/warm-jvm.ts";
import { type Job, sourcesOf } from "../job.ts";
import type { Assignment, HostReply, HostRequest } from "../protocol.ts";
import { Stage } from "../stage.ts";
import { typeCheck } from "../type-check.ts";
import type { Finding, Verdict } from "../verdict.ts";
import { keepDatabases } from "./databases.ts";
import { kitModulesOf } from "./kit-modules.ts";
import { rehearsalSource } from "./rehearsal.ts";
import { Run } from "./run.ts";
import { WarmVitest } from "./warm-vitest.ts";

const REHEARSAL = "rehearsal.ts";

/** Lets the screen draw a verdict before the next worker competes for the processor. */
const SPARE_DELAY_MS = 40;

/** Serves one request at a time: a newer one replaces whatever is under way. */
export class Host {
  private readonly stage = new Stage();
  private readonly vitest = new WarmVitest(this.stage);
  private readonly jvm = new WarmJvm(this.stage);
  private spare: Run | undefined;
  private spareTimer: NodeJS.Timeout | undefined;
  private underWay = new AbortController();

  constructor(private readonly reply: (reply: HostReply) => void) {}

  async serve({ type, ticket, job }: HostRequest): Promise<void> {
    if (type === "grade") clearTimeout(this.spareTimer);
    this.underWay.abort();
    this.underWay = new AbortController();
    const { signal } = this.underWay;
    await this.vitest.invalidate(this.stage.place(job));
    if (!signal.aborted)
      await (type === "grade" ? this.grade(ticket, job, signal) : this.typeCheck(ticket, job, signal));
    if (signal.aborted) this.reply({ type: "replaced", ticket });
  }

  close(): void {
    this.underWay.abort();
    this.spare?.kill();
    this.jvm.close();
    this.stage.remove();
  }

  private async grade(ticket: number, job: Job, signal: AbortSignal): Promise<void> {
    const kitModules = kitModulesOf(job);
    const run = this.spareWith(kitModules);
    const databasesFolder = this.stage.path(`databases/${ticket}`);
    const assignment: Assignment = {
      checkFile: this.stage.path(job.checkFile),
      sourceFolder: this.stage.path(job.sourceFolder),
      cacheFolder: job.cacheFolder ?? this.stage.path(`cache/${job.folder}`),
      language: job.java ? "java" : "ts",
      databasesFolder,
    };
    const onProgress = (text: string): void => this.reply({ type: "progress", ticket, text });
    const check = async (asRun: Job, jvm?: Jvm): Promise<Verdict | undefined> => {
      await run.whenReady().catch((error: unknown) => {
        if (!signal.aborted) throw error;
      });
      return signal.aborted ? undefined : run.grade(asRun, assignment, signal, onProgress, jvm);
    };

    const verdict = await (job.java ? gradeOnJvm(this.jvm, job, job.java, { signal, onProgress, check }) : check(job));
    if (verdict) {
      this.reply({ type: "verdict", ticket, verdict });
      if (job.keepDatabasesIn) keepDatabases(databasesFolder, verdict, job.keepDatabasesIn);
      this.prepareSpareSoon(kitModules);
    }
    void this.jvm.whenIdle().then(() => removeScratchFolder(databasesFolder));
  }

  /** Nobody is waiting for this one, so it rehearses. A batch asks again sooner, and gets a worker that does not. */
  private prepareSpareSoon(kitModules: readonly string[]): void {
    this.spareTimer = setTimeout(async () => {
      this.stage.write(REHEARSAL, rehearsalSource(kitModules));
      this.spareWith(kitModules, this.stage.path(REHEARSAL));
      await this.vitest.invalidate([this.stage.path(REHEARSAL)]);
    }, SPARE_DELAY_MS);
  }

  /** Importing a kit module is like putting a starter on the class path, so a spare must have just the job's modules. */
  private spareWith(kitModules: readonly string[], rehearsal?: string): Run {
    if (this.spare && !this.spare.isOver && isDeepStrictEqual(this.spare.preparation.kitModules, kitModules))
      return this.spare;
    this.spare?.discard();
    this.spare = new Run(this.vitest, this.stage.folder, { kitModules, rehearsal });
    return this.spare;
  }

  private async typeCheck(ticket: number, job: Job, signal: AbortSignal): Promise<void> {
    const paths = sourcesOf(job).map(([file]) => `${job.sourceFolder}/${file}`);
    const findings = (await typeCheck(this.stage, paths, signal)).map(
      ({ message, location }): Finding => ({
        message: message.replaceAll(`${this.stage.path(job.sourceFolder)}/`, ""),
        location: location && { ...location, file: location.file.replace(`${job.sourceFolder}/`, "") },
      }),
    );
    if (!signal.aborted) this.reply({ type: "type-errors", ticket, findings });
  }
}
