import { ThreadLocal } from "../kit/lang/thread-local.ts";
import type { Savepoint } from "../kit/sandbox/connection.ts";
import { currentRoutingKey, noteLeak, traceRoutingKey } from "../kit/sandbox/log.ts";
import { serverAt } from "../kit/sandbox/sandbox.ts";
import type { SandboxConnection, StatementUnderWay } from "../kit/sandbox/sandbox-connection.ts";
import { toBound } from "../kit/sandbox/values.ts";
import type { Route } from "../trace/sql.ts";
import { type Handler, handle } from "./calls.ts";

const DRIVER_MESSAGE = /^\[(\w+)\] .*? \(([\s\S]*)\)$/;

/** What a router has just decided on this thread. A pool tells its connection nothing, so the next one used takes it. */
const pendingRoute = new ThreadLocal<Route>();
const twins: Record<string, Handler>[] = [];

handle("route", (key: string | null, isKnown: boolean, knownKeys: string[]) => {
  const outcome = isKnown ? "matched" : key === null ? "no-key" : "unknown-key";
  pendingRoute.set({ key, outcome, knownKeys, threadKey: currentRoutingKey() });
});

handle("keyHolder", (holder: { peek(): string | null }) => traceRoutingKey(() => holder.peek()));

handle("leak", (url: string, thread: string, place: Map<string, string | number> | null) => {
  const location = place ? { file: String(place.get("file")), line: Number(place.get("line")) } : undefined;
  noteLeak(serverAt(url).name, thread, location);
});

handle("connect", (url: string) => {
  const server = serverAt(url);
  const { name, path, attached, readOnly } = server.settings;
  return { id: twins.push(twinOf(server.connectElsewhere())) - 1, name, path, attached, isReplica: readOnly };
});

handle("connection", (id: number, step: string, args: unknown[]) => twins[id]?.[step]?.(...args));

/** The steps of java/runner's TracedConnection, made on the sandbox's connection as well. */
function twinOf(connection: SandboxConnection): Record<string, Handler> {
  const savepoints: Savepoint[] = [];
  let statement: StatementUnderWay | undefined;
  const takeRoute = (): void => {
    const route = pendingRoute.get();
    if (route) connection.traceRoute(route);
    pendingRoute.remove();
  };
  return {
    setAutoCommit: (autoCommit: boolean) => {
      if (!autoCommit) takeRoute();
      connection.setAutoCommit(autoCommit);
    },
    commit: () => connection.commit(),
    rollback: (savepoint: number | null) => connection.rollback(savepoints[savepoint ?? -1]),
    setSavepoint: () => void savepoints.push(connection.setSavepoint()),
    start: (sql: string, values: unknown[]) => {
      takeRoute();
      statement = connection.start({ sql, values: values.map(toBound) });
    },
    succeed: (rows: number) => statement?.succeed(rows),
    fail: (driversMessage: string) => {
      const [, code, message = driversMessage] = DRIVER_MESSAGE.exec(driversMessage) ?? [];
      return statement?.fail(Object.assign(new Error(message), code && { code }));
    },
    returned: () => connection.traceRoute(undefined),
    close: () => connection.close(),
  };
}
