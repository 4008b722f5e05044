import { NotModelledError } from "../../lang/exceptions.ts";
import type { HeapObject, Reference, Value } from "../heap/objects.ts";
import type { Machine } from "../machine.ts";
import { raise } from "../runtime/throwing.ts";
import { display } from "./any-value.ts";
import { arraycopy } from "./array-copy.ts";
import { checkPrinting } from "./collections.ts";
import { type Library, overloads, PRINTABLE } from "./definition.ts";
import { formatTo } from "./format.ts";
import { identityHash } from "./object.ts";

/** Time is virtual: it passes as instructions run, and as the program sleeps. */
const NANOS_PER_INSTRUCTION = 10;
const START_OF_TIME = Date.UTC(2025, 0, 1);

export function nanos(machine: Machine): number {
  return machine.instructionCount * NANOS_PER_INSTRUCTION + Math.round(machine.sleptMillis * 1e6);
}

export function millis(machine: Machine): number {
  return START_OF_TIME + Math.floor(nanos(machine) / 1e6);
}

function stream(name: string): (machine: Machine) => HeapObject {
  return (machine) =>
    machine.objects.builtIn(`System.${name}`, "java/io/PrintStream", (object) => {
      object.text = name;
    });
}

function write(machine: Machine, { text: name }: HeapObject, text: string): void {
  checkPrinting(machine);
  machine.print(name === "err" ? "err" : "out", text);
}

function* printf(machine: Machine, self: HeapObject, pattern: Reference, args: Reference) {
  yield* formatTo((piece) => write(machine, self, piece), machine, pattern, args);
  return self;
}

export function collect(machine: Machine): void {
  // Whoever asks for a collection with a finalizer about is waiting for it to run.
  const finalizable = machine.classes.programClasses.find((type) => type.declaredMethod("finalize", "()V"));
  if (finalizable) throw new NotModelledError(`Finalization, which ${finalizable.javaName}.finalize() needs,`);
  machine.heap.collectFull("System.gc()");
}

export const SYSTEM_CLASSES: Library = {
  "java/lang/System": {
    constants: {
      out: stream("out"),
      err: stream("err"),
      in: () => {
        throw new NotModelledError("Reading from System.in");
      },
    },
    statics: {
      "gc()": collect,
      "exit(int)": (machine, status: number) => {
        machine.outcome = { kind: "exited", status };
      },
      "nanoTime()": (machine) => BigInt(nanos(machine)),
      "currentTimeMillis()": (machine) => BigInt(millis(machine)),
      "lineSeparator()": () => "\n",
      "identityHashCode(Object)": (machine, object: Reference) => (object ? identityHash(machine, object) : 0),
      "arraycopy(Object, int, Object, int, int)": arraycopy,
    },
  },
  "java/io/PrintStream": {
    methods: {
      ...overloads(PRINTABLE, (type, descriptor) => ({
        *[`print(${type})`](machine: Machine, self: HeapObject, value: Value) {
          write(machine, self, yield* display(machine, value, descriptor));
        },
        *[`println(${type})`](machine: Machine, self: HeapObject, value: Value) {
          write(machine, self, `${yield* display(machine, value, descriptor)}\n`);
        },
      })),
      "println()": (machine, self: HeapObject) => write(machine, self, "\n"),
      "printf(String, Object[])": printf,
      "format(String, Object[])": printf,
      "flush()": () => {},
    },
  },
  "java/lang/IO": {
    statics: {
      "println()": (machine) => machine.print("out", "\n"),
      *"println(Object)"(machine: Machine, value: Value) {
        machine.print("out", `${yield* display(machine, value)}\n`);
      },
      *"print(Object)"(machine: Machine, value: Value) {
        machine.print("out", yield* display(machine, value));
      },
    },
  },
  "java/lang/Runtime": {
    statics: { "getRuntime()": (machine) => machine.objects.builtIn("runtime", "java/lang/Runtime") },
    methods: {
      "gc()": collect,
      "maxMemory()": ({ heap }) => BigInt(heap.generations.maxCapacity),
      "totalMemory()": ({ heap }) => BigInt(heap.generations.capacity),
      "freeMemory()": ({ heap }) => BigInt(heap.generations.capacity - heap.generations.used),
      "availableProcessors()": () => 1,
    },
  },
  "java/lang/Thread": {
    methods: {
      "getName()": (machine) => machine.objects.literal("main"),
      "toString()": () => {
        throw new NotModelledError("The text of a java.lang.Thread");
      },
    },
    statics: {
      "currentThread()": (machine) => machine.objects.builtIn("main thread", "java/lang/Thread"),
      "sleep(long)": (machine, millis: bigint) => {
        if (millis < 0) raise(machine, "IllegalArgumentException", "timeout value is negative");
        machine.sleptMillis += Number(millis);
      },
    },
  },
};
