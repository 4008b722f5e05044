import { mkdtempSync, readdirSync, realpathSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { removePath } from "./files.ts";
import { errorMessage, Problem } from "./problem.ts";
import { isRunning } from "./processes.ts";

const PREFIX = "beanlings-stage-";

/** Vite treats a file's path as a URL, in which these begin a fragment, a query or an escape. */
const URL_SYNTAX = /[#?%]/;

/** Where a scratch folder may go: the user's temporary folder, else one that the system lets everybody write to. */
export function scratchPlaces(platform: NodeJS.Platform, env: NodeJS.ProcessEnv, temporary: string): string[] {
  return [temporary, ...(platform === "win32" ? [env.ProgramData ?? "C:\\ProgramData"] : ["/tmp", "/var/tmp"])];
}

/** A temporary folder named after this process. Those of processes that were killed outright are removed first. */
export function createScratchFolder(): string {
  const place = scratchPlaces(process.platform, process.env, tmpdir()).find(suitsVite);
  const advice = `Set ${process.platform === "win32" ? "TEMP" : "TMPDIR"} to another folder.`;
  if (place === undefined) throw new Problem(`The temporary folder ${tmpdir()} has #, ? or % in its path. ${advice}`);
  try {
    for (const name of readdirSync(place).filter((entry) => entry.startsWith(PREFIX))) {
      const owner = Number.parseInt(name.slice(PREFIX.length), 10);
      if (owner > 0 && !isRunning(owner)) removeScratchFolder(join(place, name));
    }
    return realpathSync.native(mkdtempSync(join(place, `${PREFIX}${process.pid}-`)));
  } catch (error) {
    throw new Problem(`The temporary folder ${place} cannot be used: ${errorMessage(error)}. ${advice}`);
  }
}

export function removeScratchFolder(folder: string): void {
  try {
    removePath(folder);
  } catch {
    // Another user's, or still in use on Windows. A later start tries again.
  }
}

function suitsVite(place: string): boolean {
  try {
    return !URL_SYNTAX.test(realpathSync.native(place));
  } catch {
    // It is missing, which the attempt to use it will report.
    return true;
  }
}
