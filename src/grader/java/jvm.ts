import { type ChildProcessWithoutNullStreams, spawn } from "node:child_process";
import { mkdirSync } from "node:fs";
import { delimiter, join } from "node:path";
import { createInterface } from "node:readline";
import type { Jdk } from "../../platform/java-tools.ts";
import { Problem } from "../../platform/problem.ts";
import { killTree, OWN_GROUP } from "../../platform/processes.ts";
import type { CompilerError } from "./compiler-errors.ts";
import type { JavaProject } from "./project.ts";
import { JVM_FLAGS, javaEnvironment } from "./tool-run.ts";

const MARK = "\u0001";
const LAST_WORDS = 1500;

const FLAGS = [
  ...JVM_FLAGS,
  "-Xmx256m",
  "-Xmn80m",
  // Most of Spring runs a few times in a start, and would stay interpreted for dozens of saves.
  "-XX:CompileThresholdScaling=0.2",
  "-XX:+ExitOnOutOfMemoryError",
  "-XX:+DisableAttachMechanism",
  "-XX:-OmitStackTraceInFastThrow",
  "-XX:ReservedCodeCacheSize=96m",
  "--enable-native-access=ALL-UNNAMED",
  "-Duser.timezone=UTC",
  "-Djava.awt.headless=true",
  "-Dorg.springframework.boot.logging.LoggingSystem=none",
  "-Dspring.backgroundpreinitializer.ignore=true",
];

/** Why a JVM is gone. */
export interface JvmDeath {
  readonly ranOutOfMemory: boolean;
  readonly how: string;
}

interface Answer {
  readonly errors?: readonly CompilerError[];
  readonly clean?: boolean;
  readonly broken?: string;
}

/**
 * One JVM with java/runner. It is spoken to on its standard input alone, and halts when that closes, so it ends with
 * this process however that ends.
 */
export class Jvm {
  /** Takes each line for the worker. */
  onLine: (line: string) => void = () => undefined;
  onDeath: (death: JvmDeath) => void = () => undefined;
  isCold = true;
  private runs = 0;
  private readonly child: ChildProcessWithoutNullStreams;
  private readonly waiting: ((answer: Answer) => void)[] = [];
  private lastWords = "";
  private death: JvmDeath | undefined;

  constructor(
    jdk: Jdk,
    classPath: readonly string[],
    private readonly folder: string,
    moreFlags: readonly string[] = [],
  ) {
    mkdirSync(folder, { recursive: true });
    // On Windows the class path may be too long for a command line, and an argument file is not read as UTF-8.
    const env = javaEnvironment({ CLASSPATH: classPath.join(delimiter) });
    const args = [...FLAGS, ...moreFlags, `-Djava.io.tmpdir=${folder}`, "beanlings.runner.Main"];
    this.child = spawn(jdk.java, args, { ...OWN_GROUP, cwd: folder, env });
    this.child.stdin.on("error", () => undefined);
    this.child.on("error", (error) => this.died(error.message));
    this.child.on("exit", () => killTree(this.child.pid));
    this.child.on("close", (code, signal) => this.died(signal ?? `status ${code}`));
    for (const input of [this.child.stdout, this.child.stderr]) {
      createInterface({ input }).on("line", (line) => this.receive(line));
    }
  }

  get isAlive(): boolean {
    return this.death === undefined;
  }

  /** Compiles the project, and if there are no errors, begins a run on it. */
  async load({ sources, resources }: JavaProject): Promise<readonly CompilerError[]> {
    this.runs += 1;
    const folder = join(this.folder, `run-${this.runs}`);
    const { errors, broken } = await this.order({ order: "load", folder, sources, resources });
    if (!errors) throw new Problem(`The JVM could not load the exercise: ${broken}`);
    return errors;
  }

  /** Ends the run. Returns whether the JVM is as good as new. */
  async reset(): Promise<boolean> {
    this.onLine = () => undefined;
    this.onDeath = () => undefined;
    return (await this.order({ order: "reset" })).clean === true;
  }

  send(line: string): void {
    this.child.stdin.write(`${line}\n`);
  }

  kill(why = "it was stopped"): void {
    if (!this.isAlive) return;
    killTree(this.child.pid);
    this.died(why);
  }

  private order(message: object): Promise<Answer> {
    if (this.death) return Promise.resolve({ broken: this.death.how });
    this.send(JSON.stringify(message));
    return new Promise((resolve) => this.waiting.push(resolve));
  }

  private receive(line: string): void {
    const at = line.indexOf(MARK);
    if (at < 0) this.lastWords = `${this.lastWords}${line}\n`.slice(-LAST_WORDS);
    else if (line[at + 1] === "W") this.onLine(line.slice(at + 2));
    else this.waiting.shift()?.(JSON.parse(line.slice(at + 2)));
  }

  private died(status: string): void {
    this.death ??= {
      ranOutOfMemory: this.lastWords.includes("OutOfMemoryError"),
      how: `${status}\n${this.lastWords}`.trim(),
    };
    for (const answer of this.waiting.splice(0)) answer({ broken: this.death.how });
    this.onDeath(this.death);
  }
}
