import { ensure, fail } from "beanlings/check";
import { type Collection, courseProgram, formatBytes, recordProgram, showMoments } from "beanlings/jvm";
import { test } from "vitest";
import { readOptions } from "../support/options.ts";

const MB = 1024 * 1024;
const FLAGS = ["-Xms", "-Xmx", "-Xmn", "-XX:SurvivorRatio="];
const MOST_PICTURES = 300;

let run: ReturnType<typeof recordProgram> | undefined;

function collections(kind: Collection["kind"]): Collection[] {
  run ??= recordProgram({ ...courseProgram(`${readOptions(FLAGS).flags} Traffic`), withJdkObjects: true }, 0);
  const firstOfItsKind = run.moments.findIndex(({ note }) => note.includes(`Pause ${kind}`));
  const moments = run.moments.map((moment, index) =>
    index === firstOfItsKind ? { ...moment, isFocus: true } : moment,
  );
  showMoments(moments.filter((moment, index) => index < MOST_PICTURES || moment.isFault || moment.isFocus));
  ensure(run.err === "", "The run died of OutOfMemoryError: Java heap space.");
  return run.collections.filter((collection) => collection.kind === kind);
}

test("the run finishes in a heap of at most 48 MB", () => {
  const { maxHeap } = readOptions(FLAGS).options;
  ensure(maxHeap <= 48 * MB, `The heap may grow to ${formatBytes(maxHeap)}.`);
  collections("Young");
});

test("there is no full collection", () => {
  const [first, ...later] = collections("Full");
  if (!first) return;
  const { number, before, capacity } = first;
  const { initialHeap, maxHeap } = readOptions(FLAGS).options;
  const old = `${formatBytes(before.old)}, and its capacity afterwards was ${formatBytes(capacity.old)}`;
  const reason =
    before.eden === 0 && initialHeap < maxHeap
      ? "It had filled the room that it had so far, and the heap grows by way of full collections."
      : "That left too little room for what the collector expected to promote next, judging by the collections before.";
  fail(`Full collections: ${later.length + 1}. At the first, GC(${number}), the old generation held ${old}. ${reason}`);
});

test("sessions die young", () => {
  const young = collections("Young");
  const bytes = young.flatMap(({ promotions }) => promotions).reduce((sum, promotion) => sum + promotion.bytes, 0);
  const survivor = formatBytes(young.at(-1)?.capacity.survivor ?? 0);
  ensure(bytes <= 12 * MB, `${formatBytes(bytes)} was promoted. A survivor space holds ${survivor}.`);
});

test("there are at most 30 young collections", () => {
  const young = collections("Young");
  const eden = formatBytes(young.at(-1)?.capacity.eden ?? 0);
  ensure(young.length <= 30, `There were ${young.length} young collections. Eden holds ${eden}.`);
});
