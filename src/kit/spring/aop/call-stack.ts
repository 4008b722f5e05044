import { inspect } from "node:util";
import type { Stage } from "../../../trace/calls.ts";
import type { SourceLocation } from "../../../trace/location.ts";
import { emit, isTracing } from "../../../trace/recorder.ts";
import { afterEachCheck } from "../../../trace/run.ts";
import { currentThreadIdentity } from "../../lang/thread-identity.ts";
import { ThreadLocal } from "../../lang/thread-local.ts";
import { type Completion, onCompletion } from "./completion.ts";

const LONGEST_VALUE = 40;

/** An advised method that is running without its advice, because the call did not go through the proxy. */
export interface SkippedCall {
  /** `Class.method` */
  readonly method: string;
  readonly advice: readonly string[];
  readonly location?: SourceLocation;
}

const openStages: { get(): Stage[] } = ThreadLocal.withInitial<Stage[]>(() => []);
const everSkipped = new Map<string, SkippedCall>();

afterEachCheck(() => everSkipped.clear(), "state");

/** Each method that was reached past its proxy during this check, on any thread, with its latest such call. */
export function skippedCallLog(): SkippedCall[] {
  return [...everSkipped.values()];
}

/** The methods now running on this thread that were reached past their proxy, outermost first. */
export function skippedCalls(): SkippedCall[] {
  return openStages
    .get()
    .filter((stage) => stage.kind === "past-proxy")
    .map(asSkippedCall);
}

function asSkippedCall({ label, skipped, location }: Stage & { kind: "past-proxy" }): SkippedCall {
  return { method: label, advice: skipped, location };
}

/** Runs `action` as one stage of a call, for the Calls tab. */
export function inStage<T>(stage: Stage, action: () => T): T {
  const stages = openStages.get();
  const thread = currentThreadIdentity().name;
  enterStage(stage);
  return onCompletion(action, (completion) => {
    stages.splice(stages.lastIndexOf(stage), 1);
    emit({ type: "call-end", thread, outcome: completion.kind, detail: detailOf(completion) });
  });
}

export function enterStage(stage: Stage): void {
  openStages.get().push(stage);
  if (stage.kind === "past-proxy") everSkipped.set(stage.label, asSkippedCall(stage));
  emit({ type: "call", thread: currentThreadIdentity().name, stage });
}

/** Ends this thread's innermost stage. */
export function leaveStage(outcome: Completion["kind"], detail: string): void {
  openStages.get().pop();
  emit({ type: "call-end", thread: currentThreadIdentity().name, outcome, detail });
}

/** Adds a line to the Calls tab, under the stage that is running. */
export function noteInCall(text: string): void {
  emit({ type: "call-note", thread: currentThreadIdentity().name, text });
}

export function describeArguments(args: readonly unknown[]): string {
  return args.map(describeValue).join(", ");
}

function detailOf(completion: Completion): string {
  if (completion.kind === "returned") return completion.value === undefined ? "" : describeValue(completion.value);
  return completion.thrown instanceof Error ? completion.thrown.name : describeValue(completion.thrown);
}

function describeValue(value: unknown): string {
  if (!isTracing()) return "";
  if (value instanceof Error) return value.name;
  const text =
    typeof value === "string"
      ? JSON.stringify(value)
      : inspect(value, { depth: 0, breakLength: Number.POSITIVE_INFINITY, maxArrayLength: 5 });
  return text.length > LONGEST_VALUE ? `${text.slice(0, LONGEST_VALUE - 1)}…` : text;
}
