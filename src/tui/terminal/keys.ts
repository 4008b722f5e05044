// biome-ignore-all lint/suspicious/noControlCharactersInRegex: a terminal spells keys with control characters

/** An escape sequence, a line break, or any one character. */
const KEY = /\x1b{1,2}(?:\[\[?[0-?]*[ -/]*[@-~]|O[@-~])|\r\n|./gsu;
/** Captures the number of `ESC [ 5 ~` or the letter of `ESC [ A`, whatever modifiers are held. */
const SEQUENCE = /^\x1b+(?:\[(\d+)[\d;]*~|[[O][\d;]*([A-Z]))$/;

const SEQUENCES: Readonly<Record<string, string>> = {
  A: "up",
  B: "down",
  C: "right",
  D: "left",
  F: "end",
  H: "home",
  M: "enter",
  Z: "backtab",
  1: "home",
  3: "backspace",
  4: "end",
  5: "pageup",
  6: "pagedown",
  7: "home",
  8: "end",
};

const CONTROLS: Readonly<Record<string, string>> = {
  "\r": "enter",
  "\n": "enter",
  "\r\n": "enter",
  "\t": "tab",
  "\b": "backspace",
  "\x7f": "backspace",
  "\x1b": "escape",
};

/** What the same keys type on a Russian or Ukrainian layout, or through a Chinese or Japanese input method. */
const ELSEWHERE = "йцукенгшщзхъфывапролдячсмитьії【】、「」・";
const ON_QWERTY = "qwertyuiop[]asdfghjklzxcvbnms][]/[]/";

/** The names of the keys in what a terminal sent. A character is its own name, and keys without a use are left out. */
export function keyNames(input: string): string[] {
  return (input.match(KEY) ?? []).flatMap((key) => {
    const [, number, letter] = SEQUENCE.exec(key) ?? [];
    const named = CONTROLS[key] ?? SEQUENCES[number ?? letter ?? ""];
    if (named) return named;
    if (/^[\x01-\x1a]$/.test(key)) return `ctrl+${String.fromCharCode(key.charCodeAt(0) + 0x60)}`;
    return /\p{Cc}/u.test(key) ? [] : key;
  });
}

export function isCharacter(key: string): boolean {
  return [...key].length === 1;
}

/** The key that the learner meant, whatever their layout made of it. Undefined for a script that is not known here. */
export function latinKey(key: string): string | undefined {
  const narrow = key.normalize("NFKC");
  const latin = ON_QWERTY[ELSEWHERE.indexOf(narrow.toLowerCase())] ?? narrow;
  return /^[ -~]+$/.test(latin) ? latin : undefined;
}
