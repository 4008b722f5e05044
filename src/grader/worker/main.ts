// The process that runs the learner's code, once. Its argument is a Preparation.
// It runs from the bundle that scripts/bundle-worker.js makes, and the files that it names here are the bundle's.
import { join } from "node:path";
import { setFlagsFromString } from "node:v8";
import { Worker } from "node:worker_threads";
import { requireChunk } from "./chunks.ts";

// The heap has its sizes by now. While a flag differs from its default, V8 rejects the code cache of Node's own modules.
for (const flag of process.execArgv) if (/-space-size=/.test(flag)) setFlagsFromString(flag.replace(/\d+$/, "0"));

// This thread also keeps the process alive while a check waits for something that never happens.
new Worker(join(__dirname, "heartbeat.cjs"), { execArgv: [] });

requireChunk("./harness.cjs");
