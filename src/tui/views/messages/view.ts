import { eventsOfType } from "../../../trace/events.ts";
import type { BrokerStateEvent } from "../../../trace/messages.ts";
import type { Panel, TraceView } from "../../panel.ts";
import { textPanel } from "../../text-panel.ts";
import { stateLines } from "./state.ts";
import { byMessage, inOrderOfTime, type Step } from "./steps.ts";

export const view: TraceView = {
  id: "messages",
  title: "Messages",
  order: 9,
  open(trace) {
    const steps = eventsOfType(trace, "message", "broker-note");
    const state = eventsOfType(trace, "broker-state").at(-1);
    return steps.length > 0 || state ? panel(steps, state, false) : undefined;
  },
};

function panel(steps: readonly Step[], state: BrokerStateEvent | undefined, grouped: boolean): Panel {
  const draw = grouped ? byMessage : inOrderOfTime;
  return {
    ...textPanel((width) => [...draw(steps, width), ...(state ? stateLines(state, width) : [])]),
    keys: [{ key: "v", does: grouped ? "in order of time" : "by message" }],
    press: (key) => (key === "v" ? { panel: panel(steps, state, !grouped) } : undefined),
  };
}
