import { readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { writeAtomically } from "../platform/files.ts";
import { packageVersion } from "../platform/package.ts";
import type { Course } from "./course.ts";
import type { Language } from "./language.ts";

export interface LoadedCourse {
  readonly course: Course;
  /** Changes whenever the outline or a starter may have. */
  readonly stamp: string;
}

/** The course's outline, from `cacheFile` while none of the files that it was read from has changed. */
export async function loadCourse(root: string, language: Language, cacheFile: string): Promise<LoadedCourse> {
  const cached = readCache(cacheFile, root);
  if (cached) return cached;
  const { readCourse } = await import("./read-course.ts");
  const course = readCourse(root, language);
  const loaded = { course, stamp: stampOf(course) };
  writeAtomically(cacheFile, JSON.stringify(loaded));
  return loaded;
}

function readCache(cacheFile: string, root: string): LoadedCourse | undefined {
  try {
    const cached: LoadedCourse = JSON.parse(readFileSync(cacheFile, "utf8"));
    return cached.course.root === root && cached.stamp === stampOf(cached.course) ? cached : undefined;
  } catch {
    // Missing, damaged, of another version, or naming files that are gone: read the course again.
    return undefined;
  }
}

/** A folder's time changes when an entry comes or goes, so new chapters, exercises and files are noticed too. */
function stampOf({ root, chapters }: Course): string {
  const base = join(root, "exercises");
  let sum = 0;
  const add = (path: string): void => {
    const { ctimeMs, size } = statSync(`${base}/${path}`);
    sum = (sum * 31 + Math.floor(ctimeMs) + size) % 2 ** 47;
  };
  add("");
  for (const chapter of chapters) {
    add(chapter.folder);
    add(`${chapter.folder}/chapter.yaml`);
    for (const { folder, formFolder, files } of chapter.exercises) {
      add(`${folder}/task.md`);
      add(`${formFolder}/starter`);
      for (const file of files) add(`${formFolder}/starter/${file}`);
    }
  }
  return `${packageVersion()}-${sum}`;
}
