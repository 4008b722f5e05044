import { NotModelledError } from "../../lang/exceptions.ts";
import { attribute, readClassFile } from "../classfile/class-file.ts";
import { getField, type HeapObject, type Reference, setFields, type Value } from "../heap/objects.ts";
import { callStatic, callVirtual, create } from "../library/any-value.ts";
import { objectOf } from "../library/class-loader.ts";
import { each } from "../library/definition.ts";
import { mirrored } from "../library/mirrors.ts";
import type { Machine } from "../machine.ts";
import type { RuntimeClass } from "../runtime/runtime-class.ts";
import type { Image } from "./image.ts";
import { ignored, type JdkNatives, refused } from "./natives.ts";

const SERVICES = /^(sun\/(util|text)|java\/(nio\/charset|time|text|util\/spi))\//;
const PROVIDING_MODULES = ["jdk.localedata", "jdk.charsets"];

/** All of the program's classes share one unnamed module. */
export function moduleOf(machine: Machine, type: RuntimeClass | undefined): HeapObject {
  const { objects, classes } = machine;
  if (type?.component) return moduleOf(machine, type.component);
  const name = type?.loader.parent ? undefined : (type?.jdk?.module ?? "java.base");
  return objects.builtIn(`module ${name}`, "java/lang/Module", (module) => {
    setFields(module, name ? { name: objects.literal(name) } : { loader: objectOf(machine, classes.application) });
  });
}

/** The JDK's modules may use each other freely. To a program they export their java packages, and open none. */
function isExportedOrOpen(_: Machine, self: HeapObject, name: HeapObject, other: HeapObject, open: number): boolean {
  return !getField(self, "name") || Boolean(getField(other, "name")) || (!open && /^javax?\./.test(name.text));
}

/** The classes that a module's descriptor gives for a service (JVM specification, section 4.7.25). */
function providersIn(image: Image, module: string, service: string): string[] {
  const bytes = image.read(module, "module-info.class");
  const file = bytes && readClassFile(bytes, true);
  const table = attribute(file?.attributes, "Module");
  if (!file || !table) return [];
  const skipPackages = () => table.list(() => [table.u4(), table.list(() => table.u2())]);
  table.slice(6);
  table.list(() => table.slice(6));
  skipPackages();
  skipPackages();
  table.list(() => table.u2());
  const className = (): string => file.pool.className(table.u2());
  const provided = table.list(() => ({ name: className(), providers: table.list(className) }));
  return provided.find(({ name }) => name === service)?.providers ?? [];
}

/** There is no module system to boot. ServiceLoader finds only the JDK's further locales and charsets. */
export function moduleNatives(image: Image): JdkNatives {
  function load(machine: Machine, service: Reference): HeapObject {
    const { name, javaName } = mirrored(machine, service);
    if (!SERVICES.test(name)) throw new NotModelledError(`Loading the service ${javaName}`);
    return setFields(machine.objects.instance(machine.classes.load("java/util/ServiceLoader")), { service });
  }
  return {
    "java/lang/Module": {
      ...ignored("<clinit> ensureNativeAccess"),
      implIsExportedOrOpen: isExportedOrOpen,
      ...each("canRead canUse", () => true),
      ...refused("getDescriptor getLayer getPackages getResourceAsStream", "Looking into a module"),
    },
    "java/util/ServiceLoader": {
      ...ignored("<clinit>"),
      ...each("loadInstalled load", load),
      ...refused("stream", "Loading a service"),
      *iterator(machine: Machine, self: HeapObject) {
        const { name } = mirrored(machine, getField(self, "service") as Reference);
        const providers: Value[] = [];
        for (const provider of PROVIDING_MODULES.flatMap((module) => providersIn(image, module, name)))
          providers.push(yield* create(machine, provider, "()V"));
        const array = machine.objects.arrayOf("[Ljava/lang/Object;", providers);
        const list = yield* callStatic(
          machine,
          "java/util/Arrays",
          "asList([Ljava/lang/Object;)Ljava/util/List;",
          array,
        );
        return yield* callVirtual(list as HeapObject, "iterator", "()Ljava/util/Iterator;");
      },
    },
    "jdk/internal/loader/BootLoader": refused("<clinit>", "Looking up a package, a resource or a native library"),
  };
}
