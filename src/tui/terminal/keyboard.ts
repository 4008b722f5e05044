import { isCharacter, keyNames, latinKey } from "./keys.ts";

const PASTE_START = "\u001b[200~";
const PASTE_END = "\u001b[201~";
// biome-ignore lint/suspicious/noControlCharactersInRegex: a terminal spells keys with control characters
const UNFINISHED_SEQUENCE = /\x1b\[[\d;]*$/;

/** Nobody reads a question and answers it in less. */
export const BURST_GAP_MS = 50;
/** After this long a silence, the rest of a paste or of an escape sequence is not coming. */
const GIVE_UP_MS = 1000;
/** Keys typed ahead are few, or repeat. Text soon has this many different characters. */
const VARIETY_OF_TEXT = 4;
const LOOKAHEAD = 64;
const LONGEST_PASTE = 200;

export type Input =
  /** `isBurst`: it came along with other keys, so it may have been sent before the screen that it meets was shown. */
  | { readonly kind: "key"; readonly key: string; readonly isBurst: boolean }
  /** Text was pasted where there is no field for it. */
  | { readonly kind: "paste" }
  /** A character that stands for no key of a Latin layout. */
  | { readonly kind: "foreign" };

/** Turns what a terminal sends into keys, and keeps pasted text from running as commands. */
export class Keyboard {
  /** The start of an escape sequence, or of a bracketed paste, whose end has yet to come. */
  private unfinished = "";
  private lastReadAt = -Infinity;
  private isInUnmarkedPaste = false;

  /** @param takesText whether a text field has the keys, which each key may change */
  constructor(
    private readonly takesText: () => boolean,
    private readonly now = () => performance.now(),
  ) {}

  /** Act on each input before taking the next. */
  *read(chunk: string): Generator<Input> {
    const silence = this.now() - this.lastReadAt;
    if (silence > GIVE_UP_MS) this.unfinished = "";
    if (silence >= BURST_GAP_MS) this.isInUnmarkedPaste = false;
    let rest = this.unfinished + chunk;
    const isBurst = silence < BURST_GAP_MS || rest.includes(PASTE_START);
    this.unfinished = "";
    while (rest !== "") {
      const start = rest.indexOf(PASTE_START);
      const typed = start < 0 ? rest.replace(UNFINISHED_SEQUENCE, "") : rest.slice(0, start);
      yield* this.typed(keyNames(typed), isBurst);
      const end = start < 0 ? -1 : rest.indexOf(PASTE_END, start);
      if (end < 0) {
        this.unfinished = rest.slice(typed.length);
        break;
      }
      yield* this.pasted(rest.slice(start + PASTE_START.length, end));
      rest = rest.slice(end + PASTE_END.length);
    }
    this.lastReadAt = this.now();
  }

  private *typed(keys: readonly string[], followsOthers: boolean): Generator<Input> {
    const isBurst = followsOthers || keys.length > 1;
    for (const [index, typed] of keys.entries()) {
      if (this.isInUnmarkedPaste) return;
      const takesText = this.takesText();
      this.isInUnmarkedPaste = !takesText && looksLikeText(keys.slice(index, index + LOOKAHEAD));
      const key = takesText ? typed : latinKey(typed);
      if (this.isInUnmarkedPaste) yield { kind: "paste" };
      else yield key === undefined ? { kind: "foreign" } : { kind: "key", key, isBurst };
    }
  }

  private *pasted(text: string): Generator<Input> {
    if (!this.takesText()) return yield { kind: "paste" };
    const line = text.replace(/[\s\p{Cc}]+/gu, " ").trim();
    for (const key of [...line].slice(0, LONGEST_PASTE)) yield { kind: "key", key, isBurst: true };
  }
}

/** For terminals that do not mark a paste, such as Windows' console. A search that is typed ahead opens its field first. */
function looksLikeText(keys: readonly string[]): boolean {
  const [first, second] = keys.slice(0, 2).map(latinKey);
  const opensSearch = first === "/" || (first === "l" && second === "/");
  return !opensSearch && new Set(keys.filter(isCharacter)).size >= VARIETY_OF_TEXT;
}
