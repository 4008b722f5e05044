import { type ChildProcess, fork } from "node:child_process";
import { once } from "node:events";
import { Problem } from "../platform/problem.ts";
import { OWN_GROUP } from "../platform/processes.ts";
import type { Job } from "./job.ts";
import type { HostReply, HostRequest, Question } from "./protocol.ts";
import type { Finding, Verdict } from "./verdict.ts";

const LAST_WORDS = 2000;

/** Grades jobs in a process of its own, started on first use. A newer request replaces one that is under way. */
export class Grader {
  private host: ChildProcess | undefined;
  private lastTicket = 0;
  private readonly waiting = new Map<number, (reply: HostReply) => void>();

  /** Undefined if a newer request replaced this one. */
  async grade(job: Job, onProgress?: (text: string) => void): Promise<Verdict | undefined> {
    const reply = await this.ask("grade", job, onProgress);
    return reply.type === "verdict" ? reply.verdict : undefined;
  }

  /** The compiler's complaints about the learner's files. Undefined if a newer request replaced this one. */
  async typeErrors(job: Job): Promise<readonly Finding[] | undefined> {
    const reply = await this.ask("type-check", job);
    return reply.type === "type-errors" ? reply.findings : undefined;
  }

  /** Names the jobs that may come next, the likeliest first. A worker gets ready for each. */
  expect(jobs: readonly Job[]): void {
    this.send({ type: "expect", jobs });
  }

  /** Resolves when the host and its workers are gone. */
  async close(): Promise<void> {
    const { host } = this;
    this.host = undefined;
    this.answerAll((ticket) => ({ type: "replaced", ticket }));
    if (!host?.connected) return;
    host.disconnect();
    await once(host, "exit");
  }

  private ask(type: Question["type"], job: Job, onProgress?: (text: string) => void): Promise<HostReply> {
    this.lastTicket += 1;
    const ticket = this.lastTicket;
    this.send({ type, ticket, job });
    return new Promise((resolve, reject) => {
      this.waiting.set(ticket, (reply) => {
        if (reply.type === "progress") return onProgress?.(reply.text);
        this.waiting.delete(ticket);
        if (reply.type === "broken") reject(new Problem(reply.message));
        else resolve(reply);
      });
    });
  }

  private send(request: HostRequest): void {
    this.host ??= this.startHost();
    this.host.send(request, () => undefined);
  }

  private startHost(): ChildProcess {
    const host = fork(new URL("./host/main.js", import.meta.url), {
      ...OWN_GROUP,
      // Node parses extra certificates at every start, which can double its cost, and grading needs none.
      env: { ...process.env, NODE_ENV: "test", NODE_EXTRA_CA_CERTS: undefined },
      execArgv: ["--no-warnings"],
      stdio: ["ignore", "ignore", "pipe", "ipc"],
    });
    let lastWords = "";
    const lost = (how: string): void => {
      if (this.host !== host) return;
      this.host = undefined;
      const message =
        `The grader stopped (${how}). Try again; \`learn doctor\` checks the set-up.\n${lastWords}`.trim();
      this.answerAll((ticket) => ({ type: "broken", ticket, message }));
    };
    host.stderr?.on("data", (chunk: Buffer) => {
      lastWords = (lastWords + chunk.toString()).slice(-LAST_WORDS);
    });
    host.on("message", (reply: HostReply) => this.waiting.get(reply.ticket)?.(reply));
    host.on("error", (error) => lost(error.message));
    host.on("close", (code, signal) => lost(signal ?? `status ${code}`));
    return host;
  }

  private answerAll(reply: (ticket: number) => HostReply): void {
    for (const [ticket, answer] of this.waiting) answer(reply(ticket));
  }
}
