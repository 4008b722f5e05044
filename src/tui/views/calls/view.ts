import type { AdviceEvent, CallEndEvent, Stage } from "../../../trace/calls.ts";
import { eventsOfType } from "../../../trace/events.ts";
import type { TraceView } from "../../panel.ts";
import { counted, cut, fit, widthOf, wrap } from "../../text/layout.ts";
import { safeLine } from "../../text/safe.ts";
import { theme } from "../../text/theme.ts";
import { outline, type Row, type StageRow } from "./rows.ts";

const TAGS: Record<Stage["kind"], string> = {
  proxy: "proxy",
  advice: "advice",
  target: "target",
  "past-proxy": "DIRECT",
};
const TAG_WIDTH = 7;
const WIDEST_THREAD = 16;
const ROOM_FOR_TEXT = 34;

export const view: TraceView = {
  id: "calls",
  title: "Calls",
  order: 15,
  open(trace) {
    const rows = outline(trace);
    const advice = eventsOfType(trace, "advice");
    if (rows.every((row) => row.kind === "sql") && advice.length === 0) return undefined;
    return { lines: ({ columns }) => [...callLines(rows, columns), ...adviceLines(advice, columns)] };
  },
};

function callLines(rows: readonly Row[], columns: number): string[] {
  if (rows.length === 0) return [theme.faint("No call went through a proxy.")];
  const threads = [...new Set(rows.map((row) => row.thread))];
  const threadWidth = threads.length > 1 ? Math.min(WIDEST_THREAD, Math.max(...threads.map(widthOf))) + 1 : 0;
  return rows.flatMap((row) => {
    const thread = threadWidth > 0 ? `${fit(safeLine(row.thread), threadWidth - 1)} ` : "";
    const room = columns - threadWidth - TAG_WIDTH;
    const guides = theme.faint(guidesFor(row.depth, room - ROOM_FOR_TEXT));
    return textOf(row, room - widthOf(guides)).map((text, index) => {
      const margin = index === 0 ? theme.faint(thread) + fit(tagOf(row), TAG_WIDTH) : "";
      return fit(margin, threadWidth + TAG_WIDTH) + guides + text;
    });
  });
}

/** Beyond the room there is, the depth is given as a number. */
function guidesFor(depth: number, room: number): string {
  return depth * 2 <= room ? "│ ".repeat(depth) : `${fit("│ ".repeat(depth), Math.max(0, room - 4))}${depth} `;
}

function tagOf(row: Row): string {
  if (row.kind !== "stage") return row.kind === "sql" ? theme.faint("sql") : "";
  const tag = TAGS[row.stage.kind];
  return row.stage.kind === "past-proxy" ? theme.warning(tag) : theme.faint(tag);
}

function textOf(row: Row, width: number): string[] {
  if (row.kind === "stage") return stageLines(row, width);
  const text = safeLine(row.text);
  return row.kind === "sql" ? [cut(text, width)] : wrap(text, width).map((line) => theme.special(line));
}

function stageLines({ stage, end }: StageRow, width: number): string[] {
  const label = safeLine(stage.label);
  if (stage.kind === "advice") return wrap(theme.accent(label) + (end?.outcome === "threw" ? " ✗" : ""), width);
  if (stage.kind === "target") return wrap(label + endOf(end), width);
  const call = wrap(theme.strong(`${label}(${safeLine(stage.args)})`) + endOf(end), width);
  if (stage.kind === "proxy") return call;
  const place = stage.location ? ` at ${stage.location.file}:${stage.location.line}` : "";
  const warning = safeLine(`! went past the proxy${place}; skipped ${stage.skipped.join(", ")}`);
  return [...call, ...wrap(warning, width).map((line) => theme.warning(line))];
}

function endOf(end: CallEndEvent | undefined): string {
  if (!end) return theme.faint(" (did not end)");
  if (end.outcome === "threw") return theme.bad(` ✗ ${safeLine(end.detail)}`);
  return end.detail === "" ? "" : ` → ${safeLine(end.detail)}`;
}

/** A check that starts several applications reports each piece of advice once for each. */
function merged(advice: readonly AdviceEvent[]): AdviceEvent[] {
  const byAdvice = new Map<string, AdviceEvent>();
  for (const event of advice) {
    const key = `${event.label} ${event.pointcut}`;
    const earlier = byAdvice.get(key)?.methods ?? [];
    byAdvice.set(key, { ...event, methods: [...new Set([...earlier, ...event.methods])] });
  }
  return [...byAdvice.values()];
}

function adviceLines(advice: readonly AdviceEvent[], columns: number): string[] {
  if (advice.length === 0) return [];
  const entries = merged(advice).flatMap(({ label, pointcut, methods }) => [
    `${theme.accent(safeLine(label))}  ${safeLine(pointcut)}`,
    methods.length === 0
      ? theme.warning("  ! matches no method of any bean")
      : `  ${counted(methods.length, "method")}: ${safeLine(methods.join(", "))}`,
  ]);
  return ["", theme.strong("What each pointcut matches"), ...entries.flatMap((entry) => wrap(entry, columns))];
}
