import { Access, type ClassFile, type FieldInfo, type Member } from "../classfile/class-file.ts";
import { displayName, signatureOf } from "../classfile/descriptors.ts";
import { type Layout, layOut, type Pointers } from "../heap/layout.ts";
import { type HeapObject, isObject, type Value, zeroOf } from "../heap/objects.ts";
import type { Root } from "../heap/reachability.ts";
import type { LibraryClass, Native, Natives } from "../library/definition.ts";
import type { JdkClass } from "./class-library.ts";
import type { Loader } from "./loader.ts";
import { Method } from "./method.ts";

export type Stage = "loaded" | "linked" | "initializing" | "initialized" | "failed";

export interface Field extends FieldInfo {
  readonly owner: RuntimeClass;
  readonly isStatic: boolean;
  readonly slot: number;
}

export interface ClassParts {
  readonly name: string;
  readonly loader: Loader;
  readonly superclass: RuntimeClass | undefined;
  readonly interfaces: readonly RuntimeClass[];
  /** A class comes from a file, from the simulator's library, or is an array class. */
  readonly file?: ClassFile;
  readonly natives?: Natives | undefined;
  readonly jdk?: JdkClass | undefined;
  readonly library?: LibraryClass;
  readonly component?: RuntimeClass | undefined;
}

/** A class in the method area. Its identity is its name together with its loader. */
export class RuntimeClass {
  readonly name: string;
  readonly shortName: string;
  readonly loader: Loader;
  readonly superclass: RuntimeClass | undefined;
  readonly interfaces: readonly RuntimeClass[];
  readonly file: ClassFile | undefined;
  readonly jdk: JdkClass | undefined;
  readonly library: LibraryClass | undefined;
  /** For an array: the descriptor of its elements, and their class unless they are primitive. */
  readonly element: string;
  readonly component: RuntimeClass | undefined;
  readonly supertypes: ReadonlySet<RuntimeClass>;
  readonly instanceFields: readonly Field[];
  readonly staticFields: readonly Field[];
  readonly zeroedFields: readonly Value[];
  readonly layout: Layout;
  readonly strength: LibraryClass["strength"];
  readonly heldByInstance: LibraryClass["holds"];
  readonly methods = new Map<string, Method>();
  readonly statics: Value[] = [];
  /** The string literals that its code has used, which its constant pool keeps alive. */
  readonly literals = new Set<HeapObject>();
  stage: Stage;
  /** Whether another class has used a symbolic reference to it yet. */
  isResolved = false;
  /** Its java.lang.Class object, made on first use. */
  mirror: HeapObject | undefined = undefined;

  constructor(
    { name, loader, superclass, interfaces, file, natives, jdk, library, component }: ClassParts,
    pointers: Pointers,
  ) {
    this.name = name;
    this.shortName = displayName(name);
    this.loader = loader;
    this.superclass = superclass;
    this.interfaces = interfaces;
    this.file = file;
    this.jdk = jdk;
    this.library = library;
    this.element = name.startsWith("[") ? name.slice(1) : "";
    this.component = component;
    this.stage = file ? "loaded" : "initialized";
    this.strength = library?.strength ?? superclass?.strength;
    this.heldByInstance = library?.holds ?? superclass?.heldByInstance;
    const parents = superclass ? [superclass, ...interfaces] : interfaces;
    this.supertypes = new Set([this, ...parents.flatMap((parent) => [...parent.supertypes])]);

    const declared: readonly FieldInfo[] =
      file?.fields ??
      Object.entries(library?.fields ?? {}).map(([name, descriptor]) => ({ name, descriptor, access: 0 }));
    const inherited = superclass?.instanceFields ?? [];
    const own = this.number(declared, false, inherited.length);
    this.instanceFields = [...inherited, ...own];
    this.staticFields = this.number(declared, true, 0);
    this.zeroedFields = this.instanceFields.map(({ descriptor }) => zeroOf(descriptor));
    this.layout = layOut(
      own.map(({ descriptor }) => descriptor),
      superclass?.layout,
      pointers,
    );
    for (const info of file?.methods ?? []) {
      this.methods.set(info.name + info.descriptor, new Method(this, info, natives && nativeFor(natives, info)));
    }
  }

  /** As Class.getName gives it. */
  get javaName(): string {
    return this.name.replaceAll("/", ".");
  }

  /** As Class.getSimpleName gives it. */
  get simpleName(): string {
    return this.component ? `${this.component.simpleName}[]` : (this.file?.innerName ?? this.shortName);
  }

