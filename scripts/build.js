// Compiles src/ to dist/, and bundles the grader's worker.
// Commands and views are found by their folders, so output with no source left is removed.
import { spawnSync } from "node:child_process";
import { existsSync, readdirSync, unlinkSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

const root = fileURLToPath(new URL("..", import.meta.url));
const tsc = join(dirname(createRequire(import.meta.url).resolve("typescript/package.json")), "bin", "tsc");
const { status } = spawnSync(process.execPath, [tsc], { cwd: root, stdio: ["ignore", 2, 2] });

const dist = join(root, "dist");
for (const file of existsSync(dist) ? readdirSync(dist, { recursive: true, encoding: "utf8" }) : []) {
  const stem = /^(.*?)\.(js|d\.ts|d\.ts\.map)$/.exec(file)?.[1];
  const hasSource = [".ts", ".tsx"].some((ending) => existsSync(join(root, "src", stem + ending)));
  if (stem !== undefined && !hasSource) unlinkSync(join(dist, file));
}
if (existsSync(dist)) {
  const { bundleWorker } = await import("./bundle-worker.js");
  await bundleWorker(dist);
}
process.exitCode = status ?? 1;
