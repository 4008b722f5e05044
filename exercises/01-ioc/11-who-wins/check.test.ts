import { expectPrediction, recording } from "beanlings/check";
import { expectStarts } from "beanlings/check/beans";
import type { EnvironmentOptions } from "beanlings/spring";
import { test } from "vitest";
import { Settings } from "./fixtures.ts";

const { values, ...launch } = recording<EnvironmentOptions & { values: Record<string, string> }>("ioc/who-wins");
const unanswered = new Set(Object.keys(values));

for (const [key, value] of Object.entries(values)) {
  test(`the value of shop.${key}`, () => {
    expectPrediction(key, value, { nudge: "List every source that has this key. Which of them is asked first?" });
    unanswered.delete(key);
    // The run's trace is the key, so it waits for the last right answer.
    if (unanswered.size === 0) expectStarts([Settings], launch);
  });
}
