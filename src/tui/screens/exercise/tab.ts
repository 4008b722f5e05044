import type { Panel } from "../../panel.ts";
import { Viewport } from "../../viewport.ts";

/** On a wide terminal, what there is to read stands on the left, and what the run did on the right. */
export type Side = "reading" | "run";

/** Code finds a tab by its id. Its title is only for the learner to read. */
export type TabId = "lesson" | "task" | "result" | "output" | "debrief" | "solution" | `view:${string}`;

export interface Tab {
  readonly id: TabId;
  readonly title: string;
  readonly side: Side;
  /** Code and pictures need a pane as wide as an 80-column terminal; a task or a checklist can do with less. */
  readonly needsRoom: boolean;
  readonly viewport: Viewport;
  panel: Panel;
}

export function tab(id: TabId, title: string, side: Side, panel: Panel, needsRoom = true): Tab {
  return { id, title, side, panel, needsRoom, viewport: new Viewport() };
}
