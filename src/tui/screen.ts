import type { KeyHelp, Size } from "./panel.ts";

/** What a screen shows: a header line, its body, a status line and the keys that apply. */
export interface Page {
  readonly title: string;
  /** The right end of the header. */
  readonly corner?: string;
  readonly body: readonly string[];
  readonly status?: string;
  /** Most useful first. When they do not all fit, the last two stay and those before them give way. */
  readonly keys: readonly KeyHelp[];
}

export interface Screen {
  /** @param size the room for the body */
  draw(size: Size): Page;
  /** While true, characters arrive as they were typed or pasted. Otherwise they are those of a Latin layout. */
  readonly takesText?: boolean;
  /**
   * Keys are named as for a Panel, with tab, backtab, escape, ctrl+u and so on, and `unknown` for input that is no key.
   * The screen is drawn again afterwards.
   * @param isBurst the key came along with others, so it must confirm nothing and answer nothing
   */
  press(key: string, isBurst: boolean): void;
  /** It is leaving the stack for good. */
  close?(): void;
}

/** The stack of screens and the terminal, as a screen may use them. */
export interface Shell {
  push(screen: Screen): void;
  /** Going back from the last screen quits. */
  back(): void;
  /** Closes every screen, and shows this one. */
  show(screen: Screen): void;
  quit(): void;
  /** For a change that no key caused. */
  redraw(): void;
  /** Lends the terminal to another program for as long as `work` blocks. */
  handOver<Result>(work: () => Result): Result;
  /** Runs work that may fail, such as on a full disk. A failure is shown in the status line. */
  attempt(work: () => void | Promise<void>): void;
}
