import { Writable } from "node:stream";
import { createVitest, type TestRunResult, type Vitest } from "vitest/node";
import type { Stage } from "../stage.ts";
import { probesPlugin } from "./probes/plugin.ts";
import { POOL_NAME, type WorkerProcess } from "./worker-process.ts";

const ENTRY = "run.test.js";
const HARNESS = "./node_modules/beanlings/dist/grader/worker/harness.js";

/** How Vite compiles exercises. The benchmark gives the same settings to its cold `vitest run`. */
export const VITE_SETTINGS = {
  oxc: { target: "es2023", decorator: { legacy: true, emitDecoratorMetadata: true } },
  /** Vite would misread a # or a % in the installation's path, so it sees only the stage's links, which Node follows. */
  resolve: { preserveSymlinks: true },
  /** The built kit and the harness are loaded by Node itself, once, and never pass through Vite. */
  external: /\/dist\/(kit|trace|grader|bridge)\//,
} as const;

/** Vitest's Node API on the stage, running one file again and again in workers that it is handed. */
export class WarmVitest {
  private worker: WorkerProcess | undefined;
  private readonly vitest: Promise<Vitest>;
  private lastRun: Promise<unknown> = Promise.resolve();

  constructor(private readonly stage: Stage) {
    stage.write(
      ENTRY,
      `import { runChecks } from "${HARNESS}";\nawait runChecks((file) => import(/* @vite-ignore */ file));\n`,
    );
    this.vitest = this.create();
  }

  /** Runs are queued: each begins when the worker before it is gone. */
  run(createWorker: () => WorkerProcess | undefined): Promise<TestRunResult | undefined> {
    const run = this.lastRun.then(async () => {
      const vitest = await this.vitest;
      this.worker = createWorker();
      if (!this.worker) return undefined;
      return vitest.runTestSpecifications([vitest.getRootProject().createSpecification(this.stage.path(ENTRY))]);
    });
    this.lastRun = run.catch(() => undefined);
    return run;
  }

  async invalidate(paths: readonly string[]): Promise<void> {
    const vitest = await this.vitest;
    for (const path of paths) vitest.invalidateFile(path);
  }

  private async create(): Promise<Vitest> {
    const nowhere = new Writable({ write: (_chunk, _encoding, done) => done() });
    const createPoolWorker = (): WorkerProcess => {
      if (!this.worker) throw new Error("Vitest asked for a worker outside a run.");
      return this.worker;
    };
    const vitest = await createVitest(
      "test",
      {
        root: this.stage.folder,
        config: false,
        watch: false,
        include: [ENTRY],
        pool: { name: POOL_NAME, createPoolWorker },
        reporters: [{}],
        cache: false,
        disableConsoleIntercept: true,
        allowOnly: true,
        // The host enforces the deadline from outside, where an endless loop cannot block it.
        testTimeout: 0,
        hookTimeout: 0,
        server: { deps: { external: [VITE_SETTINGS.external] } },
      },
      {
        oxc: VITE_SETTINGS.oxc,
        resolve: {
          ...VITE_SETTINGS.resolve,
          // Left to itself, vitest answers this import with its real path.
          alias: [{ find: /^vitest$/, replacement: this.stage.path("node_modules/vitest/dist/index.js") }],
        },
        plugins: [probesPlugin()],
        logLevel: "silent",
        envDir: false,
        css: { postcss: {} },
        server: { watch: null, ws: false },
      },
      { stdout: nowhere, stderr: nowhere },
    );
    await vitest.standalone();
    return vitest;
  }
}
