import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { removePath } from "../platform/files.ts";
import { createScratchFolder, removeScratchFolder } from "../platform/scratch.ts";
import { linkPackages } from "../platform/typescript-project.ts";
import type { Job } from "./job.ts";

/**
 * A temporary folder in which checks and the learner's files stand side by side. The kit and the compiler see only this,
 * so neither an installation under node_modules nor anything else in the workspace can change a verdict.
 */
export class Stage {
  readonly folder: string;
  private readonly placed = new Map<string, string>();

  constructor() {
    this.folder = createScratchFolder();
    linkPackages(this.folder, ["vitest"]);
    this.write("package.json", '{ "type": "module" }');
    // Without a tsconfig.json of its own, Vite would take one from a folder above the stage.
    this.write("tsconfig.json", JSON.stringify({ compilerOptions: { target: "ES2023" } }));
  }

  /** An absolute path, with the forward slashes that Vite uses on every system. */
  path(file: string): string {
    return join(this.folder, file).replaceAll("\\", "/");
  }

  /** Makes the exercise's folder hold exactly the job's files. */
  place(job: Job): void {
    const stale = [...this.placed.keys()].filter((file) => file.startsWith(`${job.folder}/`) && !(file in job.files));
    for (const file of stale) {
      removePath(this.path(file));
      this.placed.delete(file);
    }
    const changed = Object.entries(job.files).filter(([file, text]) => this.placed.get(file) !== text);
    for (const [file, text] of changed) this.write(file, text);
  }

  write(file: string, text: string): void {
    this.placed.delete(file);
    mkdirSync(dirname(this.path(file)), { recursive: true });
    writeFileSync(this.path(file), text);
    this.placed.set(file, text);
  }

  remove(): void {
    removeScratchFolder(this.folder);
  }
}
