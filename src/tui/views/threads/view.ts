import { eventsOfType } from "../../../trace/events.ts";
import type { TraceView } from "../../panel.ts";
import { replayPanel } from "./replay-panel.ts";
import { schedulerPanel } from "./scheduler-panel.ts";

export const view: TraceView = {
  id: "threads",
  title: "Threads",
  order: 30,
  open(trace, sources) {
    const [tree] = eventsOfType(trace, "scheduleTree");
    if (tree) return schedulerPanel(tree, sources);
    // A check stops at its first failure, so its last schedule is the one that matters.
    const schedule = eventsOfType(trace, "schedule").at(-1);
    return schedule && replayPanel(schedule, sources);
  },
};
