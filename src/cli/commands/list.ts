import { type Chapter, type Course, isOptional } from "../../course/course.ts";
import { findChapter } from "../../course/find.ts";
import { LANGUAGES, remarkOn } from "../../course/language.ts";
import type { Status } from "../../session/session.ts";
import { safe } from "../../tui/text/safe.ts";
import { STATUS_SYMBOLS } from "../../tui/text/symbols.ts";
import { type Define, sessionFor, wantsJson } from "../command.ts";
import { print, printJson } from "../output.ts";

export const define: Define = (program) => {
  const command = program.command("list [chapter]").description("show the exercises and their status");
  command.action(async (name: string | undefined) => {
    const { course, workspace, progress } = await sessionFor(command);
    const chapters = name === undefined ? course.chapters : [findChapter(course, name)];
    const standings = progress.standings();
    const statusOf = (id: string): Status => standings.get(id)?.status ?? "todo";

    if (!wantsJson(command))
      return print([
        ...chapters.flatMap((chapter) => chapterLines(course, chapter, statusOf)),
        `Your files are in ${safe(workspace.folder)}`,
      ]);
    const passes = LANGUAGES.map((language) => ({ language, ids: progress.passedIn(language) }));
    const rows = chapters.flatMap((owner) =>
      owner.exercises.map((exercise) => {
        const { id, chapter, title, kind, languages } = exercise;
        const files = exercise.files.map((file) => workspace.exercisePath(exercise, file));
        const passedIn = passes.filter(({ ids }) => ids.has(id)).map(({ language }) => language);
        const optional = isOptional(owner) || undefined;
        return { id, chapter, title, kind, status: statusOf(id), files, languages, passedIn, optional };
      }),
    );
    printJson(...rows);
  });
};

/** Without colour: loading the theme would take a sixth of this command's time. */
function chapterLines(course: Course, chapter: Chapter, statusOf: (id: string) => Status): string[] {
  const { title, exercises } = chapter;
  const passed = exercises.filter(({ id }) => statusOf(id) === "passed").length;
  const idWidth = Math.max(...exercises.map(({ id }) => id.length));
  return [
    `${title}  ${passed}/${exercises.length}${remarkOn(course, chapter).replace("(", " (")}`,
    ...exercises.map(({ id, title }) => `  ${STATUS_SYMBOLS[statusOf(id)]} ${id.padEnd(idWidth)}  ${title}`),
    "",
  ];
}
