import { existsSync, readdirSync, renameSync } from "node:fs";
import { join } from "node:path";
import { copyFolder, removePath } from "../../platform/files.ts";
import { focusOf, type Verdict } from "../verdict.ts";

/** Each check has its own databases. The ones that `learn sql` opens are those of the check in focus, or the last. */
export function keepDatabases(databasesFolder: string, verdict: Verdict, destination: string): void {
  if (verdict.checks.length === 0) return;
  const used = existsSync(databasesFolder) ? readdirSync(databasesFolder).map(Number) : [];
  const chosen = used.includes(focusOf(verdict)) ? focusOf(verdict) : Math.max(...used);
  const draft = `${destination}.${process.pid}.tmp`;
  try {
    if (used.length > 0) copyFolder(join(databasesFolder, String(chosen)), draft);
    removePath(destination);
    if (used.length > 0) renameSync(draft, destination);
  } catch {
    // A full disk, or another instance doing the same. The verdict stands, and the next run tries again.
    removePath(draft);
  }
}
