import { fail } from "../kit/check/failure.ts";
import { causeChain } from "../kit/lang/exceptions.ts";
import type { SourceLocation } from "../trace/location.ts";
import { lookUp } from "./names.ts";
import type { JavaValue } from "./proxies.ts";

/** The kit's `startContext`, on real Spring Boot. A failure keeps its type, and carries the report of `expectStarts`. */
export function startContext(sources: readonly JavaValue[], options: object = {}): JavaValue {
  const listed = sources.filter((source) => typeof source === "function");
  const exported = sources.filter((source) => typeof source !== "function").flatMap(Object.values);
  const scanned = exported.filter((value) => typeof value === "function" && /^[A-Z]/.test(value.name));
  try {
    return lookUp("beanlings.runner.spring.Applications").start(listed, scanned, options);
  } catch (thrown) {
    const isJavas = thrown instanceof Error && "java" in thrown && thrown.name !== "CheckFailure";
    throw isJavas ? Object.assign(thrown, { report: reportOf(thrown) }) : thrown;
  }
}

export function expectStarts(sources: readonly JavaValue[], options?: object): JavaValue {
  try {
    return startContext(sources, options);
  } catch (thrown) {
    const { report } = thrown as { report?: StartReport };
    if (!report) throw thrown;
    return fail(report.message, report.location);
  }
}

interface StartReport {
  readonly message: string;
  readonly location: SourceLocation | undefined;
}

/** The root cause first, then the way to it. */
function reportOf(thrown: Error): StartReport {
  const chain: JavaValue[] = causeChain(thrown);
  const root = chain.at(-1);
  const failures = chain.filter((error) => error.supertypeNames?.includes("BeanCreationException"));
  const path = failures.map(({ java }) => java.getBeanName()).join(" → ");
  const isCircle = root.name === "BeanCurrentlyInCreationException";
  const way = isCircle ? `The container went round in a circle: ${path}.` : `The container was creating ${path}.`;
  return {
    message: ["The application did not start.", `${root.name}: ${root.message}`, ...(path ? [way] : [])].join("\n"),
    location: chain.map(({ location }) => location).findLast(Boolean),
  };
}
