import type { Socket } from "node:net";
import { readIfPresent } from "./files.ts";

/** Whether the other end of a loopback connection is this user's, or root's. Only Linux tells; elsewhere, it is taken to be. */
export function isOwnPeer({ localPort = 0, remotePort = 0 }: Socket): boolean {
  if (process.platform !== "linux") return true;
  const table = ["tcp", "tcp6"].map((name) => readIfPresent(`/proc/net/${name}`) ?? "").join("");
  const owner = ownerIn(table, remotePort, localPort);
  return owner === 0 || owner === process.getuid?.();
}

/** The user whose established socket goes from one port to the other, in the text of /proc/net/tcp. */
export function ownerIn(table: string, fromPort: number, toPort: number): number | undefined {
  const portOf = (address = ""): number => Number.parseInt(address.split(":")[1] ?? "", 16);
  const isEstablished = (state?: string): boolean => state === "01";
  const rows = table.split("\n").map((line) => line.trim().split(/\s+/));
  const row = rows.find(
    ([, from, to, state]) => portOf(from) === fromPort && portOf(to) === toPort && isEstablished(state),
  );
  return row && Number(row[7]);
}
