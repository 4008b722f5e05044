import { eventsOfType } from "../../../trace/events.ts";
import type { TraceView } from "../../panel.ts";
import { textPanel } from "../../text-panel.ts";
import { changeLines } from "./changes.ts";
import { timelineLines } from "./timeline.ts";

export const view: TraceView = {
  id: "sql",
  title: "SQL",
  order: 10,
  open(trace) {
    const events = eventsOfType(trace, "statement", "transaction", "database-note");
    if (events.length === 0) return undefined;
    const changes = eventsOfType(trace, "table-changes");
    return textPanel((width) => [
      ...timelineLines(events, width),
      ...changes.flatMap((table) => ["", ...changeLines(table, width)]),
    ]);
  },
};
