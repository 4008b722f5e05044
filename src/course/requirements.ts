import { findJavaTools } from "../platform/java-tools.ts";
import type { Exercise } from "./course.ts";

/** Why these exercises cannot all be graded on this machine, if they cannot. */
export function unmetRequirements(exercises: readonly Exercise[]): string | undefined {
  const inJava = exercises.find(({ language }) => language === "java");
  const tools = inJava && findJavaTools();
  if (tools?.kind !== "missing") return undefined;
  const instead = inJava?.languages.includes("ts")
    ? "TypeScript needs neither a JDK nor Maven: `learn lang ts` switches to it."
    : `The chapter ${inJava?.chapter} is optional, and the rest of the course works without.`;
  return `${tools.problem}\n${instead}`;
}
