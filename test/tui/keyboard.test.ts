import { expect, test } from "vitest";
import { Keyboard } from "../../src/tui/terminal/keyboard.ts";

const [START, END] = ["\u001b[200~", "\u001b[201~"];

/** Text is a chunk from the terminal, and a number a pause in milliseconds. A key in a burst comes back with a star. */
function read(script: (string | number)[], takesText = false): string {
  let now = 0;
  const keyboard = new Keyboard(
    () => takesText,
    () => now,
  );
  const inputs = script.flatMap((step) => {
    if (typeof step === "string") return [...keyboard.read(step)];
    now += step;
    return [];
  });
  return inputs.map((input) => (input.kind === "key" ? input.key + (input.isBurst ? "*" : "") : input.kind)).join(" ");
}

test.each([
  ["\u001b[A", "up"],
  ["\u001bOB", "down"],
  ["\u001b[1;5C", "right"],
  ["\u001b\u001b[D", "left"],
  ["\u001b[5~", "pageup"],
  ["\u001b[6;2~", "pagedown"],
  ["\u001b[1~", "home"],
  ["\u001b[F", "end"],
  ["\u001b[Z", "backtab"],
  ["\u001b", "escape"],
  ["\u001bl", "escape* l*"],
  ["\r\n", "enter"],
  ["\u007f", "backspace"],
  ["\u0015", "ctrl+u"],
  ["\u001b[15~\u001bOP\u001b[[A\u001b[I\u0000", ""],
])("%j is %j", (chunk, keys) => {
  expect(read([chunk])).toBe(keys);
});

test.each([
  ["й", "q"],
  ["Р", "h"],
  ["ч", "x"],
  ["ъ", "]"],
  ["і", "s"],
  ["ь", "m"],
  ["ｈ", "h"],
  ["２", "2"],
  ["？", "?"],
  ["\u3000", " "],
  ["【", "["],
  ["、", "/"],
  ["・", "/"],
  ["中", "foreign"],
  ["λ", "foreign"],
])("%s stands for %j, except in a text field", (typed, key) => {
  expect(read([typed])).toBe(key);
  expect(read([typed], true)).toBe(typed);
});

test("a bracketed paste is never keys, wherever the chunks divide it", () => {
  const paste = `${START}xy\r\u0003q${END}`;
  for (let cut = 2; cut < paste.length; cut += 1)
    expect(read([paste.slice(0, cut), 200, paste.slice(cut), 200, "h"])).toBe("paste h");
});

test("a paste goes into a text field as one line, without controls", () => {
  expect(read([`${START}a\r\n\u0003b\n${END}`], true)).toBe("a*  * b*");
});

test("a paste that never ends does not take the keyboard with it", () => {
  expect(read([`${START}abc`, 2000, "q"])).toBe("q");
});

test("text that the terminal did not bracket is a paste, to its last chunk", () => {
  expect(read(["proxy", 5, "q", 200, "h"])).toBe("paste h");
  expect(read(["// proxy"])).toBe("/* /* paste");
});

test("a key stands alone only after a pause", () => {
  expect(read(["xy"])).toBe("x* y*");
  expect(read(["x", 5, "y", 200, "y"])).toBe("x y* y");
  expect(read([`${START}a${END}y`])).toBe("paste y*");
  expect(read(["jjjjj"])).toBe("j* j* j* j* j*");
});
