import { appendFileSync } from "node:fs";
import { dirname } from "node:path";
import { makeFolder, readIfPresent } from "../platform/files.ts";

export interface Pass {
  readonly exercise: string;
  readonly language: string;
  readonly at: number;
}

/** A line that a kill has cut short lacks its full stop. */
const LINE = /^(\S+) (\S+) (\d+)\.$/gm;

/**
 * Every pass that this copy of the workspace has seen, a line each, in a file that git ignores. It is only a second copy,
 * so a failure to read or write it is no error.
 */
export class PassLog {
  private readonly seen = new Map<string, Pass>();

  constructor(private readonly path: string) {}

  add(passes: readonly Pass[]): void {
    for (const pass of passes) if (!this.seen.has(keyOf(pass))) this.seen.set(keyOf(pass), pass);
    try {
      const logged = this.read();
      const lines = [...this.seen].filter(([key]) => !logged.has(key)).map(([key, { at }]) => `\n${key} ${at}.`);
      for (const [key, pass] of logged) this.seen.set(key, pass);
      if (lines.length === 0) return;
      makeFolder(dirname(this.path));
      appendFileSync(this.path, lines.join(""));
    } catch {
      // The next call tries again.
    }
  }

  missingFrom(passes: readonly Pass[]): Pass[] {
    const present = new Set(passes.map(keyOf));
    return [...this.seen.values()].filter((pass) => !present.has(keyOf(pass)));
  }

  private read(): Map<string, Pass> {
    const lines = [...(readIfPresent(this.path)?.toString() ?? "").matchAll(LINE)];
    const passes = lines.map(([, exercise = "", language = "", at]) => ({ exercise, language, at: Number(at) }));
    return new Map(passes.map((pass) => [keyOf(pass), pass]));
  }
}

function keyOf({ exercise, language }: Pass): string {
  return `${exercise} ${language}`;
}
