import type { RawFiles } from "../platform/files.ts";
import type { Connection } from "./connection.ts";

export interface Backup {
  readonly id: number;
  readonly at: number;
  /** What replaced these files: "reset", "restore" or "edit". */
  readonly reason: string;
}

/** What the progress file knows of the learner's files: backups, the last graded copy, and the starters laid. */
export class Copies {
  constructor(private readonly connection: Connection) {}

  /** Newest first. */
  backups(exercise: string): Backup[] {
    const sql = "SELECT id, at, reason FROM backups WHERE exercise = ? ORDER BY id DESC";
    return this.connection.database.prepare<[string], Backup>(sql).all(exercise);
  }

  backupFiles({ id }: Backup): RawFiles {
    return this.pairs("SELECT file, content FROM backup_files WHERE backup = ?", id);
  }

  addBackup(exercise: string, reason: string, files: RawFiles): void {
    this.connection.atomically(() => {
      const header = this.connection.database.prepare("INSERT INTO backups (exercise, at, reason) VALUES (?, ?, ?)");
      const { lastInsertRowid } = header.run(exercise, Date.now(), reason);
      const insert = this.connection.database.prepare(
        "INSERT INTO backup_files (backup, file, content) VALUES (?, ?, ?)",
      );
      for (const [file, content] of files) insert.run(lastInsertRowid, file, content);
    });
  }

  lastGraded(exercise: string): RawFiles {
    return this.pairs("SELECT file, content FROM graded_files WHERE exercise = ?", exercise);
  }

  setLastGraded(exercise: string, files: RawFiles): void {
    const insert = this.connection.database.prepare("INSERT OR REPLACE INTO graded_files VALUES (?, ?, ?)");
    for (const [file, content] of files) insert.run(exercise, file, content);
  }

  /** The hash of each starter file as the workspace last got it. */
  starterHashes(exercise: string): ReadonlyMap<string, string> {
    return this.pairs("SELECT file, hash FROM starters WHERE exercise = ?", exercise);
  }

  setStarterHashes(exercise: string, hashes: ReadonlyMap<string, string>): void {
    this.connection.database.prepare("DELETE FROM starters WHERE exercise = ?").run(exercise);
    const insert = this.connection.database.prepare("INSERT INTO starters VALUES (?, ?, ?)");
    for (const [file, hash] of hashes) insert.run(exercise, file, hash);
  }

  private pairs<Value>(sql: string, key: string | number): Map<string, Value> {
    return new Map(this.connection.database.prepare<[string | number], [string, Value]>(sql).raw().all(key));
  }
}
