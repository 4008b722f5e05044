// Makes SQLite load on this Node. On most there is nothing to do, since better-sqlite3 13 brings its binaries.
// Version 12 is fetched here, and is no dependency, because npm would then compile it on every Node.
import { spawnSync } from "node:child_process";
import { existsSync, mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { sqliteFolder, sqliteMajor, VERSION_12_PROJECT } from "../bin/sqlite-driver.js";
import { headerSettings, toolsFor } from "./compiling.js";
import { giveUp, npm } from "./npm.js";

const VERSION_12 = "12.11.1";
const DRIVER = new URL("../bin/sqlite-driver.js", import.meta.url);

/** In a process of its own, because a binary for another Node can crash the one that loads it. */
function sqliteLoads() {
  const probe = `import(${JSON.stringify(DRIVER)}).then(({ sqliteDriver }) => new (sqliteDriver())(":memory:"))`;
  return spawnSync(process.execPath, ["-e", probe], { stdio: "ignore" }).status === 0;
}

async function fetchVersion12() {
  mkdirSync(VERSION_12_PROJECT, { recursive: true });
  const manifest = { private: true, dependencies: { "better-sqlite3": VERSION_12 } };
  writeFileSync(join(VERSION_12_PROJECT, "package.json"), JSON.stringify(manifest));
  if (!(await npm(["install", "--ignore-scripts", "--no-audit", "--no-fund"], VERSION_12_PROJECT)))
    giveUp("better-sqlite3 could not be fetched: see above.");
}

// From a git URL, npm first installs in a clone of its own, only to build the package.
const isThrowAwayClone = process.env._PACOTE_NO_PREPARE_ !== undefined;

if (!isThrowAwayClone && !sqliteLoads()) {
  const isOldNode = sqliteMajor() === 12;
  console.error(
    `Preparing SQLite for Node ${process.versions.node}. If it must be compiled, that takes a while: about two minutes.`,
  );
  if (isOldNode) await fetchVersion12();
  const settings = {
    JOBS: process.env.JOBS ?? "max",
    // This tells where beanlings came from. Given a git URL, better-sqlite3 would not look for a ready binary.
    npm_package_resolved: undefined,
    ...headerSettings(process, existsSync),
  };
  const isBuilt = await npm(["run", isOldNode ? "install" : "build-release"], sqliteFolder(), settings);
  if (!isBuilt || !sqliteLoads()) {
    const wayOut = isOldNode ? "\nOr install a current Node from nodejs.org, on which nothing is compiled." : "";
    giveUp(`SQLite could not be built. Compiling it needs ${toolsFor(process.platform)}.${wayOut}`);
  }
}
