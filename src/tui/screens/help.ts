import { hang } from "../text/layout.ts";
import { theme } from "../text/theme.ts";

const KEY_COLUMN = 14;

const SECTIONS: Readonly<Record<string, Readonly<Record<string, string>>>> = {
  "In an exercise": {
    enter: "go on: lesson, task, editor, debrief, next exercise",
    "← → tab 1-9": "switch tabs (tab also leaves a view that steps with ← →)",
    "↑ ↓ space b": "scroll; PgUp, PgDn, Home and End work too",
    e: "edit the main file ($VISUAL or $EDITOR); each save is graded",
    h: "the next of three hints",
    "[ ]": "show another check, with its trace",
    "r  s": "grade again; open a SQL console on the last run's databases",
    d: "the solution, as a difference from your file",
    x: "reset to the starter, after a backup",
    "c  a": "change between Java and TypeScript; attach a Java debugger",
    "n  p": "the next exercise to do; the previous exercise",
    "l  esc": "the course map",
  },
  "On the course map": {
    "↑ ↓ ← → enter": "pick an exercise or a chapter, and open it",
    "/  v  t": "search; review questions; the Java-to-TypeScript key",
  },
  Anywhere: { "q  ctrl+c": "quit: your progress is stored as you go" },
};

export function helpLines(width: number): string[] {
  return Object.entries(SECTIONS).flatMap(([title, keys], index) => [
    ...(index > 0 ? [""] : []),
    theme.strong(title),
    ...Object.entries(keys).flatMap(([key, does]) => hang(` ${theme.accent(key.padEnd(KEY_COLUMN))} `, does, width)),
  ]);
}
