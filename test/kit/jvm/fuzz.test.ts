import { recording } from "beanlings/check";
import { bundledClassPath, recordProgram, runProgram } from "beanlings/jvm";
import { Random } from "beanlings/lang";
import { expect, test } from "vitest";

const MUTANTS = Number(process.env.JVM_MUTANTS ?? 1000);
const STEPS = 3000;
const classPath = bundledClassPath("classes-17");
const files = Object.keys(recording<Record<string, string>>("jvm/classes-17"));

function mutate(original: Uint8Array, random: Random): Uint8Array {
  const bytes = Uint8Array.from(original);
  if (random.nextInt(20) === 0) return bytes.slice(0, random.nextInt(bytes.length));
  // The code lies in the second half, and a small change there is the likeliest to get past the verifier.
  const start = random.nextBoolean() ? 0 : bytes.length >> 1;
  for (let left = 1 + random.nextInt(2); left > 0; left -= 1) {
    const at = start + random.nextInt(bytes.length - start);
    bytes[at] = random.nextBoolean() ? random.nextInt(256) : (bytes[at] ?? 0) + random.nextInt(5) - 2;
  }
  return bytes;
}

test("a mutated class file gives a result or a clear refusal, never a crash", () => {
  const random = new Random(6);
  const endings = { exited: 0, refused: 0, running: 0 };
  for (let number = 0; number < MUTANTS; number += 1) {
    const file = files[random.nextInt(files.length)] ?? "";
    const mutant = mutate(classPath.read(file) ?? new Uint8Array(), random);
    const read = (name: string) => (name === file ? mutant : classPath.read(name));
    const program = { classPath: { place: "here", read }, mainClass: file.replace(/[$.].*/, "") };
    const { outcome } = runProgram(program, STEPS);
    endings[outcome?.kind ?? "running"] += 1;
    if (outcome?.kind === "refused") {
      expect(outcome.message, `mutant ${number}`).toMatch(/damaged|verification|not modelled|missing|has no|can hold/);
    }
    if (outcome && number % 50 === 0) expect(recordProgram(program, 30).outcome).toEqual(outcome);
  }
  expect(endings.exited).toBeGreaterThan(MUTANTS / 10);
  expect(endings.refused).toBeGreaterThan(MUTANTS / 10);
});
