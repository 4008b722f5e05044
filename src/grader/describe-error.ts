import { locationInStack, type SourceLocation } from "../trace/location.ts";
import type { Finding } from "./verdict.ts";

const MAX_CAUSES = 8;
const MAX_MESSAGE = 8000;

/** An error, or vitest's copy of one. */
interface Thrown {
  readonly name?: unknown;
  readonly message?: unknown;
  readonly stack?: unknown;
  readonly cause?: unknown;
  /** Better words than its own, from whoever saw it pass. */
  readonly report?: Finding;
  readonly location?: Partial<SourceLocation>;
}

/** An exception as Java prints it, less the frames: its name and message, each cause, and the learner's line. */
export function describeError(thrown: unknown, sourceFolder: string): Finding {
  const chain = chainOf(thrown);
  if (typeof chain[0]?.report?.message === "string") return chain[0].report;
  const innermostFirst = chain.toReversed();
  const location =
    innermostFirst.map(statedLocation).find(Boolean) ??
    innermostFirst.map(({ stack }) => locationInStack(String(stack), sourceFolder)).find(Boolean);
  const message = headlines(chain)
    .join("\nCaused by: ")
    .replaceAll(`${sourceFolder.replaceAll("\\", "/")}/`, "");
  return { message: message.length > MAX_MESSAGE ? `${message.slice(0, MAX_MESSAGE)}…` : message, location };
}

function chainOf(thrown: unknown): Thrown[] {
  const chain: Thrown[] = [];
  let link = thrown;
  while (typeof link === "object" && link !== null && !chain.includes(link) && chain.length < MAX_CAUSES) {
    chain.push(link);
    link = chain.at(-1)?.cause;
  }
  return chain.length > 0 ? chain : [{ message: thrown }];
}

/** Spring repeats a cause's message at the end of each wrapper's. Once is enough on a small screen. */
function headlines(chain: readonly Thrown[]): string[] {
  return chain.map(({ name, message = "" }, index) => {
    const inner = String(chain[index + 1]?.message ?? "");
    const whole = String(message);
    const own = inner !== "" && whole.endsWith(inner) ? whole.slice(0, -inner.length).replace(/[:;\s]+$/, "") : whole;
    if (name === "CheckFailure" || name === "ResourceError") return whole;
    return [name ?? "Thrown", own].filter(Boolean).join(": ");
  });
}

function statedLocation({ location }: Thrown): SourceLocation | undefined {
  const { file, line, column } = location ?? {};
  return typeof file === "string" && typeof line === "number" ? { file, line, column } : undefined;
}
