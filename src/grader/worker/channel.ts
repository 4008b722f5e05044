import { writeSync } from "node:fs";
import { errorCode } from "../../platform/problem.ts";
import { MESSAGE_FD, type WorkerMessage } from "../protocol.ts";

export function tellHost(message: WorkerMessage): void {
  writeLine(MESSAGE_FD, JSON.stringify(message, withoutBigInts));
}

export function writeLine(descriptor: number, line: string): void {
  const bytes = Buffer.from(`${line}\n`);
  for (let written = 0; written < bytes.length; ) {
    try {
      written += writeSync(descriptor, bytes, written);
    } catch (error) {
      if (errorCode(error) !== "EAGAIN") throw error;
    }
  }
}

function withoutBigInts(_key: string, value: unknown): unknown {
  return typeof value === "bigint" ? value.toString() : value;
}
