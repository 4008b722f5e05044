import type { TraceEvent } from "../trace/events.ts";

export interface Size {
  readonly columns: number;
  readonly rows: number;
}

/** A key and what it does, for the footer: `{ key: "→", does: "step" }`. */
export interface KeyHelp {
  readonly key: string;
  readonly does: string;
}

/**
 * A picture in one state. Panels are immutable: a key press gives the next one.
 *
 * Keys arrive as the typed character or as left, right, up, down, enter, backspace, home, end, pageup or pagedown.
 * A panel is asked before the screen around it, so it must leave alone `e h r s l d n x q ? [ ]`, tab and escape.
 * If it leaves up and down alone too, they scroll it.
 */
export interface Panel {
  /** Styled lines. Wider ones are cut; more than `size.rows` scroll. */
  lines(size: Size): readonly string[];
  readonly keys?: readonly KeyHelp[];
  /** Undefined when the key means nothing here. */
  press?(key: string): Reaction | undefined;
}

export interface Reaction {
  readonly panel: Panel;
  /** Replaces one of the learner's files, after a backup; the save is then graded like any other. */
  readonly save?: { readonly file: string; readonly text: string };
}

/** A tab of the exercise screen. `views/<name>/view.ts` exports one as `view`, and is found by its folder. */
export interface TraceView {
  /** The name of its folder. */
  readonly id: string;
  readonly title: string;
  /** Tabs stand in rising order. */
  readonly order: number;
  /**
   * Undefined when the trace holds nothing for this view.
   * @param trace the events of one check
   * @param sources the learner's files as they were graded, by the names that locations use
   */
  open(trace: readonly TraceEvent[], sources: Readonly<Record<string, string>>): Panel | undefined;
}
