import { Access, attribute, listIn, nestedClasses } from "../classfile/class-file.ts";
import { descriptorOf } from "../classfile/descriptors.ts";
import { type HeapObject, type Reference, setFields } from "../heap/objects.ts";
import { findByName, loaderBehind, objectOf, streamOf } from "../library/class-loader.ts";
import { each, required, textOf } from "../library/definition.ts";
import { mirrorOf, primitiveMirror, typeBehind } from "../library/mirrors.ts";
import type { Machine } from "../machine.ts";
import { initialize } from "../runtime/initialization.ts";
import type { Loader } from "../runtime/loader.ts";
import type { RuntimeClass } from "../runtime/runtime-class.ts";
import { raise } from "../runtime/throwing.ts";
import type { Image } from "./image.ts";
import { declaredConstructors, declaredFields, declaredMethods, recordComponents } from "./members.ts";
import { moduleOf } from "./modules.ts";
import { ignored, type JdkNatives, refused } from "./natives.ts";
import { annotationsOf, mirrorFor, mirrorsFor, signatureIn } from "./types.ts";

const SUPER_FLAG = 0x20;
const SYNTHETIC = 0x1000;
const VISIBILITY = Access.PUBLIC | Access.PRIVATE | Access.PROTECTED;

function ownEntry(type: RuntimeClass | undefined) {
  return type?.file && nestedClasses(type.file.attributes, type.file.pool).find(({ inner }) => inner === type.name);
}

function isLambda(type: RuntimeClass | undefined): boolean {
  return type?.library !== undefined && type.name.includes("$$Lambda");
}

function modifiersOf(type: RuntimeClass | undefined): number {
  if (type?.file) return (ownEntry(type)?.access ?? type.file.access) & ~SUPER_FLAG;
  if (type?.library) return isLambda(type) ? Access.FINAL | SYNTHETIC : Access.PUBLIC;
  return (type?.component ? modifiersOf(type.component) & VISIBILITY : Access.PUBLIC) | Access.FINAL | Access.ABSTRACT;
}

export function accessFlagsOf(_: Machine, mirror: HeapObject): number {
  const type = typeBehind(mirror);
  return type?.file?.access ?? modifiersOf(type);
}

export function completeMirror(machine: Machine, mirror: HeapObject): void {
  const type = typeBehind(mirror);
  setFields(mirror, {
    module: moduleOf(machine, type),
    classLoader: objectOf(machine, type?.loader),
    componentType: type?.element ? mirrorFor(machine, type.element, type.loader) : null,
    modifiers: modifiersOf(type),
    primitive: Number(!type),
  });
}

/** A native of Class that reads the class file. Arrays, primitives and lambdas have none, and give `otherwise`. */
function fromFile<Result>(
  read: (machine: Machine, file: NonNullable<RuntimeClass["file"]>, type: RuntimeClass) => Result,
  otherwise: (machine: Machine) => Result | null = () => null,
) {
  return (machine: Machine, mirror: HeapObject) => {
    const type = typeBehind(mirror);
    return type?.file ? read(machine, type.file, type) : otherwise(machine);
  };
}

function named(machine: Machine, names: readonly string[], loader: Loader): HeapObject {
  return mirrorsFor(machine, names.map(descriptorOf), loader);
}

const enclosingMethod = fromFile((machine, { attributes, pool }, { loader }) => {
  const reader = attribute(attributes, "EnclosingMethod");
  if (!reader) return null;
  const owner = mirrorFor(machine, descriptorOf(pool.className(reader.u2())), loader);
  const index = reader.u2();
  const method = index === 0 ? undefined : pool.nameAndType(index, true);
  const texts = [method?.name, method?.descriptor].map((text) => (text ? machine.objects.literal(text) : null));
  return machine.objects.arrayOf("[Ljava/lang/Object;", [owner, ...texts]);
});

export function nestHostOf(type: RuntimeClass | undefined): string | undefined {
  const index = attribute(type?.file?.attributes, "NestHost")?.u2();
  return index === undefined ? type?.name : type?.file?.pool.className(index);
}

