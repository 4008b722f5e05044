import type { CacheAction, CacheEvent } from "../../../trace/cache.ts";
import { eventsOfType } from "../../../trace/events.ts";
import type { TraceView } from "../../panel.ts";
import { counted, table } from "../../text/layout.ts";
import { safeLine } from "../../text/safe.ts";
import { theme } from "../../text/theme.ts";
import { textPanel } from "../../text-panel.ts";
import { foldRepeats } from "../messages/repeats.ts";
import { briefValue, clockTime, span } from "./wording.ts";

const ACTIONS: Record<CacheAction, string> = {
  hit: theme.good("hit"),
  miss: theme.warning("miss"),
  ran: theme.special("runs"),
  put: theme.accent("put"),
  renewed: theme.accent("renew"),
  refused: theme.warning("taken"),
  evicted: theme.strong("evict"),
  absent: theme.bad("absent"),
  expired: theme.warning("expire"),
};

export const view: TraceView = {
  id: "cache",
  title: "Cache",
  order: 8,
  open(trace) {
    const events = eventsOfType(trace, "cache");
    if (events.length === 0) return undefined;
    return textPanel((width) => [tally(events), "", ...timeline(events, width), "", ...remaining(events, width)]);
  },
};

function tally(events: readonly CacheEvent[]): string {
  const count = (wanted: CacheAction): number => events.filter(({ action }) => action === wanted).length;
  return [
    counted(count("hit"), "hit"),
    counted(count("miss"), "miss", "misses"),
    counted(count("put"), "put"),
    counted(count("evicted"), "eviction"),
    `${count("expired")} expired`,
  ].join(" · ");
}

/** The time and the thread get a column only where they vary. */
function timeline(events: readonly CacheEvent[], width: number): string[] {
  const shown = [
    events.some(({ at }) => at > 0),
    new Set(events.map(({ thread }) => thread)).size > 1,
    true,
    true,
    true,
  ];
  const rows = foldRepeats(events, ({ action, thread, key, value }) => [action, thread, key, value].join("\n")).map(
    (row) =>
      row.kind === "item"
        ? cellsOf(row.item)
        : ["", "", "…", theme.faint(`last ${row.length}, ${row.times} more times`), ""],
  );
  const pick = (cells: readonly string[]): string[] => cells.filter((_, column) => shown[column]);
  return table(pick(["time", "thread", "", "key", ""]), rows.map(pick), width);
}

function cellsOf(event: CacheEvent): string[] {
  const { action, at, thread, key } = event;
  return [clockTime(at), action === "expired" ? "" : safeLine(thread), ACTIONS[action], safeLine(key), detailOf(event)];
}

function detailOf({ action, at, value = "", expiresAt }: CacheEvent): string {
  const life = expiresAt === undefined ? "for ever" : `for ${span(expiresAt - at)}`;
  if (action === "put") return `${life}  ${theme.faint(briefValue(value))}`;
  if (action === "hit") return theme.faint(briefValue(value));
  if (action === "renewed") return life;
  if (action === "absent") return "no such key, so nothing changes";
  return action === "refused" ? "the key exists, so it is not set" : "";
}

function remaining(events: readonly CacheEvent[], width: number): string[] {
  const kept = new Map<string, CacheEvent>();
  for (const event of events) {
    if (event.action === "put" || event.action === "renewed") kept.set(event.key, event);
    if (event.action === "evicted" || event.action === "expired") kept.delete(event.key);
  }
  if (kept.size === 0) return [theme.faint("Redis is empty at the end.")];
  const rows = [...kept.values()].map(({ key, expiresAt, value = "" }) => [
    safeLine(key),
    expiresAt === undefined ? "never" : clockTime(expiresAt),
    briefValue(value),
  ]);
  return table(["in Redis at the end", "expires", "value"], rows, width);
}
