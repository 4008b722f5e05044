import { createInterface, type Interface, type ReadLineOptions } from "node:readline";
import { suspendJob } from "../platform/signals.ts";

/** Lines from standard input, typed or piped. None is lost while the reader's owner is busy. */
export class LineReader {
  readonly readline: Interface;
  private readonly lines: AsyncIterator<string>;
  private isClosed = false;

  constructor(options: Omit<ReadLineOptions, "input"> = {}) {
    const terminal = process.stdin.isTTY === true && process.env.TERM !== "dumb";
    this.readline = createInterface({ input: process.stdin, output: process.stdout, terminal, ...options });
    this.lines = this.readline[Symbol.asyncIterator]();
    this.readline.on("close", () => {
      this.isClosed = true;
    });
    // Left to itself, readline stops only this process, and the shell goes on waiting for npx or the course's screen.
    this.readline.on("SIGTSTP", () => {
      process.stdin.setRawMode(false);
      suspendJob();
      process.stdin.setRawMode(true);
      this.readline.prompt(true);
    });
  }

  /** Undefined at the end of the input. The prompt is shown only to a person. */
  async ask(prompt: string): Promise<string | undefined> {
    if (process.stdin.isTTY && !this.isClosed) {
      this.readline.setPrompt(prompt);
      this.readline.prompt();
    }
    const { done, value } = await this.lines.next();
    return done ? undefined : value;
  }

  /** Drops what has been typed, as a shell does on Ctrl+C. */
  startAfresh(prompt: string): void {
    this.readline.write(null, { ctrl: true, name: "e" });
    this.readline.write(null, { ctrl: true, name: "u" });
    this.readline.setPrompt(prompt);
    this.readline.prompt();
  }

  close(): void {
    this.readline.close();
  }
}