  /** False for the JDK's classes, and for those that the JVM makes up for arrays and lambdas. */
  get isProgram(): boolean {
    return this.file !== undefined && this.loader.parent !== undefined;
  }

  get packageName(): string {
    return this.name.slice(0, Math.max(0, this.name.lastIndexOf("/")));
  }

  get isInterface(): boolean {
    return this.library?.isInterface ?? ((this.file?.access ?? 0) & Access.INTERFACE) !== 0;
  }

  isSubtypeOf(other: RuntimeClass): boolean {
    if (this.component && other.component) return this.component.isSubtypeOf(other.component);
    return this.supertypes.has(other);
  }

  inherits(name: string): boolean {
    for (const type of this.supertypes) if (type.name === name) return true;
    return false;
  }

  findField(name: string, descriptor: string): Field | undefined {
    const matches = (field: Field): boolean =>
      field.owner === this && field.name === name && field.descriptor === descriptor;
    let found = this.staticFields.find(matches) ?? this.instanceFields.find(matches);
    for (const parent of [...this.interfaces, this.superclass]) found ??= parent?.findField(name, descriptor);
    return found;
  }

  declaredMethod(name: string, descriptor: string): Method | undefined {
    const known = this.methods.get(name + descriptor);
    if (known || !this.library) return known;
    const signature = signatureOf(name, descriptor);
    const staticNative = this.library.statics?.[signature];
    const native = staticNative ?? this.library.methods?.[signature] ?? this.library.polymorphic?.(name, descriptor);
    if (!native) return undefined;
    const access = Access.PUBLIC | (staticNative ? Access.STATIC : 0);
    const method = new Method(this, { name, descriptor, access }, native);
    this.methods.set(name + descriptor, method);
    return method;
  }

  /** Looks in this class and its superclasses, and then for the most specific default method of an interface. */
  findMethod(name: string, descriptor: string, accepts = (_method: Method): boolean => true): Method | undefined {
    for (let type: RuntimeClass | undefined = this; type; type = type.superclass) {
      const method = type.declaredMethod(name, descriptor);
      if (method && accepts(method)) return method;
    }
    const candidates = [...this.supertypes]
      .flatMap((type) => (type.isInterface && type.declaredMethod(name, descriptor)) || [])
      .filter((method) => !method.isStatic && !method.isPrivate);
    const mostSpecific = candidates.filter(
      (method) => !candidates.some((other) => other !== method && other.owner.isSubtypeOf(method.owner)),
    );
    return mostSpecific.find((method) => !method.isAbstract) ?? mostSpecific[0];
  }

  /** The method that a virtual call runs on an instance of this class. */
  selectMethod(name: string, descriptor: string, declared?: Method): Method | undefined {
    if (declared?.isPrivate) return declared;
    const isPackagePrivate = declared && (declared.access & (Access.PUBLIC | Access.PROTECTED)) === 0;
    const overrides = (method: Method): boolean => {
      if (method.isStatic || method.isPrivate) return false;
      if (!isPackagePrivate || method.owner.packageName === declared.owner.packageName) return true;
      // From another package, it overrides only through a method in between that has widened the access.
      const between = method.owner.superclass?.selectMethod(name, descriptor, declared);
      return ((between?.access ?? 0) & (Access.PUBLIC | Access.PROTECTED)) !== 0;
    };
    return this.findMethod(name, descriptor, overrides);
  }

  /** What the class keeps alive for as long as it is loaded. */
  roots(): Root[] {
    const roots: Root[] = [];
    for (const { name, slot } of this.staticFields) {
      const object = this.statics[slot];
      if (isObject(object)) roots.push({ name: `static ${this.shortName}.${name}`, object });
    }
    for (const object of this.literals) roots.push({ name: `constant pool of ${this.shortName}`, object });
    if (this.mirror) roots.push({ name: `${this.shortName}.class`, object: this.mirror });
    return roots;
  }

  private number(declared: readonly FieldInfo[], isStatic: boolean, firstSlot: number): Field[] {
    return declared
      .filter(({ access }) => ((access & Access.STATIC) !== 0) === isStatic)
      .map((info, index) => ({ ...info, owner: this, isStatic, slot: firstSlot + index }));
  }
}

function nativeFor(natives: Natives, { name, descriptor }: Member): Native | undefined {
  return Object.hasOwn(natives, name) ? natives[name] : natives[signatureOf(name, descriptor)];
}
