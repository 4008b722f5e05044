import type { SourceLocation } from "../../trace/location.ts";
import { fail } from "../check/failure.ts";

const LEARNERS_FRAME = /at (shop(?:\.[a-z]\w*)*)\.[\w$]+\.[\w$<>]+\((\w+\.java):(\d+)\)/;

export interface Reply {
  readonly request: string;
  readonly status: number;
  readonly headers: Headers;
  /** Parsed, if it is JSON. */
  // biome-ignore lint/suspicious/noExplicitAny: whatever the learner's application answered
  readonly body: any;
}

/** The innermost line of the learner's in a Java stack trace. */
function locationInJavaStack(stack: string): SourceLocation | undefined {
  const [, inPackage, file, line] = LEARNERS_FRAME.exec(stack) ?? [];
  if (inPackage === undefined) return undefined;
  return { file: `src/main/java/${inPackage.replaceAll(".", "/")}/${file}`, line: Number(line) };
}

/** An unexpected 500 is told by its root cause, at the learner's line. */
export function expectStatus(reply: Reply, ...allowed: number[]): Reply {
  if (allowed.includes(reply.status)) return reply;
  const complaint = `${reply.request} should answer ${allowed.join(" or ")}, but answered ${reply.status}.`;
  const stack = reply.status >= 500 ? String(reply.body?.trace ?? "") : "";
  const causes = stack.split(/^Caused by: /m).map((cause) => cause.split(/\r?\n\s+at /)[0]?.trim() ?? "");
  const rootCause = causes
    .at(-1)
    ?.replace(/^(\w+\.)+/, "")
    .slice(0, 600);
  return fail([complaint, rootCause].filter(Boolean).join("\n"), locationInJavaStack(stack));
}
