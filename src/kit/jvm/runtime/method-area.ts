import type { ClassPath } from "../class-path.ts";
import { ClassFormatError } from "../classfile/bytes.ts";
import { type ClassFile, readClassFile } from "../classfile/class-file.ts";
import { classNameOf, descriptorOf } from "../classfile/descriptors.ts";
import { type HeapObject, zeroOf } from "../heap/objects.ts";
import type { Machine } from "../machine.ts";
import type { BootFile } from "./class-library.ts";
import { Loader } from "./loader.ts";
import type { ClassEvent } from "./observer.ts";
import { type ClassParts, RuntimeClass } from "./runtime-class.ts";
import { LinkageError, mismatch } from "./signals.ts";

/** Loads and links classes, and holds them for as long as their loaders live. */
export class MethodArea {
  readonly bootstrap = new Loader("bootstrap", undefined);
  readonly platform = new Loader("platform", this.bootstrap);
  readonly application = new Loader("app", this.platform);
  loaders: Loader[] = [this.bootstrap, this.platform, this.application];
  /** Schematic: each of the program's classes takes as much metaspace as its file has bytes. */
  private metaspaceUsed = 0;
  private readonly beingDefined: { name: string; loader: Loader }[] = [];

  constructor(
    private readonly machine: Machine,
    readonly classPath: ClassPath,
  ) {}

  /** The classes that came from the program's files, in the order of their loaders. */
  get programClasses(): RuntimeClass[] {
    return this.loaders.slice(1).flatMap(({ defined }) => defined.filter((type) => type.file));
  }

  load(name: string, loader = this.bootstrap): RuntimeClass {
    const type = this.find(name, loader);
    if (type) return type;
    const javaName = name.replaceAll("/", ".");
    throw new LinkageError(`The class ${javaName} is missing: there is no ${name}.class in ${this.classPath.place}.`);
  }

  /** Parent delegation: a loader looks for itself only when all above it have found nothing. */
  find(name: string, loader: Loader): RuntimeClass | undefined {
    const known = loader.known.get(name);
    if (known) return known;
    let type: RuntimeClass | undefined;
    if (name.startsWith("[")) type = this.arrayClass(name, loader);
    else if (loader.isUnloadable) type = this.machine.library.askLoader(this.machine, loader, name);
    else type = (loader.parent && this.find(name, loader.parent)) ?? this.findOwn(name, loader);
    if (type) loader.known.set(name, type);
    return type;
  }

  define(file: ClassFile, loader: Loader, { jdk, natives }: Omit<BootFile, "file"> = {}): RuntimeClass {
    const { name } = file;
    if (this.beingDefined.some((other) => other.name === name && other.loader === loader)) {
      mismatch(`The class ${name} inherits from itself`);
    }
    this.beingDefined.push({ name, loader });
    try {
      const superclass = file.superName === "" ? undefined : this.load(file.superName, loader);
      const interfaces = file.interfaceNames.map((each) => this.load(each, loader));
      if (superclass?.isInterface || interfaces.some((type) => !type.isInterface)) {
        mismatch(`${name} extends an interface or implements a class`);
      }
      if (loader !== this.bootstrap) this.claimMetaspace(file.byteLength);
      const type = this.add({ name, loader, superclass, interfaces, file, jdk, natives });
      this.announce(type, "loaded");
      return type;
    } finally {
      this.beingDefined.pop();
    }
  }

  /** Verification, then preparation, which gives each static field its zero. Resolution waits for first use. */
  link(type: RuntimeClass): void {
    if (type.stage !== "loaded") return;
    for (const parent of [type.superclass, ...type.interfaces]) if (parent) this.link(parent);
    // Of the JDK's thousands of methods, a run needs few. Each is verified at its first call.
    for (const method of type.jdk ? [] : type.methods.values()) {
      explainingDamage(`${type.name}.class fails verification in ${method.name}`, () => method.verify());
    }
    this.announce(type, "verified");
    for (const { slot, descriptor } of type.staticFields) type.statics[slot] = zeroOf(descriptor);
    type.stage = "linked";
    this.announce(type, "prepared");
  }

  /** A class is unloaded only together with its loader. */
  unload(isDead: (object: HeapObject) => boolean): void {
    const isGone = ({ isUnloadable, object }: Loader): boolean =>
      isUnloadable && object !== undefined && isDead(object);
    for (const type of this.loaders.filter(isGone).flatMap(({ defined }) => defined)) {
      if (!type.file) continue;
      this.metaspaceUsed -= type.file.byteLength;
      this.announce(type, "unloaded");
    }
    this.loaders = this.loaders.filter((loader) => !isGone(loader));
  }

  add(parts: ClassParts): RuntimeClass {
    const type = new RuntimeClass(parts, this.machine.options);
    parts.loader.known.set(parts.name, type);
    parts.loader.defined.push(type);
    return type;
  }

  arrayOf(component: RuntimeClass): RuntimeClass {
    return this.load(`[${descriptorOf(component.name)}`, component.loader);
  }

  announce(type: RuntimeClass, event: ClassEvent): void {
    if (type.isProgram) this.machine.observer.classChanged?.(type, event);
  }

  private findOwn(name: string, loader: Loader): RuntimeClass | undefined {
    if (loader === this.bootstrap) return this.libraryClass(name);
    const bytes = loader === this.application ? this.classPath.read(`${name}.class`) : undefined;
    if (!bytes) return undefined;
    const file = parse(bytes, `${name}.class`);
    if (file.name !== name) mismatch(`${name}.class holds the class ${file.name}`);
    return this.define(file, loader);
  }

  private libraryClass(name: string): RuntimeClass | undefined {
    const found = this.machine.library.find(name);
    if (!found) return undefined;
    if ("file" in found) return this.define(found.file, this.bootstrap, found);
    const { library } = found;
    const superclass = name === "java/lang/Object" ? undefined : this.load(library.extends ?? "java/lang/Object");
    const interfaces = (library.implements ?? []).map((each) => this.load(each));
    return this.add({ name, loader: this.bootstrap, superclass, interfaces, library });
  }

  private arrayClass(name: string, asked: Loader): RuntimeClass {
    const component = name.length > 2 ? this.load(classNameOf(name.slice(1)), asked) : undefined;
    const loader = component?.loader ?? this.bootstrap;
    const superclass = this.load("java/lang/Object");
    const interfaces = [this.load("java/lang/Cloneable"), this.load("java/io/Serializable")];
    return loader.known.get(name) ?? this.add({ name, loader, superclass, interfaces, component });
  }

  private claimMetaspace(bytes: number): void {
    const fits = (): boolean => this.metaspaceUsed + bytes <= this.machine.options.maxMetaspace;
    if (!fits()) this.machine.heap.collectFull("Metadata GC Threshold", true);
    if (!fits()) this.machine.objects.outOfMemory("Metaspace");
    this.metaspaceUsed += bytes;
  }
}

/** Reads a class file, naming it in any complaint. */
export function parse(bytes: Uint8Array, fileName: string): ClassFile {
  return explainingDamage(`${fileName} is damaged, or is not a class file`, () => readClassFile(bytes));
}

function explainingDamage<Result>(context: string, action: () => Result): Result {
  try {
    return action();
  } catch (error) {
    throw error instanceof ClassFormatError ? new ClassFormatError(`${context}: ${error.message}.`) : error;
  }
}
