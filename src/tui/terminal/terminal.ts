import type { Size } from "../panel.ts";
import { Painter } from "./painter.ts";

/**
 * The alternate screen, no cursor, bracketed paste, and no wrapping: a line that a font draws wider must not push the
 * others down.
 */
const TAKE = "\u001b[?1049h\u001b[?25l\u001b[?2004h\u001b[?7l";
const GIVE_BACK = "\u001b[0m\u001b[?7h\u001b[?2004l\u001b[?25h\u001b[?1049l";

/** The full screen, taken from the shell and given back on every way out. */
export class Terminal {
  readonly painter: Painter;
  private isTaken = false;
  // Node restores the mode itself as it exits, in a way that is safe even when the shell has gone.
  private readonly onExit = (): void => {
    if (this.isTaken) this.output.write(GIVE_BACK);
  };
  private readonly onContinue = (): void => this.take();

  constructor(
    readonly input: NodeJS.ReadStream,
    readonly output: NodeJS.WriteStream,
    private readonly onInput: (chunk: string) => void,
  ) {
    this.painter = new Painter(output);
    process.on("exit", this.onExit);
    process.on("SIGCONT", this.onContinue);
    // A terminal that has been closed fails every call, and SIGHUP follows.
    input.on("error", () => undefined);
    this.take();
    input.setEncoding("utf8").on("data", onInput).resume();
  }

  get size(): Size {
    return { columns: this.painter.columns, rows: this.painter.rows };
  }

  handOver<Result>(work: () => Result): Result {
    this.giveBack();
    try {
      return work();
    } finally {
      this.take();
    }
  }

  close(): void {
    this.giveBack();
    this.input.off("data", this.onInput).pause();
    process.off("exit", this.onExit);
    process.off("SIGCONT", this.onContinue);
  }

  private take(): void {
    // Node skips a change to the mode that it believes is set, but a shell may have reset it meanwhile.
    this.input.setRawMode(false).setRawMode(true);
    if (!this.isTaken) this.output.write(TAKE);
    this.isTaken = true;
    this.painter.repaint();
  }

  private giveBack(): void {
    if (!this.isTaken) return;
    this.isTaken = false;
    this.painter.pause();
    this.input.setRawMode(false);
    this.output.write(GIVE_BACK);
  }
}
