import { ensure, expectEqual, expectThrows } from "beanlings/check";
import { meanwhileOn } from "beanlings/check/routing";
import { expectRows } from "beanlings/check/sql";
import { createDatabase, type SandboxDatabase } from "beanlings/sandbox";
import { causeChain, SQLException, startContext } from "beanlings/spring";
import { test } from "vitest";
import * as services from "./starter/Transfers.ts";

const WALLETS = "CREATE TABLE wallets (owner TEXT PRIMARY KEY, balance INTEGER CHECK (balance >= 0));";
const EAST = `${WALLETS} INSERT INTO wallets VALUES ('ada', 1000);
  CREATE TABLE outbox (id INTEGER PRIMARY KEY AUTOINCREMENT, payee TEXT, amount INTEGER)`;
const WEST = `${WALLETS} INSERT INTO wallets VALUES ('bo', 0), ('cy', 0); CREATE TABLE received (id INTEGER PRIMARY KEY)`;

class Bank {
  readonly east = createDatabase("east", EAST);
  readonly west = createDatabase("west", WEST, { sqlStates: true });
  readonly transfers = startContext([services]).getBean(services.Transfers);

  balances(): Record<string, number> {
    const wallets = [this.east, this.west].flatMap((database) =>
      database.query<{ owner: string; balance: number }>("SELECT * FROM wallets"),
    );
    return Object.fromEntries(wallets.map(({ owner, balance }) => [owner, balance]));
  }

  /** Sends 10 and relays while a fault is armed, lets `repair` end the fault, relays again, and audits the books. */
  survives(fault: string, repair: () => void): void {
    const before = this.balances();
    const accepted = succeeds(() => this.transfers.send("ada", "bo", 10));
    succeeds(() => this.transfers.relay());
    repair();
    this.transfers.relay();
    const after = this.balances();
    const [paid, got] = [Number(before.ada) - Number(after.ada), Number(after.bo) - Number(before.bo)];
    const due = accepted ? 10 : 0;
    ensure(
      paid === due && got === due,
      `When ${fault}, a send of 10 ${accepted ? "returned" : "threw"}. After another relay, ada has paid ${paid} ` +
        `and bo has received ${got}; both should be ${due}.\nThe last steps in the SQL tab show how.`,
    );
  }
}

/** Only a database's failure is expected. Any other exception is a bug to be shown. */
function succeeds(action: () => void): boolean {
  try {
    action();
    return true;
  } catch (thrown) {
    if (causeChain(thrown).some((cause) => cause instanceof SQLException)) return false;
    throw thrown;
  }
}

/** Takes the databases down just before the statement with that number. Returns whether that has happened. */
function cutAt(statement: number, databases: readonly SandboxDatabase[]): () => boolean {
  let sent = 0;
  for (const database of databases) {
    database.beforeEachStatement(() => {
      if (++sent === statement) for (const each of databases) each.goDown();
    });
  }
  return () => sent >= statement;
}

test("transfers arrive, each of them once", () => {
  const bank = new Bank();
  for (const payee of ["bo", "bo", "cy"]) bank.transfers.send("ada", payee, 30);
  bank.transfers.relay();
  bank.transfers.relay();
  expectEqual("The balances", bank.balances(), { ada: 910, bo: 60, cy: 30 });
  expectRows("The outbox after a relay", bank.east, "SELECT * FROM outbox", []);
});

test("a transfer that is sent during a relay is not lost", () => {
  const bank = new Bank();
  bank.transfers.send("ada", "bo", 30);
  let accepted = false;
  bank.west.beforeEachStatement(() => {
    bank.west.beforeEachStatement(() => {});
    accepted = meanwhileOn("request", () => succeeds(() => bank.transfers.send("ada", "cy", 5)));
  });
  bank.transfers.relay();
  bank.transfers.relay();
  const due = accepted ? 5 : 0;
  const why =
    "Ada sent 5 to cy while the first relay was paying bo. A relay may delete only the rows that it has paid.";
  expectEqual("After two relays, the balances", bank.balances(), { ada: 970 - due, bo: 30, cy: due }, why);
});

test("an overdraft changes nothing", () => {
  const bank = new Bank();
  expectThrows("Sending 1001 out of 1000", () => bank.transfers.send("ada", "bo", 1001), "SQLiteException");
  bank.transfers.relay();
  expectEqual("The balances", bank.balances(), { ada: 1000, bo: 0, cy: 0 });
});

test("the books balance after a commit that fails", () => {
  const bank = new Bank();
  for (const database of [bank.west, bank.east]) {
    database.failNextCommit();
    bank.survives(`a commit on ${database.name} failed`, () => {});
  }
});

test("a transfer is accepted while west is down, and arrives later", () => {
  const bank = new Bank();
  bank.west.goDown();
  ensure(
    succeeds(() => bank.transfers.send("ada", "cy", 45)),
    "send threw while west was down. It should need only east.",
  );
  succeeds(() => bank.transfers.relay());
  bank.west.comeUp();
  bank.transfers.relay();
  expectEqual("The balances", bank.balances(), { ada: 955, bo: 0, cy: 45 });
});

test("the books balance wherever the network fails", () => {
  const bank = new Bank();
  const databases = [bank.east, bank.west];
  for (let statement = 1, wasCut = true; wasCut; statement++) {
    const hasBeenCut = cutAt(statement, databases);
    bank.survives(`the network failed at statement ${statement} of a transfer`, () => {
      wasCut = hasBeenCut();
      for (const database of databases) {
        database.beforeEachStatement(() => {});
        if (wasCut) database.comeUp();
      }
    });
  }
});
