import type { KeyHelp, Panel, Size } from "../panel.ts";
import type { Page, Screen, Shell } from "../screen.ts";
import { SCROLL_BAR_WIDTH, Viewport } from "../viewport.ts";

export interface EnterAction {
  readonly does: string;
  readonly go: () => void;
}

/** One panel on the whole screen: a text to read, or a picture to step through. */
export class PanelScreen implements Screen {
  private readonly viewport = new Viewport();

  /** @param onEnter where Enter leads; without it, Escape goes back */
  constructor(
    private readonly shell: Shell,
    private readonly title: string,
    private panel: Panel,
    private readonly onEnter?: EnterAction,
  ) {}

  draw({ columns, rows }: Size): Page {
    const lines = this.panel.lines({ columns: columns - SCROLL_BAR_WIDTH, rows: rows - 1 });
    const body = ["", ...this.viewport.show(lines, { columns, rows: rows - 1 })];
    const keys: KeyHelp[] = [
      ...(this.panel.keys ?? []),
      ...(this.viewport.scrolls ? [{ key: "↑↓", does: "scroll" }] : []),
      this.onEnter ? { key: "enter", does: this.onEnter.does } : { key: "esc", does: "back" },
      { key: "q", does: "quit" },
    ];
    return { title: this.title, body, keys };
  }

  press(key: string): void {
    const reaction = this.panel.press?.(key);
    if (reaction) this.panel = reaction.panel;
    else if (key === "q") this.shell.quit();
    else if (this.onEnter && (key === "enter" || key === "right")) this.onEnter.go();
    else if (!this.onEnter && ["escape", "?", ...(this.panel.press ? [] : ["enter", "left"])].includes(key))
      this.shell.back();
    else this.viewport.press(key);
  }
}
