import { Thread } from "beanlings/concurrent";
import { names, plainRun } from "./plain-run.ts";

type Body = () => unknown;

/** Starts a daemon thread, and returns once it has ended or waits. */
export async function stuckIn(body: Body): Promise<Thread> {
  const thread = new Thread(body);
  thread.setDaemon(true);
  await thread.start();
  await Thread.sleep(1);
  return thread;
}

/** The twin of Scenarios.java. */
export class Scenarios {
  private readonly outcomes: Record<string, string> = {};

  static async play(...groups: ((scenarios: Scenarios) => Promise<void>)[]): Promise<Record<string, string>> {
    const scenarios = new Scenarios();
    for (const group of groups) await plainRun(() => group(scenarios));
    return scenarios.outcomes;
  }

  readonly gives = async (name: string, scenario: Body): Promise<void> => {
    try {
      this.outcomes[name] = String(await scenario());
    } catch (thrown) {
      const { message, cause } = thrown as Error;
      this.outcomes[name] = `throws ${names(thrown)}${message && cause === undefined ? `: ${message}` : ""}`;
    }
  };

  readonly does = (name: string, scenario: Body): Promise<void> =>
    this.gives(name, async () => {
      await scenario();
      return "returns";
    });

  readonly aside = (name: string, scenario: Body): Promise<Thread> => stuckIn(() => this.gives(name, scenario));
}
