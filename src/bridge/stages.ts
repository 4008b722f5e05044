import { enterStage, leaveStage, noteInCall } from "../kit/spring/aop/call-stack.ts";
import type { Stage } from "../trace/calls.ts";
import { handle } from "./calls.ts";

// What java/runner's `calls` package reports goes on the kit's own stack, where the matchers look for skipped proxies.
handle("enter-stage", (fields: Map<string, unknown>) => {
  const location = fields.get("location");
  if (location instanceof Map) fields.set("location", Object.fromEntries(location));
  enterStage(Object.fromEntries(fields) as Stage);
});
handle("leave-stage", leaveStage);
handle("note-in-call", noteInCall);
