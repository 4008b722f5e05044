import { runContext } from "../../trace/run.ts";

/** Whether the answer is in Java: for the few places where a check, or its advice, differs between the languages. */
export function inJava(): boolean {
  return runContext().language === "java";
}