export function classNatives(image: Image): JdkNatives {
  return {
    "java/lang/Class": {
      ...ignored("registerNatives"),
      ...each("desiredAssertionStatus", () => false),
      ...refused("getPackage getResource getProtectionDomain", "A class's package, origin or resource URL"),
      getPrimitiveClass: (machine, { text }: HeapObject) => primitiveMirror(machine, text),
      *forName0(machine: Machine, name: Reference, initializes: number, loader: Reference) {
        if (!/^(\[+([BCDFIJSZ]|L[^/;[]+;)|[^/;[]+)$/.test(textOf(machine, name)))
          raise(machine, "ClassNotFoundException", name?.text);
        const type = findByName(machine, name, loaderBehind(machine, loader));
        if (initializes) yield* initialize(machine, type);
        return mirrorOf(machine, type);
      },
      "forName(Module, String)": (machine, module: Reference, name: Reference) => {
        const type = machine.classes.find(textOf(machine, name).replaceAll(".", "/"), machine.classes.application);
        return type && moduleOf(machine, type) === module ? mirrorOf(machine, type) : null;
      },
      getResourceAsStream: (machine, self: HeapObject, name: Reference) => {
        const type = typeBehind(self);
        const given = textOf(machine, name);
        const path = (given.startsWith("/") ? given : `${type?.packageName}/${given}`).replace(/^\//, "");
        return streamOf(machine, type?.isProgram ? machine.classes.classPath.read(path) : image.find(path)?.bytes);
      },
      initClassName: (machine, self: HeapObject) => {
        const name = machine.objects.literal(self.text);
        setFields(self, { name });
        return name;
      },
      isInstance: (_, self: HeapObject, object: Reference) => {
        const type = typeBehind(self);
        return Boolean(type && object?.type.isSubtypeOf(type));
      },
      isAssignableFrom: (machine, self: HeapObject, other: Reference) => {
        const [type, subtype] = [typeBehind(self), typeBehind(required(machine, other))];
        return type && subtype ? subtype.isSubtypeOf(type) : self === other;
      },
      isInterface: (_, self: HeapObject) => typeBehind(self)?.isInterface ?? false,
      isArray: (_, { text }: HeapObject) => text.startsWith("["),
      isPrimitive: (_, self: HeapObject) => !typeBehind(self),
      isHidden: (_, self: HeapObject) => isLambda(typeBehind(self)),
      isRecord0: (_, self: HeapObject) => typeBehind(self)?.file?.attributes.has("Record") ?? false,
      getModifiers: (_, self: HeapObject) => modifiersOf(typeBehind(self)),
      getClassAccessFlagsRaw0: accessFlagsOf,
      getSuperclass: (machine, self: HeapObject) => {
        const type = typeBehind(self);
        return type?.superclass && !type.isInterface ? mirrorOf(machine, type.superclass) : null;
      },
      getInterfaces0: (machine, self: HeapObject) =>
        machine.objects.arrayOf(
          "[Ljava/lang/Class;",
          typeBehind(self)?.interfaces.map((type) => mirrorOf(machine, type)) ?? [],
        ),
      getSimpleBinaryName0: fromFile((machine, { innerName }) =>
        innerName ? machine.objects.literal(innerName) : null,
      ),
      getEnclosingMethod0: enclosingMethod,
      getDeclaringClass0: fromFile((machine, { pool }, type) => {
        const index = ownEntry(type)?.outerIndex;
        return index ? mirrorFor(machine, descriptorOf(pool.className(index)), type.loader) : null;
      }),
      getDeclaredClasses0: fromFile(
        (machine, { attributes, pool, name }, { loader }) => {
          const members = nestedClasses(attributes, pool).filter(
            ({ outerIndex }) => outerIndex && pool.className(outerIndex) === name,
          );
          return named(
            machine,
            members.map(({ inner }) => inner),
            loader,
          );
        },
        (machine) => named(machine, [], machine.classes.bootstrap),
      ),
      getPermittedSubclasses0: fromFile((machine, { attributes, pool }, { loader }) => {
        const names = listIn(attributes, "PermittedSubclasses", (table) => pool.className(table.u2()));
        return names.length > 0 ? named(machine, names, loader) : null;
      }),
      getGenericSignature0: fromFile((machine, { attributes }, type) => signatureIn(machine, type, attributes)),
      getRawAnnotations: fromFile((machine, { attributes }) => annotationsOf(machine, attributes)),
      // The JDK reads from it only for an annotation that is there, which is then refused, not overlooked.
      getConstantPool: (machine) => machine.objects.builtIn("constant pool", "jdk/internal/reflect/ConstantPool"),
      getDeclaredFields0: declaredFields,
      getDeclaredMethods0: declaredMethods,
      getDeclaredConstructors0: declaredConstructors,
      getRecordComponents0: recordComponents,
    },
  };
}
