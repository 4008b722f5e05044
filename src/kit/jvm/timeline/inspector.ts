import type { CodeView, FrameView, Moment, SpaceView } from "../../../trace/jvm.ts";
import { kindOf } from "../classfile/descriptors.ts";
import { type HeapObject, JavaArray } from "../heap/objects.ts";
import type { Space } from "../heap/space.ts";
import type { Machine } from "../machine.ts";
import { Frame } from "../runtime/frame.ts";
import type { RuntimeClass } from "../runtime/runtime-class.ts";
import { describeInstruction, describeValue } from "./descriptions.ts";

const MOST = { frames: 6, locals: 12, objects: 8, classes: 12, fields: 4, instructions: 9, sourceLine: 200 };

type Snapshot = Pick<Moment, "instructionCount" | "code" | "frames" | "depth" | "spaces" | "classes">;

/** Takes snapshots of a machine. Each is of bounded size, however large the program's state. */
export class Inspector {
  private readonly sources = new Map<string, readonly string[]>();

  constructor(private readonly machine: Machine) {}

  snapshot(): Snapshot {
    const { stack, heap, classes, instructionCount } = this.machine;
    const frames = stack.javaFrames(MOST.frames);
    return {
      instructionCount,
      code: frames[0] && this.code(frames[0]),
      frames: frames.map(frameView),
      depth: stack.frames.reduce(
        (sum, frame) => sum + Number(frame instanceof Frame && frame.method.owner.isProgram),
        0,
      ),
      spaces: heap.generations.spaces.map((space) => spaceView(space, space.name === "Eden" ? heap.tlab.free : 0)),
      classes: classes.programClasses.slice(-MOST.classes).map(classView),
    };
  }

  private code({ method, position, line }: Frame): CodeView {
    const { owner, sites } = method;
    const file = owner.file?.sourceFile;
    const start = Math.max(0, Math.min(position - (MOST.instructions >> 1), sites.length - MOST.instructions));
    return {
      place: `${file ?? owner.shortName}${line === undefined ? "" : `:${line}`}`,
      source: file && this.linesOf(owner, file)[(line ?? 0) - 1]?.trim().slice(0, MOST.sourceLine),
      instructions: sites
        .slice(start, start + MOST.instructions)
        .map(({ instruction }) => `${String(instruction.pc).padStart(3)} ${describeInstruction(method, instruction)}`),
      current: position - start,
    };
  }

  private linesOf({ packageName }: RuntimeClass, file: string): readonly string[] {
    const path = packageName === "" ? file : `${packageName}/${file}`;
    const lines = this.sources.get(path) ?? this.machine.program.sourceOf?.(path)?.split("\n") ?? [];
    this.sources.set(path, lines);
    return lines;
  }
}

function frameView(frame: Frame): FrameView {
  const { method, site, pc } = frame;
  const locals = [...(site.shape?.locals ?? "")].flatMap((kind, slot) => {
    if (kind === "-") return [];
    const declared = method.variableAt(slot, pc)?.descriptor;
    const type = declared !== undefined && kindOf(declared) === kind ? declared : kind;
    return `${frame.localName(slot)}=${describeValue(frame.locals[slot], type)}`;
  });
  const { tier } = method.counters;
  return {
    method: tier === 0 ? method.label : `${method.label} (tier ${tier})`,
    locals: locals.slice(0, MOST.locals),
    operands: frame.stack.map((value, depth) => describeValue(value, site.shape?.stack[depth] ?? "")),
  };
}

function spaceView({ name, used, capacity, objects }: Space, unfilled: number): SpaceView {
  const newest = objects.slice(-MOST.objects).reverse();
  const hasAges = name.startsWith("S");
  return {
    name,
    used: used - unfilled,
    capacity,
    count: objects.length,
    objects: newest.map((object) => objectView(object) + (hasAges ? ` age ${object.age}` : "")),
  };
}

function objectView(object: HeapObject): string {
  const { type, fields, label } = object;
  if (object instanceof JavaArray || !type.isProgram || fields.length === 0) return describeValue(object, "");
  const shown = type.instanceFields
    .slice(0, MOST.fields)
    .map(({ name, slot, descriptor }) => `${name}=${describeValue(fields[slot], descriptor)}`);
  return `${label}{${shown.join(" ")}${fields.length > MOST.fields ? " …" : ""}}`;
}

function classView({ shortName, stage, staticFields, statics, loader }: RuntimeClass): string {
  const values = (stage === "loaded" ? [] : staticFields)
    .slice(0, MOST.fields)
    .map(({ name, slot, descriptor }) => `${name}=${describeValue(statics[slot], descriptor)}`);
  const owner = loader.isUnloadable ? ` of ${loader.object?.label}` : "";
  const state = stage === "initialized" ? "" : ` (${stage})`;
  return shortName + owner + state + (values.length > 0 ? ` {${values.join(" ")}}` : "");
}
