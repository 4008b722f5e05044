import { java } from "beanlings/bridge";
import { ensure, expectEqual, fail, show } from "beanlings/check";
import { statementsDuring } from "beanlings/check/sql";
import { createReplica } from "beanlings/sandbox";
import { test } from "vitest";
import { routerOver, shopDatabase } from "../../support/databases.ts";

const { JdbcTemplate, Overtaking, ReplicaPicker, Turns } = java;

const REPLICAS = ["replica_1", "replica_2", "replica_3"];
const LARGEST_INT = 2 ** 31 - 1;
const FILE = "src/main/java/shop/ReplicaPicker.java";

/** Gives a function that reads with a key, and says which database answered. */
function start(): (key: string | null) => string | undefined {
  const master = shopDatabase("master");
  let current: string | null = null;
  const replicas = REPLICAS.map((name) => createReplica(name, master));
  const jdbc = new JdbcTemplate(routerOver({ get: () => current }, [master, ...replicas]));
  return (key) => {
    current = key;
    return statementsDuring(() => jdbc.queryForList("SELECT * FROM orders"))[0]?.database;
  };
}

function nextOf(picker: { next(): string }): string {
  const turn = Turns.of(picker);
  try {
    return picker.next();
  } catch (thrown) {
    const { location } = thrown as { location?: { file: string; line: number } };
    return fail(`With the counter at ${turn}, next() named no replica, but threw ${show(thrown)}`, location);
  }
}

test("the replicas take turns", () => {
  const read = start();
  for (const replicas of [REPLICAS, ["replica_3", "replica_1"]]) {
    const picker = new ReplicaPicker(replicas);
    const reached = Array.from({ length: 2 * replicas.length }, () => read(picker.next()));
    const first = Math.max(0, replicas.indexOf(reached[0] ?? ""));
    const inTurn = reached.map((_, at) => replicas[(first + at) % replicas.length]);
    expectEqual(`The order of ${reached.length} reads`, reached.join(" "), inTurn.join(" "));
  }
});

test("two threads never get the same turn", () => {
  for (const { line, keys } of Overtaking.atEveryStep(REPLICAS)) {
    const [held, passing, next] = keys;
    const what =
      held === passing
        ? `Two reads at once both went to ${held}`
        : `Two reads at once went to ${held} and ${passing}, and the next to ${next} again`;
    if (new Set(keys).size < REPLICAS.length) {
      const how = `One thread had reached line ${line} when the other ran all of next().`;
      fail(`${what}: a turn was lost.\n${how}`, { file: FILE, line });
    }
  }
});

test("reads stay on the replicas when the counter overflows", () => {
  const read = start();
  const picker = new ReplicaPicker(REPLICAS);
  for (let count = 0; count <= REPLICAS.length; count++) picker.next();
  // A counter that starts again with each round never overflows.
  if (Turns.of(picker) !== 1) Turns.set(picker, LARGEST_INT - 1);
  const reached = new Set<string | undefined>();
  for (let count = 0; count < 6; count++) {
    const turn = Turns.of(picker);
    reached.add(read(nextOf(picker)));
    ensure(
      !reached.has("master"),
      `With the counter at ${turn}, next() named no replica, and the read went to master.`,
    );
  }
  expectEqual("The number of replicas that six reads reached", reached.size, 3);
});
