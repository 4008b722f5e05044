import { once } from "node:events";
import { type AddressInfo, createServer, type Server, type Socket } from "node:net";
import { errorCode, Problem } from "../../platform/problem.ts";
import { isOwnPeer } from "../../platform/socket-owner.ts";

const LOOPBACK = "127.0.0.1";

export interface Debugger {
  /** They make a JVM connect to this debugger, and wait until it has set its breakpoints. */
  readonly flags: readonly string[];
  readonly detached: Promise<unknown>;
  close(): void;
}

/**
 * Waits for one debugger. JDWP runs any code for whoever connects and asks no password, so the JVM opens no port:
 * this process takes the connection, looks whose it is, and passes it on. Undefined if `signal` aborts the wait.
 */
export async function awaitDebugger(
  port: number,
  signal: AbortSignal,
  onListening: () => void,
): Promise<Debugger | undefined> {
  const forEditor = await listen(port);
  onListening();
  const editor = await acceptOne(forEditor, signal);
  if (!editor) return undefined;

  const forJvm = await listen(0);
  const address = `${LOOPBACK}:${(forJvm.address() as AddressInfo).port}`;
  const ended = new AbortController();
  const detached = new Promise((resolve) => editor.on("close", resolve));
  void acceptOne(forJvm, ended.signal).then(async (jvm) => {
    if (!jvm) return;
    editor.pipe(jvm).pipe(editor);
    await detached;
    jvm.destroy();
  });
  return {
    flags: [`-agentlib:jdwp=transport=dt_socket,server=n,suspend=y,address=${address}`],
    detached,
    close: () => {
      ended.abort();
      editor.destroy();
    },
  };
}

async function listen(port: number): Promise<Server> {
  const server = createServer({ noDelay: true }).listen(port, LOOPBACK);
  await once(server, "listening").catch((error: unknown) => {
    const why = errorCode(error) === "EADDRINUSE" ? "is in use" : "cannot be opened";
    throw new Problem(`Port ${port} ${why}. \`learn check --debug --port <number>\` waits for a debugger on another.`);
  });
  return server;
}

function acceptOne(server: Server, signal: AbortSignal): Promise<Socket | undefined> {
  return new Promise<Socket | undefined>((resolve) => {
    if (signal.aborted) resolve(undefined);
    signal.addEventListener("abort", () => resolve(undefined));
    server.on("connection", (socket) => {
      socket.on("error", () => undefined);
      if (isOwnPeer(socket)) resolve(socket);
      else socket.destroy();
    });
  }).finally(() => server.close());
}
