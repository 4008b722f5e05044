import { type Chapter, type Course, type Exercise, exercisesOf } from "../../course/course.ts";
import { remarkOn } from "../../course/language.ts";
import type { Standing } from "../../session/session.ts";
import { spread } from "../frame.ts";
import { bar } from "../text/layout.ts";
import { STATUS_MARKS } from "../text/marks.ts";
import { theme } from "../text/theme.ts";

export interface MapState {
  readonly selected: Exercise | undefined;
  /** Undefined unless the learner is searching. */
  readonly query: string | undefined;
}

export interface MapRows {
  readonly lines: readonly string[];
  readonly selectedLine: number;
}

/** The exercises whose id, title or lesson hold every word of the query. */
export function matching(course: Course, query = ""): Exercise[] {
  const words = query.normalize("NFKC").toLowerCase().split(/\s+/);
  return exercisesOf(course).filter(({ id, title, lesson }) => {
    const text = `${id} ${title} ${lesson}`.toLowerCase();
    return words.every((word) => text.includes(word));
  });
}

/** Every chapter, with the selected one unfolded; or, in a search, whatever matches. */
export function mapRows(
  course: Course,
  standings: ReadonlyMap<string, Standing>,
  { selected, query }: MapState,
  width: number,
): MapRows {
  const shown = query
    ? matching(course, query)
    : exercisesOf(course).filter(({ chapter }) => chapter === selected?.chapter);
  const lines: string[] = [];
  let selectedLine = 0;
  for (const chapter of course.chapters) {
    const own = shown.filter((exercise) => exercise.chapter === chapter.id);
    if (query && own.length === 0) continue;
    lines.push(chapterRow(course, chapter, standings, own.length > 0, width));
    for (const exercise of own) {
      if (exercise === selected) selectedLine = lines.length;
      lines.push(exerciseRow(exercise, standings.get(exercise.id), exercise === selected, width));
    }
  }
  return { lines, selectedLine };
}

function chapterRow(
  course: Course,
  chapter: Chapter,
  standings: ReadonlyMap<string, Standing>,
  isOpen: boolean,
  width: number,
): string {
  const total = chapter.exercises.length;
  const passed = chapter.exercises.filter(({ id }) => standings.get(id)?.status === "passed").length;
  const title = `${isOpen ? "▾" : "▸"} ${theme.strong(chapter.title)}${remarkOn(course, chapter)}`;
  return spread(title, `${bar(passed, total, 10)} ${`${passed}/${total}`.padStart(5)}`, width);
}

function exerciseRow(
  { title, kind }: Exercise,
  standing: Standing | undefined,
  isSelected: boolean,
  width: number,
): string {
  const text = `${isSelected ? ">" : " "} ${STATUS_MARKS[standing?.status ?? "todo"]} ${isSelected ? theme.selected(title) : title}`;
  return spread(` ${text}`, theme.faint(kind), width);
}
