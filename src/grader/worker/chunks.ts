import { accessSync, constants, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { setFlagsFromString } from "node:v8";
import { Script } from "node:vm";
import { readIfPresent, writeAtomically } from "../../platform/files.ts";

const requireFromNode = createRequire(__filename);
const loaded = new Map<string, { exports: unknown }>();

/** `require` for the files of the bundle, with V8's code cache. Node has one of its own only from version 22. */
export function requireChunk(name: string): unknown {
  if (!name.startsWith("./")) return requireFromNode(name);
  const known = loaded.get(name);
  if (known) return known.exports;
  const module = { exports: {} };
  loaded.set(name, module);
  const path = join(__dirname, name);
  compile(path).runInThisContext()(module.exports, requireChunk, module, path);
  return module.exports;
}

/** The cache lies beside its chunk, so a new build removes it. V8 rejects one that was made with other flags. */
function compile(filename: string): Script {
  const source = `(function (exports, require, module, __filename) {${readFileSync(filename, "utf8")}\n})`;
  const cacheFile = `${filename}.${process.version}-${process.arch}.cache`;
  const cachedData = readIfPresent(cacheFile);
  const cached = cachedData && new Script(source, { filename, cachedData });
  if (cached && !cached.cachedDataRejected) return cached;
  try {
    accessSync(__dirname, constants.W_OK);
    const script = compileEagerly(source, filename);
    writeAtomically(cacheFile, script.createCachedData());
    return script;
  } catch {
    // An installation that cannot be written to works without the cache.
    return new Script(source, { filename });
  }
}

/** V8 would compile a function at its first call, and cache only those that it has compiled. */
function compileEagerly(source: string, filename: string): Script {
  setFlagsFromString("--no-lazy");
  try {
    return new Script(source, { filename });
  } finally {
    setFlagsFromString("--lazy");
  }
}
