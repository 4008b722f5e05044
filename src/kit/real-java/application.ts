import { join } from "node:path";
import { afterEachCheck, runContext } from "../../trace/run.ts";
import { fail } from "../check/failure.ts";
import { parseResponse, requestText } from "./http.ts";
import { launcher, type ReadLatency } from "./launcher.ts";
import { LiveDatabases, SANDBOX_FOLDER } from "./live-databases.ts";
import type { Reply } from "./reply.ts";

/** What a project's settings may ask of the grader. */
const SANDBOX = { "sandbox.graded": "true", "sandbox.folder": SANDBOX_FOLDER, "sandbox.driver": "org.sqlite.JDBC" };

export interface ApplicationOptions {
  /** The schema of each database, by its name. */
  readonly databases: Readonly<Record<string, string>>;
  /** How many instances share the databases, and nothing else. Requests go to each in turn. */
  readonly instances?: number;
  /** How long the answer to a SELECT takes to arrive. */
  readonly readLatencyMillis?: number | ReadLatency;
  /** Settings that override the project's own. */
  readonly properties?: Readonly<Record<string, string>>;
}

/** Starts the learner's Maven project. Call it once, at the top of the check file. */
export async function startApplication({
  databases,
  instances = 1,
  readLatencyMillis: latency = 0,
  properties,
}: ApplicationOptions): Promise<Application> {
  const jvm = launcher();
  const live = new LiveDatabases(join(runContext().sourceFolder, "..", "databases"), databases);
  jvm.delayReads(typeof latency === "number" ? () => latency : latency);
  const labels = Array.from({ length: instances }, (_, at) =>
    instances > 1 ? `${String.fromCharCode(65 + at)}/` : "",
  );
  const ports = labels.map((label) => jvm.start(label, { ...SANDBOX, ...properties }));
  afterEachCheck(() => live.endCheck(), "sandbox");
  return new Application(live, ports);
}

interface Batch {
  readonly requests: { port: number; text: string }[];
  readonly responses: Promise<string[]>;
}

/** The learner's application, running on loopback. */
export class Application {
  private requestsSent = 0;
  private batch: Batch | undefined;
  private isStopped = false;

  constructor(
    readonly databases: LiveDatabases,
    private readonly ports: readonly number[],
  ) {}

  /** Requests that are made before any of them is awaited reach the application together. */
  async request(method: string, path: string, json?: unknown): Promise<Reply> {
    const body = json === undefined ? undefined : JSON.stringify(json);
    const request = [method, path, body].filter(Boolean).join(" ");
    if (this.isStopped) fail(`${request} got no answer: the application has stopped.`);
    const port = this.ports[this.requestsSent++ % this.ports.length] as number;
    this.batch ??= this.nextBatch();
    const { requests, responses } = this.batch;
    const index = requests.push({ port, text: requestText(method, new URL(`http://127.0.0.1:${port}${path}`), body) });
    const response = parseResponse((await responses)[index - 1] ?? "");
    return response ? { request, ...response } : fail(`${request} got no answer: the application has stopped.`);
  }

  /** No more requests are sent. The grader shuts the instances down once it has given its verdict. */
  async stop(): Promise<void> {
    this.isStopped = true;
  }

  private nextBatch(): Batch {
    const requests: Batch["requests"] = [];
    const responses = Promise.resolve().then(() => {
      this.batch = undefined;
      return launcher().exchange(requests);
    });
    return { requests, responses };
  }
}
