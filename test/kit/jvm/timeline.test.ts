import { bundledClassPath, courseProgram, MachineTimeline, type Program, recordProgram } from "beanlings/jvm";
import { expect, test } from "vitest";
import type { Panel } from "../../../src/tui/panel.ts";
import { widthOf } from "../../../src/tui/text/layout.ts";
import { memoryPanel } from "../../../src/tui/views/memory/panel.ts";
import { view } from "../../../src/tui/views/memory/view.ts";

const SIZE = { columns: 78, rows: 20 };
const screen = (panel: Panel | undefined): string => panel?.lines(SIZE).join("\n") ?? "";

function pressed(panel: Panel, ...keys: string[]): Panel {
  return keys.reduce((current, key) => current.press?.(key)?.panel ?? current, panel);
}

function open(command: string): Panel {
  return memoryPanel(new MachineTimeline(courseProgram(command)), 0);
}

test("a step shows the Java line, the next instruction, the locals and the operands", () => {
  const { moments } = recordProgram(courseProgram("Till 3 250 2"));
  const index = moments.findIndex(({ code }) => code?.instructions[code.current]?.includes("imul"));
  const text = screen(pressed(view.open(moments, {}) as Panel, "home", ...Array(index).fill("right")));
  for (const part of ["int total = quantity * price;", "▶  2 imul", "quantity=3  price=250", "[3, 250]", "Till.main"]) {
    expect(text).toContain(part);
  }
});

test("stepping back shows the picture as it was", () => {
  const panel = pressed(open("Areas"), "a", "a");
  expect(screen(pressed(panel, "right", "right", "left", "left"))).toBe(screen(panel));
});

test("a class goes through its stages in order", () => {
  const notes = recordProgram(courseProgram("Triggers new")).moments.map(({ note }) => note);
  const stages = notes.flatMap((note) => /^Card (?:is |starts to )(\w+)/.exec(note)?.[1] ?? []);
  expect(stages).toEqual(["loaded", "resolved", "verified", "prepared", "initialize", "initialized"]);
});

test("running to a collection shows the survivors' ages, and one step back the full Eden", () => {
  const panel = pressed(open("-Xms32m -Xmx32m -Xmn10m Ageing 2 40"), "g", "g", "g");
  expect(screen(panel)).toMatch(/Pause Young[\s\S]*S\d.*age 2/);
  expect(screen(pressed(panel, "left"))).toMatch(/young collection begins[\s\S]*Eden █{10}/);
  expect(screen(pressed(panel, "v"))).toContain("GC(0) Pause Full (System.gc())");
});

test.each(["end", "collection"] as const)("after a jump to the %s, stepping back passes every instruction", (goal) => {
  const program = courseProgram(goal === "end" ? "Stocktake 700" : "-Xmx8m Storefront");
  const [timeline, stepped] = [new MachineTimeline(program), new MachineTimeline(program)];
  const seen = (source: MachineTimeline, index: number): string => {
    const { instructionCount, code, frames, spaces } = source.at(index) ?? {};
    return JSON.stringify([instructionCount, code, frames, spaces]);
  };
  const pictures: string[] = [];
  for (let index = 0; !stepped.at(index)?.landmarks.includes(goal); index = stepped.seek(index)) {
    pictures.push(seen(stepped, index));
  }
  let index = timeline.seek(0, goal);
  const log = timeline.logUpTo(index);
  for (const picture of pictures.slice(-1200).reverse()) {
    index = timeline.back(index);
    expect(seen(timeline, index)).toBe(picture);
  }
  index = timeline.seek(index, goal);
  expect(timeline.logUpTo(index)).toEqual(log);
});

test("from the start again, a key finds what an earlier jump has passed", () => {
  const command = "-Xms32m -Xmx32m -Xmn10m Ageing 2 40";
  expect(screen(pressed(open(command), "z", "home", "g", "g", "g", "v"))).toBe(
    screen(pressed(open(command), "g", "g", "g", "v")),
  );
});

test("the view opens at an OutOfMemoryError, with a path from a root", () => {
  const text = screen(view.open(recordProgram(courseProgram("-Xmx8m Storefront"), 0).moments, {}));
  expect(text.replace(/\s+/g, " ")).toMatch(/static EventBus.listeners → .* → PriceWatcher.this\$0 → Checkout.invoice/);
});

test("no picture of a class's life is wider or higher than the screen", () => {
  const timeline = new MachineTimeline(courseProgram("Plugins"));
  for (let index = 0; index < timeline.seek(index); index += 1) {
    const lines = memoryPanel(timeline, index).lines(SIZE);
    expect(lines.length).toBeLessThanOrEqual(SIZE.rows);
    expect(Math.max(...lines.slice(2, -4).map(widthOf))).toBeLessThanOrEqual(SIZE.columns);
  }
});

test("a long run hands control back, and keeps a bounded history", () => {
  const timeline = new MachineTimeline(courseProgram("Stocktake 2000000000"));
  let index = timeline.seek(0, "end");
  expect(timeline.at(index)?.note).toContain("Still running");
  for (let step = 0; step < 2500; step += 1) index = timeline.seek(index);
  expect(timeline.moments).toHaveLength(2000);
  expect(timeline.at(index)?.code?.place).toMatch(/^Stocktake.java/);
  expect(screen(pressed(memoryPanel(timeline, index), "home", "left"))).toContain("Stocktake.count");
});

test("a program's control characters are spelled out", () => {
  const program: Program = { classPath: bundledClassPath("classes-17"), mainClass: "Concatenation" };
  const text = screen(pressed(memoryPanel(new MachineTimeline(program), 0), "z", "v"));
  expect(text).toContain("\\x01");
  expect(text).not.toContain("\u0001");
});
