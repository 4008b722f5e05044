import type { WireRequest } from "./protocol.ts";

export interface CurlCommand {
  readonly line: string;
  /** What the body's file must hold, if the line reads it. */
  readonly fileText?: string;
}

/**
 * A request as a line to paste into a shell. In Windows PowerShell `curl` is another command, and no way of writing
 * a double quote suits it, PowerShell 7 and cmd alike. So on Windows the line names curl.exe, and the body is a file.
 */
export function curlFor(
  platform: NodeJS.Platform,
  origin: string,
  { method, url, headers = {}, body }: WireRequest,
  bodyFile: string,
): CurlCommand {
  const onWindows = platform === "win32";
  const sent = body === undefined ? headers : { "Content-Type": "application/json", ...headers };
  const words = [
    ...(method === "GET" ? [] : ["-X", method]),
    origin + url,
    ...Object.entries(sent).flatMap(([name, value]) => ["-H", `${name}: ${value}`]),
    ...(body === undefined ? [] : onWindows ? ["--data-binary", `@${bodyFile}`] : ["-d", body]),
  ];
  const quote = (word: string): string => (onWindows ? `"${word}"` : `'${word.replaceAll("'", "'\\''")}'`);
  const args = words.map((word) => (/^[\w:/.-]+$/.test(word) ? word : quote(word))).join(" ");
  return onWindows ? { line: `curl.exe -i ${args}`, fileText: body } : { line: `curl -i ${args}` };
}
