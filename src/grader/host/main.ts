// The process that runs the workers. It ends, with all it started, when the tool's end of the channel closes.
import { errorMessage, explain } from "../../platform/problem.ts";
import type { HostReply, HostRequest } from "../protocol.ts";
import { Host } from "./host.ts";

const reply = (message: HostReply): void => void process.send?.(message, () => undefined);
let host: Host | undefined;

process.on("message", async (request: HostRequest) => {
  try {
    host ??= new Host(reply);
    await (request.type === "expect" ? host.expect(request.jobs) : host.answer(request));
  } catch (error) {
    // Nobody waits for a preparation. What broke it will break the job too, and is reported then.
    if (request.type === "expect") return;
    reply({
      type: "broken",
      ticket: request.ticket,
      message: explain(error) ?? `The grader failed: ${errorMessage(error)}`,
    });
  }
});
process.on("exit", () => host?.close());
for (const event of ["disconnect", "SIGTERM", "SIGINT", "SIGHUP"]) process.on(event, () => process.exit(0));
if (!process.connected) process.exit(0);
