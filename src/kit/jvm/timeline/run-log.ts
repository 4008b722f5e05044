const MOST_LINES = 200;
const LONGEST_LINE = 300;

/** The lines of output and of the GC log that no moment has taken yet. It keeps only the latest. */
export class RunLog {
  /** How many lines the run has logged in all. */
  count = 0;
  private lines: string[] = [];
  private unfinished = "";

  write(text: string): void {
    const lines = (this.unfinished + text).split("\n").map((line) => line.slice(0, LONGEST_LINE));
    this.unfinished = lines.pop() ?? "";
    // The head of a long stack trace says more than its thousandth frame.
    this.add(lines.length > 12 && lines[1]?.startsWith("\tat ") ? [...lines.slice(0, 8), "\t…"] : lines);
  }

  endLine(): void {
    if (this.unfinished !== "") this.write("\n");
  }

  add(lines: readonly string[]): void {
    this.count += lines.length;
    this.lines.push(...lines.slice(-MOST_LINES));
    if (this.lines.length > 2 * MOST_LINES) this.lines = this.lines.slice(-MOST_LINES);
  }

  take(): string[] {
    return this.lines.splice(0).slice(-MOST_LINES);
  }

  /** Forgets the first `count` lines of the run. */
  dropFirst(count: number): void {
    this.lines.splice(0, this.lines.length - (this.count - count));
  }
}
