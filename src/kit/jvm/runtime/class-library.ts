import type { ClassFile } from "../classfile/class-file.ts";
import type { HeapObject } from "../heap/objects.ts";
import type { LibraryClass, Natives } from "../library/definition.ts";
import type { Machine } from "../machine.ts";
import type { Routine } from "./frame.ts";
import type { Loader } from "./loader.ts";
import type { RuntimeClass } from "./runtime-class.ts";

/** What goes with a class file from a JDK's image. */
export interface JdkClass {
  readonly module: string;
  /** Hears of each putfield to one of its fields. */
  readonly written: ((object: HeapObject, field: string) => void) | undefined;
}

export interface BootFile {
  readonly file: ClassFile;
  /** Its native methods, and those that the simulator runs before or in place of their bytecode: by signature, or by name. */
  readonly natives?: Natives | undefined;
  readonly jdk?: JdkClass;
}

/** A class file, or a class that is written in TypeScript. */
export type BootClass = BootFile | { readonly library: LibraryClass };

/** The Java class library, as the runtime sees it. The machine is given one, so the runtime imports none. */
export interface ClassLibrary {
  /** True if this is a real JDK's code, whose frames and messages are then worth showing. */
  readonly isJdk: boolean;
  /** A class of the bootstrap loader. */
  find(name: string): BootClass | undefined;
  /** Resolves a name through a loader that the program has made. */
  askLoader(machine: Machine, loader: Loader, name: string): RuntimeClass | undefined;
  /** What comes before the main class is loaded. */
  start?(machine: Machine): Routine<void>;
  /** Fills the fields of a String, a Class or a Throwable that the JVM has made without a constructor. */
  complete?(machine: Machine, object: HeapObject): void;
  /** Refuses a type test whose answer would be the library's own, not Java's. */
  checkInstanceOf?(type: RuntimeClass, wanted: RuntimeClass): void;
  /** Reports an exception that has escaped from main, and returns its first line. */
  reportUncaught(machine: Machine, exception: HeapObject): Routine<string>;
}
