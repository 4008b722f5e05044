import { table } from "../src/tui/text/layout.ts";

export interface Row {
  readonly what: string;
  readonly measured: number;
  readonly against: string;
  readonly baseline: number;
  readonly unit: "ms" | "MB";
  /** The largest ratio that meets the target. */
  readonly target?: number | undefined;
}

export function reportLines(rows: readonly Row[]): string[] {
  const cells = rows.map(({ what, measured, against, baseline, unit, target }) => {
    const ratio = measured / baseline;
    const verdict = target === undefined ? "" : `${target} ${ratio <= target ? "met" : "MISSED"}`;
    return [
      what,
      `${measured.toFixed(0)} ${unit}`,
      against,
      `${baseline.toFixed(0)} ${unit}`,
      ratio.toFixed(3),
      verdict,
    ];
  });
  return table(["what", "measured", "against", "baseline", "ratio", "target"], cells, 160);
}
