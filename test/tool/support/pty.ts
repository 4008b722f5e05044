import { setTimeout as pause } from "node:timers/promises";
import { type IPty, spawn } from "@lydell/node-pty";
import xterm from "@xterm/headless";
import { BURST_GAP_MS } from "../../../src/tui/terminal/keyboard.ts";

const PATIENCE_MS = 60_000;

export const KEYS = {
  enter: "\r",
  escape: "\u001b",
  up: "\u001b[A",
  down: "\u001b[B",
  right: "\u001b[C",
  ctrlC: "\u0003",
  ctrlU: "\u0015",
  ctrlZ: "\u001a",
};

export interface PtyOptions {
  readonly env: NodeJS.ProcessEnv;
  readonly cwd?: string;
  readonly columns?: number;
  readonly rows?: number;
}

/** A program in a real pseudo-terminal, with its output replayed into a terminal emulator. */
export class Pty {
  raw = "";
  readonly process: IPty;
  readonly exited: Promise<number>;
  private readonly terminal: xterm.Terminal;
  private readonly watchers = new Set<(arrivedAt: number) => void>();

  constructor(command: string, args: string[], { env, cwd, columns = 80, rows = 24 }: PtyOptions) {
    const defined = Object.entries({ ...env, TERM: env.TERM === "dumb" ? "dumb" : "xterm-256color" }).filter(
      ([, value]) => value !== undefined,
    );
    this.terminal = new xterm.Terminal({ cols: columns, rows, allowProposedApi: true });
    this.process = spawn(command, args, { cols: columns, rows, cwd, env: Object.fromEntries(defined) });
    this.process.onData((data) => {
      const arrivedAt = performance.now();
      this.raw += data;
      this.terminal.write(data, () => {
        for (const watcher of this.watchers) watcher(arrivedAt);
      });
    });
    this.exited = new Promise((resolve) => {
      this.process.onExit(({ exitCode }) => this.terminal.write("", () => resolve(exitCode)));
    });
  }

  get screen(): string {
    const { active } = this.terminal.buffer;
    return Array.from({ length: this.terminal.rows }, (_, row) =>
      active.getLine(active.baseY + row)?.translateToString(true),
    ).join("\n");
  }

  get isOnAlternateScreen(): boolean {
    return this.terminal.buffer.active.type === "alternate";
  }

  get bracketsPastes(): boolean {
    return this.terminal.modes.bracketedPasteMode;
  }

  /** Resolves, with the time at which the output arrived, once the screen shows this. */
  shows(wanted: string | RegExp, patienceMs = PATIENCE_MS): Promise<number> {
    return new Promise((resolve, reject) => {
      const timer = setTimeout(
        () => reject(new Error(`The screen never showed ${wanted}:\n${this.screen}`)),
        patienceMs,
      );
      const watcher = (arrivedAt: number): void => {
        if (!(typeof wanted === "string" ? this.screen.includes(wanted) : wanted.test(this.screen))) return;
        clearTimeout(timer);
        this.watchers.delete(watcher);
        resolve(arrivedAt);
      };
      this.watchers.add(watcher);
      watcher(performance.now());
    });
  }

  /** Types, then waits for the screen to answer. */
  async type(keys: string, wanted: string | RegExp): Promise<void> {
    this.process.write(keys);
    await this.shows(wanted);
  }

  /** Types after a pause, as someone does who has read the question. */
  async answer(key: string, wanted: string | RegExp): Promise<void> {
    await pause(2 * BURST_GAP_MS);
    await this.type(key, wanted);
  }

  /** Pastes as a terminal does: in brackets, if the program has asked for them. */
  paste(text: string, wanted: string | RegExp): Promise<void> {
    return this.type(this.bracketsPastes ? `\u001b[200~${text}\u001b[201~` : text, wanted);
  }

  resize(columns: number, rows: number): void {
    this.terminal.resize(columns, rows);
    this.process.resize(columns, rows);
  }

  async close(): Promise<void> {
    this.process.kill();
    await this.exited;
  }
}
