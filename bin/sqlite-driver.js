// Which better-sqlite3 this Node can load, and from where. The tool, the kit and the installer all ask here.
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

/** npm leaves a folder with a dot alone. scripts/install-sqlite.js makes it, only for a Node that needs it. */
export const VERSION_12_PROJECT = fileURLToPath(new URL("../node_modules/.sqlite-12", import.meta.url));

export function sqliteMajor(nodeApi = process.versions.napi) {
  // Version 13 is built for Node-API 10, and crashes a Node without it: 20, 22 before 22.14, and 23 before 23.6.
  return Number(nodeApi) >= 10 ? 13 : 12;
}

export function sqliteFolder() {
  const major = sqliteMajor();
  const require = createRequire(join(VERSION_12_PROJECT, "package.json"));
  const manifest = require.resolve(major === 13 ? "better-sqlite3-13/package.json" : "better-sqlite3/package.json");
  // The search goes on through the folders above, where another project may keep a version of its own.
  if (!require(manifest).version.startsWith(`${major}.`)) throw new Error(`Cannot find better-sqlite3 ${major}.`);
  return dirname(manifest);
}

export function sqliteDriver() {
  return createRequire(import.meta.url)(sqliteFolder());
}
