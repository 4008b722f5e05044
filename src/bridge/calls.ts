import {
  currentThreadIdentity,
  newThreadIdentity,
  switchThreadIdentity,
  type ThreadIdentity,
} from "../kit/lang/thread-identity.ts";
import { calledFrom } from "../trace/location.ts";
import { type Answer, type FromJava, type Request, receive, send } from "./wire.ts";

/** How values cross. It is passed in, since the proxies that stand for Java's objects make calls themselves. */
export interface Marshalling {
  toJava(value: unknown): unknown;
  fromJava(json: FromJava): unknown;
  functionNumbered(id: number): Handler;
}

// biome-ignore lint/suspicious/noExplicitAny: each handler states the arguments that its Java caller sends
export type Handler = (...args: any[]) => unknown;

export interface Call {
  readonly call: "look-up" | "describe" | "construct" | "invoke" | "read" | "write";
  readonly target?: unknown;
  readonly name?: string;
  readonly args?: readonly unknown[];
}

const handlers = new Map<string, Handler>();
const addresses = new WeakMap<ThreadIdentity, string>();
const threads = new Map<string, ThreadIdentity>();
const answers = new Map<number, Answer>();
let calls = 0;

/** Serves `Bridge.ask(name, …)` and `Bridge.tell(name, …)`. A handler of a `tell` must not call Java. */
export function handle(name: string, handler: Handler): void {
  handlers.set(name, handler);
}

/** Runs on the Java thread that stands for the current simulated one, and serves Java's own calls meanwhile. */
export function callJava({ call, target, name, args = [] }: Call, values: Marshalling): unknown {
  const id = ++calls;
  const thread = currentThreadIdentity();
  const request = { call, name, target: values.toJava(target), args: values.toJava(args) };
  send({ ...request, id, thread: addressOf(thread), threadName: thread.name });
  // Another thread's call may be served meanwhile, and this answer arrive while that one waits for its own.
  while (!answers.has(id)) {
    const message = receive();
    if ("answers" in message) answers.set(message.answers, message);
    else serve(message, values);
  }
  const { value = null, thrown } = answers.get(id) as Answer;
  answers.delete(id);
  if (thrown) throw values.fromJava(thrown);
  return values.fromJava(value);
}

function serve({ ask, tell, args, thread, threadName, location }: Request, values: Marshalling): void {
  const name = ask ?? tell ?? "";
  const interrupted = switchThreadIdentity(threads.get(thread) ?? remember(newThreadIdentity(threadName), thread));
  try {
    const handler = typeof name === "number" ? values.functionNumbered(name) : handlers.get(name);
    if (!handler) throw new Error(`The JVM called "${name}", which has no handler.`);
    const value = calledFrom(location ?? undefined, () => handler(...args.map(values.fromJava)));
    if (ask !== undefined) send({ thread, value: values.toJava(value) });
  } catch (error) {
    if (ask === undefined) throw error;
    send({ thread, thrown: values.toJava(error instanceof Error ? error : new Error(String(error))) });
  } finally {
    switchThreadIdentity(interrupted);
  }
}

function addressOf(thread: ThreadIdentity): string {
  if (!addresses.has(thread)) remember(thread, `check-${threads.size}`);
  return addresses.get(thread) as string;
}

function remember(thread: ThreadIdentity, address: string): ThreadIdentity {
  addresses.set(thread, address);
  threads.set(address, thread);
  return thread;
}
