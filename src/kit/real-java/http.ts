import type { Reply } from "./reply.ts";

const RESPONSE = /^HTTP\/1\.\d (\d{3}).*\r\n((?:.+\r\n)*)\r\n([\s\S]*)$/;

/** In HTTP/1.0, so that the response is not chunked, and ends with the connection. */
export function requestText(method: string, { host, pathname, search }: URL, json = ""): string {
  const content = json ? ["Content-Type: application/json", `Content-Length: ${Buffer.byteLength(json)}`] : [];
  const head = [`${method} ${pathname}${search} HTTP/1.0`, `Host: ${host}`, "Accept: application/json, */*"];
  return [...head, ...content, "", json].join("\r\n");
}

/** Undefined if the server hung up without an answer. */
export function parseResponse(text: string): Omit<Reply, "request"> | undefined {
  const [, status, head = "", body = ""] = RESPONSE.exec(text) ?? [];
  if (status === undefined) return undefined;
  const headers = new Headers();
  // A header is bytes, and Headers refuses what lies beyond Latin-1.
  for (const [, name = "", value = ""] of head.matchAll(/^([^:\s]+):(.*)/gm))
    headers.append(name, Buffer.from(value).toString("latin1"));
  return { status: Number(status), headers, body: parsed(body) };
}

function parsed(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return text;
  }
}
