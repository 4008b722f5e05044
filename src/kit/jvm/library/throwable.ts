import { NotModelledError } from "../../lang/exceptions.ts";
import { type HeapObject, isObject, type Reference, type Value } from "../heap/objects.ts";
import type { Machine } from "../machine.ts";
import type { Routine } from "../runtime/frame.ts";
import { fillInStackTrace, hasUnknownMessage, stackTraceOf } from "../runtime/throwing.ts";
import { callVirtual, display, elementsOf } from "./any-value.ts";
import { type Library, type LibraryClass, overloads, PRINTABLE, required } from "./definition.ts";

const [MESSAGE, CAUSE, SUPPRESSED] = [0, 1, 2];
const THROWABLES = "[Ljava/lang/Throwable;";
const FRAME = /^([^(]*)\.([^.(]+)\([^:]*(?::(\d+))?\)$/;
const RETURNS_STRING = "()Ljava/lang/String;";

/** Each class with its direct subclasses. A name without a package is in java.lang. */
const FAMILY: Readonly<Record<string, string>> = {
  Throwable: "Exception Error",
  Exception:
    "RuntimeException InterruptedException CloneNotSupportedException ReflectiveOperationException java/io/IOException",
  ReflectiveOperationException:
    "ClassNotFoundException NoSuchMethodException InstantiationException IllegalAccessException " +
    "java/lang/reflect/InvocationTargetException",
  "java/io/IOException": "java/io/FileNotFoundException",
  RuntimeException:
    "ArithmeticException ArrayStoreException ClassCastException IllegalArgumentException IllegalStateException " +
    "IndexOutOfBoundsException NegativeArraySizeException NullPointerException UnsupportedOperationException " +
    "MatchException SecurityException java/util/NoSuchElementException java/util/ConcurrentModificationException " +
    "java/util/EmptyStackException java/io/UncheckedIOException",
  IllegalArgumentException: "NumberFormatException java/util/IllegalFormatException",
  "java/util/IllegalFormatException":
    "java/util/MissingFormatArgumentException java/util/IllegalFormatConversionException",
  IndexOutOfBoundsException: "ArrayIndexOutOfBoundsException StringIndexOutOfBoundsException",
  Error: "AssertionError LinkageError VirtualMachineError",
  LinkageError: "ExceptionInInitializerError NoClassDefFoundError IncompatibleClassChangeError",
  IncompatibleClassChangeError: "NoSuchFieldError",
  VirtualMachineError: "OutOfMemoryError StackOverflowError",
};

const qualified = (name: string): string => (name.includes("/") ? name : `java/lang/${name}`);

function construct(machine: Machine, self: HeapObject, message: Reference = null, cause: Reference = null): void {
  self.fields[MESSAGE] = message;
  self.fields[CAUSE] = cause;
  fillInStackTrace(machine, self);
}

function suppressedBy(machine: Machine, { fields }: HeapObject): Value[] {
  return fields[SUPPRESSED] ? elementsOf(machine, fields[SUPPRESSED] as HeapObject) : [];
}

/** What printStackTrace prints. */
function* describeThrowable(
  machine: Machine,
  exception: HeapObject,
  enclosing: readonly string[] = [],
  margin = "",
  seen = new Set<Value>(),
): Routine<string> {
  seen.add(exception);
  const trace = stackTraceOf(exception);
  let shared = 0;
  while (shared < trace.length && trace.at(-1 - shared) === enclosing.at(-1 - shared)) shared += 1;
  let text = `${yield* display(machine, exception)}\n`;
  for (const frame of trace.slice(0, trace.length - shared)) text += `${margin}\tat ${frame}\n`;
  if (shared > 0) text += `${margin}\t... ${shared} more\n`;
  for (const other of suppressedBy(machine, exception)) {
    if (!isObject(other) || seen.has(other)) continue;
    text += `${margin}\tSuppressed: ${yield* describeThrowable(machine, other, trace, `${margin}\t`, seen)}`;
  }
  const cause = exception.fields[CAUSE];
  if (!isObject(cause) || seen.has(cause)) return text;
  return `${text}${margin}Caused by: ${yield* describeThrowable(machine, cause, trace, margin, seen)}`;
}

export function* reportUncaught(machine: Machine, exception: HeapObject): Routine<string> {
  const text = yield* describeThrowable(machine, exception);
  machine.print("err", `Exception in thread "main" ${text}`);
  return text.slice(0, text.indexOf("\n"));
}

const THROWABLE: LibraryClass = {
  implements: ["java/io/Serializable"],
  fields: {
    detailMessage: "Ljava/lang/String;",
    cause: "Ljava/lang/Throwable;",
    suppressedExceptions: THROWABLES,
    backtrace: "Ljava/lang/Object;",
    stackTrace: "Ljava/lang/Object;",
    depth: "I",
  },
  methods: {
    "<init>()": construct,
    "<init>(String)": construct,
    "<init>(String, Throwable)": construct,
    "<init>(String, Throwable, boolean, boolean)": (
      machine,
      self: HeapObject,
      message: Reference,
      cause: Reference,
      ...enabled: number[]
    ) => {
      if (enabled.includes(0)) throw new NotModelledError("An exception without a stack trace or without suppression");
      construct(machine, self, message, cause);
    },
    *"<init>(Throwable)"(machine: Machine, self: HeapObject, cause: Reference) {
      construct(machine, self, cause && machine.objects.string(yield* display(machine, cause)), cause);
    },
    "getMessage()": (machine, self: HeapObject) => {
      if (!hasUnknownMessage(self) || machine.isDying) return self.fields[MESSAGE];
      throw new NotModelledError("The message of a NullPointerException that is thrown inside the JDK");
    },
    "getLocalizedMessage()": (_, self: HeapObject) => callVirtual(self, "getMessage", RETURNS_STRING),
    "getStackTrace()": (machine, self: HeapObject) => {
      const elements = stackTraceOf(self).map((text) =>
        Object.assign(machine.objects.instance(machine.classes.load("java/lang/StackTraceElement")), { text }),
      );
      return machine.objects.arrayOf("[Ljava/lang/StackTraceElement;", elements);
    },
    "getCause()": (_, self: HeapObject) => self.fields[CAUSE],
    "initCause(Throwable)": (_, self: HeapObject, cause: Reference) => {
      self.fields[CAUSE] = cause;
      return self;
    },
    "fillInStackTrace()": (machine, self: HeapObject) => {
      fillInStackTrace(machine, self);
      return self;
    },
    "addSuppressed(Throwable)": (machine, self: HeapObject, other: Reference) => {
      const all = [...suppressedBy(machine, self), required(machine, other)];
      self.fields[SUPPRESSED] = machine.objects.arrayOf(THROWABLES, all);
    },
    "getSuppressed()": (machine, self: HeapObject) => machine.objects.arrayOf(THROWABLES, suppressedBy(machine, self)),
    *"toString()"(_: Machine, self: HeapObject) {
      const message = yield* callVirtual(self, "getLocalizedMessage", RETURNS_STRING);
      return isObject(message) ? `${self.type.javaName}: ${message.text}` : self.type.javaName;
    },
    *"printStackTrace()"(machine: Machine, self: HeapObject) {
      machine.print("err", yield* describeThrowable(machine, self));
    },
    *"printStackTrace(PrintStream)"(machine: Machine, self: HeapObject, stream: Reference) {
      machine.print(stream?.text === "out" ? "out" : "err", yield* describeThrowable(machine, self));
    },
  },
};

export const THROWABLE_CLASSES: Library = {
  ...Object.fromEntries(
    Object.entries(FAMILY).flatMap(([parent, children]) =>
      children
        .split(" ")
        .map((child) => [qualified(child), { extends: qualified(parent), inheritsConstructors: true }]),
    ),
  ),
  "java/lang/Throwable": THROWABLE,
  "java/lang/StackTraceElement": {
    methods: {
      "toString()": (_, { text }: HeapObject) => text,
      "getClassName()": (_, { text }: HeapObject) => FRAME.exec(text)?.[1] ?? "",
      "getMethodName()": (_, { text }: HeapObject) => FRAME.exec(text)?.[2] ?? "",
      "getLineNumber()": (_, { text }: HeapObject) => Number(FRAME.exec(text)?.[3] ?? -1),
    },
  },
  "java/lang/AssertionError": {
    extends: "java/lang/Error",
    inheritsConstructors: true,
    methods: overloads(PRINTABLE, (type, descriptor) => ({
      *[`<init>(${type})`](machine: Machine, self: HeapObject, detail: Value) {
        construct(machine, self, machine.objects.string(yield* display(machine, detail, descriptor)));
      },
    })),
  },
};
