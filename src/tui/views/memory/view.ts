import { eventsOfType } from "../../../trace/events.ts";
import type { Moment, Timeline } from "../../../trace/jvm.ts";
import type { TraceView } from "../../panel.ts";
import { memoryPanel } from "./panel.ts";

export const view: TraceView = {
  id: "memory",
  title: "Memory",
  order: 40,
  open(trace) {
    const moments = eventsOfType(trace, "memory");
    if (moments.length === 0) return undefined;
    const start =
      moments.find(({ isFault }) => isFault) ??
      moments.find(({ isFocus }) => isFocus) ??
      moments.find(({ code }) => code !== undefined);
    return memoryPanel(recorded(moments), start ? moments.indexOf(start) : 0);
  },
};

function recorded(moments: readonly Moment[]): Timeline {
  return {
    first: 0,
    at: (index) => moments[index],
    seek(index, landmark) {
      const found = moments.findIndex(
        ({ landmarks }, place) => place > index && (!landmark || landmarks.includes(landmark)),
      );
      return found < 0 ? moments.length - 1 : found;
    },
    back: (index) => Math.max(0, index - 1),
    logUpTo: (index) => moments.slice(0, index + 1).flatMap(({ log }) => log ?? []),
  };
}
