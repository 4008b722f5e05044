import { delimiter, sep } from "node:path";
import { NotModelledError } from "../../lang/exceptions.ts";
import { callStatic, callVirtual, create } from "../library/any-value.ts";
import type { Machine } from "../machine.ts";
import type { Routine } from "../runtime/frame.ts";
import { initialize } from "../runtime/initialization.ts";
import { Thrown } from "../runtime/signals.ts";
import { openStandardStreams } from "./io.ts";
import { setStatics } from "./statics.ts";
import { attachMainThread } from "./threads.ts";

const SYSTEM = "java/lang/System";
const VM = "jdk/internal/misc/VM";
const OBJECT = "Ljava/lang/Object;";
const SYSTEM_BOOTED = 4;
/** The JVM makes instances of these without running any of their code, or reads their statics. */
const INITIALIZED_FIRST = ["Object", "String", "System", "Class", "Throwable", "Boolean", "reflect/AccessibleObject"];
const SYSTEM_NAMES: Readonly<Record<string, string>> = { win32: "Windows", darwin: "Mac OS X" };

/** The same in every run, wherever it happens, but for what the image's own platform classes depend on. */
function propertiesFor(home: string): Record<string, string> {
  const encodings = ["file", "native", "sun.jnu", "stdin", "stdout", "stderr"].map((name) => `${name}.encoding`);
  return {
    ...Object.fromEntries(encodings.map((name) => [name, "UTF-8"])),
    "java.home": home,
    "java.io.tmpdir": sep,
    "java.class.path": ".",
    "java.vm.name": "beanlings",
    "os.name": SYSTEM_NAMES[process.platform] ?? "Linux",
    "os.arch": "amd64",
    "os.version": "1.0",
    "file.separator": sep,
    "path.separator": delimiter,
    "line.separator": "\n",
    "user.name": "learner",
    "user.home": sep,
    "user.dir": sep,
    "user.language": "en",
    "user.country": "US",
    "user.timezone": "UTC",
    // Reflection must go through the JVM, not through generated classes (17) or method handles (later).
    "sun.reflect.inflationThreshold": String(2 ** 31 - 1),
    "jdk.reflect.useNativeAccessorOnly": "true",
  };
}

/** As much of HotSpot's start and of System.initPhase1 as a program with one thread and no modules needs. */
export function* boot(machine: Machine, home: string): Routine<void> {
  try {
    for (const name of INITIALIZED_FIRST) yield* initialize(machine, machine.classes.load(`java/lang/${name}`));
    yield* callStatic(machine, SYSTEM, "setJavaLangAccess()V");
    yield* attachMainThread(machine);
    yield* setProperties(machine, propertiesFor(home));
    yield* openStandardStreams(machine);
    setStatics(machine, VM, { initLevel: SYSTEM_BOOTED });
  } catch (signal) {
    if (!(signal instanceof Thrown)) throw signal;
    throw new NotModelledError(`The JDK in ${home}, whose start throws ${signal.exception.type.javaName},`);
  }
  machine.instructionCount = 0;
}

function* setProperties(machine: Machine, properties: Readonly<Record<string, string>>): Routine<void> {
  const { objects } = machine;
  const map = yield* create(machine, "java/util/HashMap", "()V");
  for (const [key, value] of Object.entries(properties)) {
    yield* callVirtual(map, "put", `(${OBJECT}${OBJECT})${OBJECT}`, objects.string(key), objects.string(value));
  }
  yield* callStatic(machine, "java/lang/VersionProps", "init(Ljava/util/Map;)V", map);
  yield* callStatic(machine, VM, "saveProperties(Ljava/util/Map;)V", map);
  const props = yield* callStatic(machine, SYSTEM, "createProperties(Ljava/util/Map;)Ljava/util/Properties;", map);
  setStatics(machine, SYSTEM, { props: props ?? null, lineSeparator: objects.literal("\n") });
}
