import { eventsOfType } from "../../../trace/events.ts";
import type { TraceView } from "../../panel.ts";
import { textPanel } from "../../text-panel.ts";
import { callLines } from "./calls.ts";
import { buildLines, launchLines, startOrderLines } from "./containers.ts";

export const view: TraceView = {
  id: "services",
  title: "Services",
  order: 4,
  open(trace) {
    const calls = eventsOfType(trace, "service-call", "service-answer", "service-note", "breaker");
    const build = eventsOfType(trace, "image-build").at(-1);
    const launches = eventsOfType(trace, "container-launch");
    const up = eventsOfType(trace, "compose-up").at(-1);
    if (calls.length === 0 && !build && !up) return undefined;
    return textPanel((width) =>
      [
        callLines(calls, width),
        build ? buildLines(build, width) : [],
        launchLines(launches, width),
        up ? startOrderLines(up, width) : [],
      ]
        .filter((section) => section.length > 0)
        .flatMap((section, index) => (index === 0 ? section : ["", ...section])),
    );
  },
};
