import { type HeapObject, isObject, type Reference, setFields } from "../heap/objects.ts";
import type { Machine } from "../machine.ts";
import type { Routine } from "../runtime/frame.ts";
import { Loader } from "../runtime/loader.ts";
import { parse } from "../runtime/method-area.ts";
import type { RuntimeClass } from "../runtime/runtime-class.ts";
import { mismatch, Thrown } from "../runtime/signals.ts";
import { raise } from "../runtime/throwing.ts";
import { callVirtual, elementsOf } from "./any-value.ts";
import { type Library, textOf } from "./definition.ts";
import { mirrored, mirrorOf, typeBehind } from "./mirrors.ts";

const BY_NAME = "(Ljava/lang/String;)Ljava/lang/Class;";
const BY_NAME_AND_FLAG = "(Ljava/lang/String;Z)Ljava/lang/Class;";

const loaders = new WeakMap<HeapObject, Loader>();

export function loaderBehind(machine: Machine, object: Reference): Loader {
  if (!object) return machine.classes.bootstrap;
  return loaders.get(object) ?? mismatch("A class loader is used before its constructor has run");
}

export function objectOf(machine: Machine, loader: Loader | undefined): Reference {
  if (!loader?.parent) return null;
  const className = `jdk/internal/loader/ClassLoaders$${loader.name === "app" ? "App" : "Platform"}ClassLoader`;
  loader.object ??= machine.objects.builtIn(className, className, (object) => loaders.set(object, loader));
  return loader.object;
}

/** The JVM resolves a name for a program's own loader by calling its loadClass. */
export function askLoader(machine: Machine, loader: Loader, name: string): RuntimeClass | undefined {
  const object = loader.object as HeapObject;
  const method = object.type.selectMethod("loadClass", BY_NAME) ?? mismatch("A class loader lacks loadClass");
  try {
    const mirror = machine.callNow({ method, args: [object, machine.objects.string(name.replaceAll("/", "."))] });
    return isObject(mirror) ? mirrored(machine, mirror) : undefined;
  } catch (signal) {
    if (signal instanceof Thrown && signal.exception.type.inherits("java/lang/ClassNotFoundException"))
      return undefined;
    throw signal;
  }
}

function internalName(machine: Machine, name: Reference): string {
  return textOf(machine, name).replaceAll(".", "/");
}

export function findByName(machine: Machine, name: Reference, loader: Loader): RuntimeClass {
  const type = machine.classes.find(internalName(machine, name), loader);
  return type ?? raise(machine, "ClassNotFoundException", name?.text);
}

function create(machine: Machine, self: HeapObject, parent: Reference): void {
  const name = `${self.type.javaName} @${self.id.toString(16)}`;
  const loader = new Loader(name, loaderBehind(machine, parent), true);
  loader.object = self;
  self.fields[0] = parent;
  loaders.set(self, loader);
  machine.classes.loaders.push(loader);
}

function findLoaded(machine: Machine, self: HeapObject, name: Reference): Reference {
  const type = loaderBehind(machine, self).known.get(internalName(machine, name));
  return type ? mirrorOf(machine, type) : null;
}

/** Parent delegation, as java.lang.ClassLoader does it. */
function* loadClass(machine: Machine, self: HeapObject, name: Reference): Routine<Reference> {
  const loader = loaderBehind(machine, self);
  if (!loader.isUnloadable) return mirrorOf(machine, findByName(machine, name, loader));
  const loaded = findLoaded(machine, self, name);
  if (loaded) return loaded;
  const inherited = loader.parent && machine.classes.find(internalName(machine, name), loader.parent);
  return inherited
    ? mirrorOf(machine, inherited)
    : ((yield* callVirtual(self, "findClass", BY_NAME, name)) as Reference);
}

function defineClass(machine: Machine, self: HeapObject, _name: Reference, array: Reference, at: number, n: number) {
  const loader = loaderBehind(machine, self);
  const file = parse(
    Uint8Array.from(elementsOf(machine, array).slice(at, at + n), Number),
    "What defineClass is given",
  );
  if (file.name.startsWith("java/")) {
    const prohibited = file.name.slice(0, file.name.lastIndexOf("/")).replaceAll("/", ".");
    raise(machine, "SecurityException", `Prohibited package name: ${prohibited}`);
  }
  if (loader.known.has(file.name)) {
    raise(machine, "LinkageError", `loader ${loader.name} attempted duplicate class definition for ${file.name}.`);
  }
  return mirrorOf(machine, machine.classes.define(file, loader));
}

function openResource(machine: Machine, name: Reference): Reference {
  return streamOf(machine, machine.classes.classPath.read(textOf(machine, name)));
}

export function streamOf(machine: Machine, bytes: Uint8Array | undefined): Reference {
  if (!bytes) return null;
  const type = machine.classes.load(machine.library.isJdk ? "java/io/ByteArrayInputStream" : "java/io/InputStream");
  return setFields(machine.objects.instance(type), {
    buf: machine.objects.arrayOf("[B", [...bytes]),
    count: bytes.length,
  });
}

const applicationLoader = (machine: Machine): Reference => objectOf(machine, machine.classes.application);

export const LOADER_CLASSES: Library = {
  "java/lang/ClassLoader": {
    fields: { parent: "Ljava/lang/ClassLoader;" },
    holds: (object) => {
      const loader = loaders.get(object);
      return loader?.isUnloadable ? loader.roots() : [];
    },
    statics: {
      "getClassLoader(Class)": (machine, mirror: Reference) => mirror && objectOf(machine, typeBehind(mirror)?.loader),
      "getSystemClassLoader()": applicationLoader,
      "getPlatformClassLoader()": (machine) => objectOf(machine, machine.classes.platform),
      "getSystemResourceAsStream(String)": openResource,
    },
    methods: {
      "<init>()": (machine, self: HeapObject) => create(machine, self, applicationLoader(machine)),
      "<init>(ClassLoader)": create,
      "getParent()": (machine, self: HeapObject) => objectOf(machine, loaderBehind(machine, self).parent),
      "getName()": (machine, self: HeapObject) => {
        const { isUnloadable, name } = loaderBehind(machine, self);
        return isUnloadable ? null : name;
      },
      "loadClass(String)": (_, self: HeapObject, name: Reference) =>
        callVirtual(self, "loadClass", BY_NAME_AND_FLAG, name, 0),
      "loadClass(String, boolean)": loadClass,
      "findLoadedClass(String)": findLoaded,
      "findClass(String)": (machine, _: HeapObject, name: Reference) =>
        raise(machine, "ClassNotFoundException", name?.text),
      "defineClass(String, byte[], int, int)": defineClass,
      "getResourceAsStream(String)": (machine, _: HeapObject, name: Reference) => openResource(machine, name),
    },
  },
  "jdk/internal/loader/ClassLoaders$AppClassLoader": { extends: "java/lang/ClassLoader" },
  "jdk/internal/loader/ClassLoaders$PlatformClassLoader": { extends: "java/lang/ClassLoader" },
  "java/io/InputStream": {
    implements: ["java/io/Closeable"],
    fields: { buf: "[B" },
    methods: {
      "readAllBytes()": (machine, { fields }: HeapObject) =>
        fields.splice(0, 1, null)[0] ?? machine.objects.arrayOf("[B", []),
      "close()": () => {},
    },
  },
};
