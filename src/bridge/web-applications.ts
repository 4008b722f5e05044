import { provideLauncher, type ReadLatency } from "../kit/real-java/launcher.ts";
import type { SqlValue } from "../kit/sandbox/values.ts";
import { handle } from "./calls.ts";
import { lookUp } from "./names.ts";
import { reportingFailedStart } from "./spring.ts";

let readLatency: ReadLatency = () => 0;

handle("read-latency", (database: string, sql: string, values: SqlValue[]) => readLatency(database, sql, values));

provideLauncher({
  start: (label, properties) =>
    reportingFailedStart(() => lookUp("beanlings.runner.web.WebApplications").start(label, properties)),
  exchange: (requests) => lookUp("beanlings.runner.web.Requests").exchange(requests),
  delayReads: (latency) => {
    readLatency = latency;
  },
});
