import { errorMessage, explain } from "../platform/problem.ts";
import { ENDING_SIGNALS, suspendJob } from "../platform/signals.ts";
import { frameOf, SMALLEST } from "./frame.ts";
import type { Screen, Shell } from "./screen.ts";
import type { Display } from "./terminal/display.tsx";
import { type Input, Keyboard } from "./terminal/keyboard.ts";
import { Terminal } from "./terminal/terminal.ts";
import { safe } from "./text/safe.ts";
import { theme } from "./text/theme.ts";

/** A Ctrl+C that was meant for the program which had the terminal reaches us just after it ends. */
const HAND_OVER_GRACE_MS = 300;

const NOT_A_KEY = {
  paste: "Pasted text is ignored here. Paste code into your editor.",
  foreign: "The keys are Latin letters: switch your keyboard layout or input method.",
};

/** Takes over the terminal, lets `open` show the first screen, and resolves when the learner has left. */
export function runScreens(open: (shell: Shell) => void): Promise<void> {
  return new Promise((resolve, reject) => new ScreenStack(resolve, reject).start(open));
}

class ScreenStack implements Shell {
  private readonly terminal = new Terminal(process.stdin, process.stdout, (chunk) => this.read(chunk));
  private readonly keyboard = new Keyboard(() => this.screens.at(-1)?.takesText ?? false);
  private screens: Screen[] = [];
  private display: Display | undefined;
  private frame: readonly string[] = [];
  private alert: string | undefined;
  private isOver = false;
  private isRedrawDue = false;
  private handedBackAt = 0;

  constructor(
    private readonly onQuit: () => void,
    private readonly onCrash: (error: unknown) => void,
  ) {}

  async start(open: (shell: Shell) => void): Promise<void> {
    for (const signal of ENDING_SIGNALS) process.on(signal, this.onSignal);
    process.stdout.on("resize", this.onResize);
    try {
      open(this);
      this.draw();
      // Ink takes longer to load than all the rest. The learner reads meanwhile.
      const { mountDisplay } = await import("./terminal/display.tsx");
      if (!this.isOver) this.display = mountDisplay(this.terminal.painter, this.frame);
    } catch (error) {
      this.end(() => this.onCrash(error));
    }
  }

  push(screen: Screen): void {
    this.screens.push(screen);
    this.redraw();
  }

  back(): void {
    this.screens.pop()?.close?.();
    if (this.screens.length === 0) this.quit();
  }

  show(screen: Screen): void {
    for (const old of this.screens.splice(0)) old.close?.();
    this.push(screen);
  }

  quit(): void {
    this.end(this.onQuit);
  }

  redraw(): void {
    if (this.isRedrawDue) return;
    this.isRedrawDue = true;
    queueMicrotask(() => {
      try {
        if (this.isRedrawDue) this.draw();
      } catch (error) {
        this.end(() => this.onCrash(error));
      }
    });
  }

  handOver<Result>(work: () => Result): Result {
    try {
      return this.terminal.handOver(work);
    } finally {
      this.handedBackAt = Date.now();
      // The terminal may have been resized while the event loop stood still.
      process.emit("SIGWINCH");
    }
  }

  attempt(work: () => void | Promise<void>): void {
    const show = (error: unknown): void => {
      this.alert = theme.bad(safe(explain(error) ?? `beanlings has a bug here: ${errorMessage(error)}`));
      this.redraw();
    };
    try {
      work()?.catch(show);
    } catch (error) {
      show(error);
    }
  }

  private read(chunk: string): void {
    const { handedBackAt } = this;
    for (const input of this.keyboard.read(chunk)) {
      // Keys that follow one which lent the terminal were meant for the other program.
      if (!this.isOver && this.handedBackAt === handedBackAt) this.take(input);
    }
  }

  private take(input: Input): void {
    const { key, isBurst } = input.kind === "key" ? input : { key: "unknown", isBurst: true };
    const { columns, rows } = this.terminal.size;
    const isTooSmall = columns < SMALLEST.columns || rows < SMALLEST.rows;
    this.alert = input.kind === "key" ? undefined : theme.warning(NOT_A_KEY[input.kind]);
    if (key === "ctrl+c" || (isTooSmall && key === "q")) this.quit();
    else if (key === "ctrl+z") this.handOver(suspendJob);
    else if (key === "ctrl+l") this.terminal.painter.repaint();
    else if (!isTooSmall) this.attempt(() => this.screens.at(-1)?.press(key, isBurst));
    this.redraw();
  }

  private readonly onSignal = (signal: NodeJS.Signals): void => {
    // Setting the mode of a terminal whose shell has gone would stop this process for good.
    if (signal === "SIGHUP") process.exit(0);
    if (signal !== "SIGINT" || Date.now() - this.handedBackAt > HAND_OVER_GRACE_MS) this.quit();
  };

  private readonly onResize = (): void => {
    this.terminal.painter.pause();
    this.terminal.painter.emit("resize");
    this.attempt(() => this.draw());
    this.terminal.painter.repaint();
  };

  private draw(): void {
    this.isRedrawDue = false;
    const screen = this.screens.at(-1);
    if (this.isOver || !screen) return;
    this.frame = frameOf(screen, this.terminal.size, this.alert);
    if (this.display) this.display.show(this.frame);
    else this.terminal.painter.write(this.frame.join("\n"));
  }

  private end(then: () => void): void {
    if (this.isOver) return;
    this.isOver = true;
    for (const screen of this.screens.splice(0)) screen.close?.();
    this.terminal.close();
    this.display?.close();
    process.stdout.off("resize", this.onResize);
    for (const signal of ENDING_SIGNALS) process.off(signal, this.onSignal);
    then();
  }
}
