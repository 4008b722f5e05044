import { eventsOfType } from "../../../trace/events.ts";
import { formatLocation } from "../../../trace/location.ts";
import type { StreamEvent } from "../../../trace/streams.ts";
import type { TraceView } from "../../panel.ts";
import { table } from "../../text/layout.ts";
import { safeLine } from "../../text/safe.ts";
import { theme } from "../../text/theme.ts";
import { textPanel } from "../../text-panel.ts";

export const view: TraceView = {
  id: "streams",
  title: "Streams",
  order: 55,
  open(trace) {
    const pipelines = eventsOfType(trace, "stream");
    if (pipelines.length === 0) return undefined;
    return textPanel((width) =>
      pipelines.flatMap((pipeline, index) => [...(index > 0 ? [""] : []), ...pipelineLines(pipeline, width)]),
    );
  },
};

function pipelineLines({ stages, terminal, location }: StreamEvent, width: number): string[] {
  const rows = stages.map(({ name, count, sample }) => [
    safeLine(name),
    String(count),
    safeLine([...sample, ...(count > sample.length ? ["…"] : [])].join(", ")),
  ]);
  const place = location ? theme.faint(`  ${safeLine(formatLocation(location))}`) : "";
  return [
    ...table(["stage", "out", "what it passed on"], rows, width, "cut"),
    `${theme.accent(`→ ${terminal}`)}${place}`,
  ];
}
