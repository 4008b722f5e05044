import { Problem } from "../../platform/problem.ts";
import type { Job } from "../job.ts";
import { errorVerdict, type Verdict } from "../verdict.ts";
import { describeCompilerErrors } from "./compiler-errors.ts";
import type { Jvm } from "./jvm.ts";
import type { JavaProject } from "./project.ts";
import type { WarmJvm } from "./warm-jvm.ts";

/** A JVM's first run also loads Spring, which is not the learner's time. */
const FIRST_RUN_SECONDS = 30;

export interface Grading {
  readonly signal: AbortSignal;
  readonly onProgress: (text: string) => void;
  /** Runs the job's check against the JVM. */
  readonly check: (job: Job, jvm: Jvm) => Promise<Verdict | undefined>;
}

/** Compiles the job's Java and checks it. Undefined if `signal` aborts it first. */
export async function gradeOnJvm(
  warm: WarmJvm,
  job: Job,
  project: JavaProject,
  { signal, onProgress, check }: Grading,
): Promise<Verdict | undefined> {
  const grade = async (jvm: Jvm): Promise<Verdict | undefined> => {
    const errors = signal.aborted ? [] : await jvm.load(project);
    if (signal.aborted) return undefined;
    if (errors.length > 0) return errorVerdict(describeCompilerErrors(errors, project.sources));
    const deadlineSeconds = job.deadlineSeconds + (jvm.isCold ? FIRST_RUN_SECONDS : 0);
    const verdict = await check({ ...job, deadlineSeconds }, jvm);
    jvm.isCold &&= verdict === undefined;
    return verdict;
  };
  try {
    return await warm.use(project.pom, onProgress, grade);
  } catch (error) {
    if (!(error instanceof Problem)) throw error;
    return signal.aborted ? undefined : errorVerdict({ message: error.message });
  }
}
