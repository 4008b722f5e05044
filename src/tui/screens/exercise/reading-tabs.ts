import type { Exercise } from "../../../course/course.ts";
import { readLesson } from "../../../course/lessons.ts";
import type { Task } from "../../../course/task.ts";
import type { Graded } from "../../../session/grading.ts";
import type { Solution } from "../../../session/help.ts";
import type { Session } from "../../../session/session.ts";
import { renderMarkdown } from "../../markdown/render.ts";
import type { Size } from "../../panel.ts";
import { solutionLines } from "../../report/solution-lines.ts";
import { remarkLines } from "../../report/verdict-lines.ts";
import { hang } from "../../text/layout.ts";
import { safe } from "../../text/safe.ts";
import { theme } from "../../text/theme.ts";
import { textPanel } from "../../text-panel.ts";
import { type Tab, tab } from "./tab.ts";

export function lessonTab({ course }: Session, exercise: Exercise): Tab {
  return tab(
    "lesson",
    "Lesson",
    "reading",
    textPanel((width) => renderMarkdown(readLesson(course, exercise.lesson), width)),
  );
}

/** The task, its files, and the hints uncovered so far. With `atLastHint` it opens scrolled to the newest. */
export function taskTab(
  { workspace }: Session,
  exercise: Exercise,
  task: Task,
  hints: number,
  atLastHint = false,
): Tab {
  let scrolls = atLastHint;
  const layOut = (width: number): string[] => {
    const lines = [
      ...renderMarkdown(`# ${exercise.title}\n\n${task.text}`, width),
      "",
      ...fileLines(workspace.exercisePath(exercise), exercise.files, width),
    ];
    for (const [index, hint] of task.hints.slice(0, hints).entries()) {
      if (scrolls) shown.viewport.scrollTo(lines.length + 1);
      lines.push(
        "",
        theme.warning(theme.strong(`Hint ${index + 1} of ${task.hints.length}`)),
        ...renderMarkdown(hint, width),
      );
    }
    scrolls = false;
    return lines;
  };
  const shown = tab("task", "Task", "reading", textPanel(layOut), false);
  return shown;
}

/** A Java file's whole path would not fit a line, so files go by their names, under their folder. */
function fileLines(folder: string, files: readonly string[], width: number): string[] {
  const [main = "", ...others] = files.map((file) => file.replace(/^src\/main\/\w+\//, ""));
  return [
    ...hang(theme.faint("Edit   "), theme.accent(main), width),
    ...(others.length > 0 ? hang(theme.faint("Beside "), others.join(", "), width) : []),
    ...hang(theme.faint("In     "), safe(folder), width),
  ];
}

/** A pass opens this tab, so it begins with whatever the checks had to add. */
export function debriefTab(task: Task, latest: () => Graded | undefined): Tab {
  const debrief = textPanel((width) => [
    theme.good(theme.strong("✓ Why it works")),
    "",
    ...renderMarkdown(task.debrief, width),
  ]);
  const lines = (size: Size): readonly string[] => {
    const graded = latest();
    const remarks = graded ? remarkLines(graded, size.columns) : [];
    return [...remarks, ...(remarks.length > 0 ? [""] : []), ...debrief.lines(size)];
  };
  return tab("debrief", "Debrief", "reading", { lines });
}

export function solutionTab(solution: Solution): Tab {
  return tab(
    "solution",
    "Solution",
    "reading",
    textPanel((width) => solutionLines(solution, width)),
  );
}
