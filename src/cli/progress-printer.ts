import { warn } from "./output.ts";

const INTERVAL_MS = 1000;

/** Prints the progress of a slow run to standard error. A step that keeps counting gets at most a line a second. */
export function progressPrinter(): (text: string) => void {
  let last = { step: "", at: 0 };
  return (text) => {
    const [step = ""] = text.split(/\d/);
    if (step === last.step && Date.now() - last.at < INTERVAL_MS) return;
    last = { step, at: Date.now() };
    warn(`… ${text}`);
  };
}
