import type { ClassFile } from "../classfile/class-file.ts";
import type { LibraryClass } from "../library/definition.ts";
import type { Machine } from "../machine.ts";
import type { Loader } from "./loader.ts";
import type { RuntimeClass } from "./runtime-class.ts";

/** A class file, or a class that is written in TypeScript. */
export type BootClass = { readonly file: ClassFile } | { readonly library: LibraryClass };

/** The Java class library, as the runtime sees it. The machine is given one, so the runtime imports none. */
export interface ClassLibrary {
  /** A class of the bootstrap loader. */
  find(name: string): BootClass | undefined;
  /** Resolves a name through a loader that the program has made. */
  askLoader(machine: Machine, loader: Loader, name: string): RuntimeClass | undefined;
}
