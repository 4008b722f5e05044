import { recording } from "beanlings/check";
import { bundledClassPath, courseProgram, Machine, runProgram } from "beanlings/jvm";
import { describe, expect, test } from "vitest";

type Printed = Record<string, { out: string; err: string; status: number }>;

describe.each([
  { classes: "classes-8", outputs: "programs-17" },
  { classes: "classes-17", outputs: "programs-17" },
  { classes: "classes-25", outputs: "programs-25" },
])("$classes print what the JDK prints", ({ classes, outputs }) => {
  const classPath = bundledClassPath(classes);
  const programs = Object.entries(recording<Printed>(`jvm/${outputs}`)).filter(([name]) =>
    classPath.read(`${name}.class`),
  );

  test("there are at least 40", () => expect(programs.length).toBeGreaterThanOrEqual(40));

  test.each(programs)("%s", (mainClass, { out, err, status }) => {
    const run = runProgram({ classPath, mainClass });
    expect(run.outcome).toMatchObject({ kind: "exited", status });
    expect(run.out).toBe(out);
    expect(run.err).toBe(err);
  });
});

const printed = Object.entries(recording<Record<string, string>>("jvm/printed"));

test.each(printed.filter(([command]) => command !== "TwoCustomers"))("the course's %s", (command, out) => {
  const run = runProgram(courseProgram(command));
  expect(run.outcome).toEqual({ kind: "exited", status: 0 });
  expect(run.out).toBe(out);
});

test("a second thread is refused by name", () => {
  const { outcome } = runProgram(courseProgram("TwoCustomers"));
  expect(outcome).toMatchObject({ kind: "refused", message: expect.stringContaining("java.lang.Thread") });
});

test.each(["Sieve", "IntArithmetic", "Matrices", "Faults", "Maps"])(
  "%s runs alike step by step and at full speed",
  (mainClass) => {
    const runIn = (steps: number) => {
      const events: string[] = [];
      const machine: Machine = new Machine(
        { classPath: bundledClassPath("classes-17"), mainClass },
        {
          printed: (_, text) => events.push(`${machine.instructionCount} ${text}`),
          compiled: ({ method, tier, reason }) => events.push(`${method.label} ${tier} ${reason}`),
        },
      );
      while (!machine.outcome) machine.run(steps);
      return events;
    };
    expect(runIn(1000)).toEqual(runIn(1));
  },
);
