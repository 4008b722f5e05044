import { createRequire, isBuiltin } from "node:module";
import * as vitestRunner from "@vitest/runner";

export type Namespace = Readonly<Record<string, unknown>>;

/** What the bundle holds for exercises to import, by specifier: the kit, the bridge, vitest and oxc's helpers. */
export type Libraries = Readonly<Record<string, () => Promise<Namespace>>>;

/** @param names what the importer takes from it, if it names them */
export async function importLibrary(
  libraries: Libraries,
  specifier: string,
  names?: readonly string[],
): Promise<Namespace> {
  // Most checks take only `test`, and need not wait for `expect`, `vi` and all that those load.
  if (specifier === "vitest" && names?.every((name) => name in vitestRunner)) return vitestRunner;
  if (isBuiltin(specifier)) {
    const builtin = createRequire(import.meta.url)(specifier);
    return Object.create(builtin, { default: { value: builtin } });
  }
  const load = Object.hasOwn(libraries, specifier) ? libraries[specifier] : undefined;
  if (!load) throw notFound(specifier);
  return load();
}

export function notFound(specifier: string): Error {
  return new Error(`Cannot find module "${specifier}"`);
}
