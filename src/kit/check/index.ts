export { CheckFailure, ensure, fail } from "./failure.ts";
export { inJava } from "./language.ts";
export { type Answer, answersTo, expectPrediction } from "./predictions.ts";
export { recording } from "./recordings.ts";
export { expectEqual, expectRejects, expectThrows, expectThrowsUnwrapped, show } from "./values.ts";
