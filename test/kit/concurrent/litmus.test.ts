import { recording } from "beanlings/check";
import { explore } from "beanlings/concurrent";
import { expect, test } from "vitest";
import { LITMUS } from "../../../exercises/04-threads/support/litmus.ts";
import { Runner } from "../../../src/kit/concurrent/search/runner.ts";
import { Sampling } from "../../../src/kit/concurrent/search/sampling.ts";

type Name = keyof typeof LITMUS;

/** What JLS 17.4 allows, and whether the program has a data race. */
const SPECIFIED: Record<Name, [outcomes: string[], racy: boolean]> = {
  StoreBuffering: [["0,0", "0,1", "1,0", "1,1"], true],
  StoreBufferingVolatile: [["0,1", "1,0", "1,1"], false],
  MessagePassing: [["0,0", "0,5", "1,0", "1,5"], true],
  // The reader looks at the price even when it is not ready.
  MessagePassingVolatile: [["0,0", "0,5", "1,5"], true],
  TwoReads: [["0,0", "0,1", "1,0", "1,1"], true],
  Increments: [["0,0", "0,1", "1,0"], false],
  SameMonitor: [["0,1", "1,0"], false],
  Publication: [["0,0", "1,0", "1,5"], true],
  PublicationVolatile: [["0,0", "1,5"], false],
};

const observed = recording<Record<Name, Record<string, number>>>("threads/litmus.observed");

test.each(Object.keys(LITMUS) as Name[])(
  "%s: the model allows what the specification does, and all HotSpot did",
  async (name) => {
    const { outcomes, races, exhaustive } = await explore(() => LITMUS[name]());
    expect([outcomes.toSorted(), races.length > 0]).toEqual(SPECIFIED[name]);
    expect(exhaustive).toBe(true);
    const onHotSpot = Object.keys(observed[name]);
    expect(onHotSpot).not.toEqual([]);
    expect(outcomes).toEqual(expect.arrayContaining(onHotSpot));
  },
);

test.each(Object.keys(LITMUS) as Name[])("%s: 500 random schedules alone give the same outcomes", async (name) => {
  const [runner, sampling] = [new Runner(() => LITMUS[name]()), new Sampling()];
  const outcomes = new Set<unknown>();
  let racy = false;
  for (let schedule = 0; schedule < 500; schedule += 1) {
    const { execution, ending } = await runner.search(sampling.next());
    outcomes.add(ending.kind === "finished" ? ending.value : ending.kind);
    racy ||= execution.races.size > 0;
  }
  expect([[...outcomes].sort(), racy]).toEqual(SPECIFIED[name]);
  expect([...outcomes]).toEqual(expect.arrayContaining(Object.keys(observed[name])));
});

test("on HotSpot a loop on a volatile flag ends", () => {
  expect(recording("threads/stop-flag.observed")).toMatchObject({ volatile: true });
});
