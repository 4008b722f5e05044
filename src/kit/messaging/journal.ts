import type { MessageStep } from "../../trace/messages.ts";
import { emit } from "../../trace/recorder.ts";
import { afterEachCheck } from "../../trace/run.ts";

const LONGEST_DETAIL = 200;

let sent = 0;

/** Returns the number under which the Messages tab follows the message. */
export function traceSent(place: string, body: string): number {
  sent += 1;
  traceStep(sent, "sent", place, body);
  return sent;
}

export function traceStep(message: number, step: MessageStep, place: string, detail = ""): void {
  emit({ type: "message", message, step, place, detail: detail.slice(0, LONGEST_DETAIL) });
}

export function traceNote(place: string, text: string): void {
  emit({ type: "broker-note", place, text });
}

afterEachCheck(() => {
  sent = 0;
}, "state");
