import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { OXC_SETTINGS } from "../src/grader/compiler-settings.ts";
import type { Job } from "../src/grader/job.ts";
import { dependencyFolder, PACKAGE_FOLDER } from "../src/platform/package.ts";
import { linkPackages } from "../src/platform/typescript-project.ts";
import { timeNode } from "./rig.ts";

const VITEST = join(dependencyFolder("vitest"), "vitest.mjs");

/** Node loads these itself, which is quicker than passing them through Vite. */
const BUILT_KIT = /\/dist\/(kit|trace|grader|bridge)\//;

const CONFIG = `export default {
  oxc: ${JSON.stringify(OXC_SETTINGS)},
  test: { setupFiles: ["set-up.js"], server: { deps: { external: [${BUILT_KIT}] } } },
};`;

/** What the grader's harness does for a check, and the least that lets one pass. */
const SET_UP = `import { afterEach } from "vitest";
import { endCheck, setRunContext } from ${JSON.stringify(join(PACKAGE_FOLDER, "dist/trace/run.js"))};
import { takeTrace } from ${JSON.stringify(join(PACKAGE_FOLDER, "dist/trace/recorder.js"))};
setRunContext({ sourceFolder: process.env.SOURCE_FOLDER });
afterEach(() => { endCheck(); takeTrace(); });`;

/** The baseline: `vitest run` from nothing, with the grader's own compiler settings. */
export class ColdVitest {
  constructor(private readonly folder: string) {
    linkPackages(folder, ["vitest"]);
    this.write({ "package.json": '{ "type": "module" }', "vitest.config.js": CONFIG, "set-up.js": SET_UP });
    this.write({
      "empty/empty.test.js": 'import { test } from "vitest"; test("nothing", () => {});',
      "empty/vitest.config.js": "export default {};",
    });
  }

  timeCheck({ files, checkFile, sourceFolder }: Job): number {
    this.write(files);
    return timeNode(
      [VITEST, "run", checkFile],
      { ...process.env, SOURCE_FOLDER: join(this.folder, sourceFolder) },
      this.folder,
    );
  }

  timeEmptyTest(): number {
    return timeNode([VITEST, "run"], process.env, join(this.folder, "empty"));
  }

  private write(files: Readonly<Record<string, string>>): void {
    for (const [file, text] of Object.entries(files)) {
      mkdirSync(dirname(join(this.folder, file)), { recursive: true });
      writeFileSync(join(this.folder, file), text);
    }
  }
}
