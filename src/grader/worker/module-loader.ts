import { createRequire } from "node:module";
import { dirname, posix } from "node:path";
import { pathToFileURL } from "node:url";
import { runInThisContext } from "node:vm";
import type { Assignment } from "../protocol.ts";
import { importLibrary, type Libraries, type Namespace, notFound } from "./libraries.ts";

interface Module {
  readonly exports: Namespace;
  evaluated?: Promise<void>;
}

/** Evaluates a job's scripts by the rules of Vite's module runner, but with no server to ask for each. */
export class ModuleLoader {
  private readonly modules = new Map<string, Module>();

  constructor(
    private readonly scripts: Assignment["scripts"],
    private readonly libraries: Libraries,
  ) {}

  /**
   * A query, as in `Shop.ts?another`, gives a further instance of the module.
   *
   * @param importers the modules that are waiting for this one. In a cycle it is handed over unfinished.
   */
  async load(path: string, query = "", importers: readonly Module[] = []): Promise<Namespace> {
    const module: Module = this.modules.get(path + query) ?? { exports: Object.create(null) };
    this.modules.set(path + query, module);
    if (importers.includes(module)) return module.exports;
    module.evaluated ??= this.evaluate(path, module.exports, [...importers, module]);
    await module.evaluated;
    return module.exports;
  }

  private async evaluate(path: string, exports: Namespace, importers: readonly Module[]): Promise<void> {
    const script = this.scripts[path];
    if (!script) throw notFound(path);
    if (script.kind === "broken") throw new SyntaxError(script.message);
    if (script.kind === "json") {
      const value = JSON.parse(script.text);
      Object.assign(exports, value, { default: value });
      return;
    }
    const scope = {
      __vite_ssr_exports__: toleratingCycles(exports),
      __vite_ssr_exportAll__: (source: Namespace) => exportAll(exports, source),
      __vite_ssr_import__: (specifier: string, how?: { importedNames?: string[] }) =>
        this.import(specifier, path, importers, how?.importedNames),
      __vite_ssr_dynamic_import__: (specifier: unknown) => this.import(String(specifier), path, importers),
      __vite_ssr_import_meta__: { url: pathToFileURL(path).href, filename: path, dirname: dirname(path) },
      // The type checker knows these from Node's types, and vitest gives them to ES modules too.
      require: createRequire(path),
      __filename: path,
      __dirname: dirname(path),
    };
    const wrapped = `"use strict"; async (${Object.keys(scope).join(", ")}) => {{\n${script.code}\n}}`;
    await runInThisContext(wrapped, { filename: path, lineOffset: -1 })(...Object.values(scope));
  }

  private async import(
    specifier: string,
    from: string,
    importers: readonly Module[],
    names?: readonly string[],
  ): Promise<Namespace> {
    if (!specifier.startsWith(".")) return importLibrary(this.libraries, specifier, names);
    const [name = "", query] = specifier.split("?");
    const path = candidatesFor(posix.join(posix.dirname(from), name)).find((each) => each in this.scripts);
    if (path === undefined) throw notFound(specifier);
    return this.load(path, query && `?${query}`, importers);
  }
}

/** What the type checker accepts, with `moduleResolution: "Bundler"`. */
function candidatesFor(path: string): string[] {
  const endings = [".ts", ".js", ".json", "/index.ts", "/index.js"];
  return [path, path.replace(/\.js$/, ".ts"), ...endings.map((ending) => posix.normalize(path + ending))];
}

/** An export that is read before its declaration has run gives `undefined`. Decorators' metadata does so in a cycle. */
function toleratingCycles(exports: Namespace): Namespace {
  return new Proxy(exports, {
    defineProperty(target, name, descriptor) {
      const get = (): unknown => {
        try {
          return descriptor.get?.();
        } catch {
          return undefined;
        }
      };
      return Reflect.defineProperty(target, name, descriptor.get ? { ...descriptor, get } : descriptor);
    },
  });
}

function exportAll(exports: Namespace, source: Namespace): void {
  for (const name in source) {
    if (name === "default" || name in exports) continue;
    Object.defineProperty(exports, name, { enumerable: true, configurable: true, get: () => source[name] });
  }
}
