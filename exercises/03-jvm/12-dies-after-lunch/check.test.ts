import { answersTo, ensure, fail, recording } from "beanlings/check";
import { courseProgram, recordProgram, showMoments } from "beanlings/jvm";
import { test } from "vitest";
import { ask } from "../support/predictions.ts";

const COLLECTIONS = ["Catalog.prices", "Sessions.open", "Metrics.samples", "EventBus.listeners"];
const AREAS: Record<string, string> = {
  "Java heap space": "heap",
  Metaspace: "metaspace",
  StackOverflowError: "stack",
};

const crash = recordProgram(courseProgram("-Xmx8m Storefront"), 0);

/** Shows the crash with whatever `check` finds wrong, since the dump is where the answer is. */
function withTheDump(check: () => void): void {
  try {
    check();
  } catch (error) {
    showMoments(crash.moments);
    throw error;
  }
}

function chosenCollection(): string {
  const [answer, second] = answersTo("release");
  if (second) fail("Release only one collection: the others are there for a reason.", second.location);
  const chosen = COLLECTIONS.find((name) => name.toLowerCase() === answer.text.toLowerCase().replace(/^static /, ""));
  return chosen ?? fail(`"${answer.text}" is not one of ${COLLECTIONS.join(", ")}.`, answer.location);
}

test("the storefront serves 80 requests in 8 MB", () => {
  withTheDump(chosenCollection);
  const chosen = chosenCollection();
  const { moments, err } = recordProgram(courseProgram(`-Xmx8m Storefront ${chosen}`), 0);
  showMoments(moments);
  ensure(err === "", `With ${chosen} released, the storefront still dies of OutOfMemoryError. See the new dump.`);
});

test("the link that holds the memory is named", () => {
  const path = crash.moments.find(({ isFault }) => isFault)?.details?.[2] ?? "";
  const [, owner, field] = /\] → (\w+)\.(\S+)/.exec(path) ?? fail("The dump has no path through a collection.");
  withTheDump(() => {
    const [{ text, location }] = answersTo("link");
    if (text === field || text === `${owner}.${field}`) return;
    fail(`"${text}" is not the step that leads out of an element of the collection, on the biggest path.`, location);
  });
  showMoments(crash.moments);
});

test("each job is matched with the memory it exhausts", () => {
  const errors = recording<[command: string, error: string][]>("jvm/errors");
  const nudges = {
    export: "What does it keep making, and where do those live?",
    reload: "The list is small. What does each new loader define?",
    log: "Follow the calls that println sets off.",
  };
  ask(
    Object.entries(nudges).map(([name, nudge]) => {
      const [, error = ""] = errors.find(([command]) => command.endsWith(`Exhaustion ${name}`)) ?? [];
      const [, key] = Object.entries(AREAS).find(([ending]) => error.endsWith(ending)) ?? fail("No recording.");
      return { name, key, nudge, choices: Object.values(AREAS) };
    }),
  );
});
