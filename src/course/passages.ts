import type { Language } from "./language.ts";

const BLOCK = /^<(ts|java)>\n([\s\S]*?)^<\/\1>(?:\n|$)/gm;
const PHRASE = /<(ts|java)>([\s\S]*?)<\/\1>/g;
const TYPESCRIPT_FENCE = /^( *)```ts\n[\s\S]*?^\1```(?:\n|$)/gm;
const TYPESCRIPT_FILE = /(`(?:[\w-]+\/)*[A-Z]\w*)\.ts`/g;

/**
 * One text serves both languages. What stands in `<ts>…</ts>` or `<java>…</java>` is for that language alone, and so is
 * a `ts` fence. In Java, `Name.ts` reads `Name.java`.
 */
export function inLanguage(markdown: string, language: Language): string {
  const keepOwn = (_: string, owner: string, text: string): string => (owner === language ? text : "");
  const own = markdown.replace(BLOCK, keepOwn).replace(PHRASE, keepOwn);
  const text = language === "ts" ? own : own.replace(TYPESCRIPT_FENCE, "").replace(TYPESCRIPT_FILE, "$1.java`");
  return text.replace(/\n{3,}/g, "\n\n");
}
