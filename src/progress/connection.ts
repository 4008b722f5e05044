import { existsSync, statSync } from "node:fs";
import type { Database } from "better-sqlite3";
import { createAtomically, removePath } from "../platform/files.ts";
import { errorCode } from "../platform/problem.ts";
import { type Pass, PassLog } from "./pass-log.ts";
import { openProgressFile } from "./progress-file.ts";

/** Git removes a file, then writes the new one in place. Half of it would be taken for a damaged file. */
const REPLACEMENT_MS = 100;

const PASSES = "SELECT exercise, language, coalesce(passed_at, 0) AS at FROM passes JOIN exercises ON id = exercise";

/** What a connection needs of the workspace. */
export interface ProgressLocation {
  readonly progressFile: string;
  readonly passLog: string;
  requireInPlace(): void;
}

/**
 * The progress file, whichever file has that name now: git may replace or remove it at any time.
 * Reading never changes it, since a changed file would stop the `git stash pop` that follows a `git stash`.
 */
export class Connection {
  /** Where a damaged file was moved to make way for this one. */
  setAside: string | undefined;
  private readonly log: PassLog;
  private handle: Database;
  private inode: bigint | undefined;
  private lost: readonly Pass[] = [];

  constructor(private readonly location: ProgressLocation) {
    this.log = new PassLog(location.passLog);
    this.handle = this.open();
  }

  /** For reading, or within `atomically`. While no file has the name, this is the last that had. */
  get database(): Database {
    if (this.handle.inTransaction) return this.handle;
    const inode = this.currentInode();
    // SQLite fails every read while it finds a journal without its file.
    if (inode === undefined) removePath(`${this.location.progressFile}-journal`);
    else if (inode !== this.inode) {
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, REPLACEMENT_MS);
      const replaced = this.handle;
      this.handle = this.open();
      replaced.close();
    }
    return this.handle;
  }

  /** The passes that git took from the file which `database` last gave. The next write puts them back. */
  get lostPasses(): readonly Pass[] {
    return this.lost;
  }

  /** One transaction. It holds the write lock throughout, so it also keeps other instances out of `work`. */
  atomically<T>(work: () => T): T {
    if (this.handle.inTransaction) return this.handle.transaction(work)();
    try {
      return this.write(work);
    } catch (error) {
      // SQLite refuses the first write to a file that was replaced just now, so nothing is done twice.
      if (errorCode(error) !== "SQLITE_READONLY_DBMOVED") throw error;
      return this.write(work);
    }
  }

  /** Within `atomically`. */
  addPass(pass: Pass): void {
    const { exercise, language, at } = pass;
    const markPassed = `INSERT INTO exercises (id, passed_at) VALUES (?, ?)
      ON CONFLICT DO UPDATE SET passed_at = coalesce(passed_at, excluded.passed_at)`;
    this.handle.prepare(markPassed).run(exercise, at);
    const { changes } = this.handle.prepare("INSERT OR IGNORE INTO passes VALUES (?, ?)").run(exercise, language);
    if (changes > 0) this.log.add([pass]);
  }

  close(): void {
    this.handle.close();
  }

  private write<T>(work: () => T): T {
    const { progressFile } = this.location;
    this.location.requireInPlace();
    if (!existsSync(progressFile)) createAtomically(progressFile, this.database.serialize());
    const transaction = this.database.transaction(() => {
      for (const pass of this.lost) this.addPass(pass);
      return work();
    });
    const result = transaction.immediate();
    this.lost = [];
    return result;
  }

  private open(): Database {
    const { database, setAside } = openProgressFile(this.location.progressFile);
    this.inode = this.currentInode();
    this.setAside = setAside;
    const passes = database.prepare<[], Pass>(PASSES).all();
    this.log.add(passes);
    this.lost = this.log.missingFrom(passes);
    return database;
  }

  private currentInode(): bigint | undefined {
    return statSync(this.location.progressFile, { bigint: true, throwIfNoEntry: false })?.ino;
  }
}
