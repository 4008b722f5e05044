// What `npm start` and `npm test` do first: install, prepare SQLite and build, each only when it is needed.
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { unsupportedNode } from "../bin/node-version.js";
import { giveUp, npm } from "./npm.js";

const root = fileURLToPath(new URL("..", import.meta.url));

/** @param {string} path @returns {Record<string, { version?: string, optional?: boolean }>} */
function packagesIn(path) {
  return existsSync(path) ? JSON.parse(readFileSync(path, "utf8")).packages : {};
}

/** npm writes its record of node_modules last, so an installation that was interrupted does not count. */
function isInstalled() {
  const installed = packagesIn(join(root, "node_modules", ".package-lock.json"));
  return Object.entries(packagesIn(join(root, "package-lock.json"))).every(
    ([path, { version, optional }]) => path === "" || optional || installed[path]?.version === version,
  );
}

async function setUp() {
  if (!isInstalled()) {
    console.error("Installing beanlings' dependencies.");
    if (!(await npm(["ci", "--include=dev", "--ignore-scripts", "--no-audit", "--no-fund"], root)))
      giveUp("The installation failed: see above.");
  }
  await import("./install-sqlite.js");
  if (spawnSync(process.execPath, [join(root, "scripts", "build.js")], { stdio: "inherit" }).status !== 0)
    giveUp("The build failed: see above.");
}

const refusal = unsupportedNode(process.versions.node);
if (refusal) giveUp(refusal);
setUp();
