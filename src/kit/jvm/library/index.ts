import { NotModelledError } from "../../lang/exceptions.ts";
import { bundledClassPath } from "../class-path.ts";
import type { ClassLibrary } from "../runtime/class-library.ts";
import { parse } from "../runtime/method-area.ts";
import { ARRAYS_CLASS } from "./arrays.ts";
import { BOX_CLASSES } from "./boxes.ts";
import { CLASS_CLASSES } from "./class.ts";
import { askLoader, LOADER_CLASSES } from "./class-loader.ts";
import { COLLECTION_CHECKS, checkInstanceOf, markersOf } from "./collections.ts";
import type { Library } from "./definition.ts";
import { MATH } from "./math.ts";
import { OBJECT_CLASSES } from "./object.ts";
import { REFERENCE_CLASSES } from "./references.ts";
import { STRING } from "./string.ts";
import { STRING_BUILDER } from "./string-builder.ts";
import { SYSTEM_CLASSES } from "./system.ts";
import { reportUncaught, THROWABLE_CLASSES } from "./throwable.ts";

const names = (prefix: string, list: string): string[] => list.split(" ").map((name) => prefix + name);

/** A call through one of these finds its method on the receiver, so they need declare none. */
const INTERFACES = [
  ...names("java/lang/", "Cloneable Comparable CharSequence Runnable AutoCloseable"),
  "java/io/Serializable",
  "java/util/concurrent/Callable",
  ...names("java/util/function/", "Supplier Consumer BiConsumer BiFunction BiPredicate BooleanSupplier"),
  ...["Int", "Long", "Double"].flatMap((type) => [
    ...names(`java/util/function/${type}`, "Supplier Consumer Function Predicate UnaryOperator BinaryOperator"),
    ...names(`java/util/function/To${type}`, "Function BiFunction"),
  ]),
];

/** The collections are written in Java, in java/reference/jvm/src/library, and run as bytecode. */
const COMPILED = bundledClassPath("library");

/** The part that is written in TypeScript. */
const NATIVE: Library = {
  ...Object.fromEntries(INTERFACES.map((name) => [name, { isInterface: true }])),
  "java/io/Closeable": { isInterface: true, implements: ["java/lang/AutoCloseable"] },
  "java/util/function/UnaryOperator": { isInterface: true, implements: ["java/util/function/Function"] },
  "java/util/function/BinaryOperator": { isInterface: true, implements: ["java/util/function/BiFunction"] },
  "java/lang/String": STRING,
  "java/lang/StringBuilder": STRING_BUILDER,
  "java/lang/StringBuffer": STRING_BUILDER,
  "java/lang/Math": MATH,
  "java/util/Arrays": ARRAYS_CLASS,
  ...OBJECT_CLASSES,
  ...BOX_CLASSES,
  ...THROWABLE_CLASSES,
  ...CLASS_CLASSES,
  ...LOADER_CLASSES,
  ...REFERENCE_CLASSES,
  ...SYSTEM_CLASSES,
};

const JDK_PACKAGES = /^(java|javax|jdk|sun|com\/sun)\//;

/** The project's own small library, which needs no JDK. */
export const BUILT_IN_LIBRARY: ClassLibrary = {
  isJdk: false,
  askLoader,
  checkInstanceOf,
  reportUncaught,
  find(name) {
    if (!JDK_PACKAGES.test(name)) return undefined;
    const compiled = COMPILED.read(`${name}.class`);
    if (compiled) {
      const file = parse(compiled, name);
      return {
        file: { ...file, interfaceNames: [...file.interfaceNames, ...markersOf(name)] },
        natives: COLLECTION_CHECKS[name],
      };
    }
    const library = NATIVE[name];
    if (!library) throw new NotModelledError(`The class ${name.replaceAll("/", ".")}`);
    return { library };
  },
};
