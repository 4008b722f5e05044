import { spawn } from "node:child_process";
import { once } from "node:events";

const PROGRESS_MS = 10_000;

/** @param {string} message @returns {never} */
export function giveUp(message) {
  console.error(message);
  process.exit(2);
}

/**
 * Runs the npm that started this script, on the project in `folder`. A long step shows that it is alive.
 * @param {string[]} args Plain words: a shell may read them.
 * @param {string} folder
 * @param {NodeJS.ProcessEnv} settings
 * @returns {Promise<boolean>}
 */
export async function npm(args, folder, settings = {}) {
  const cli = process.env.npm_execpath ?? "";
  // A script inherits the settings of the npm above it, which may be installing globally or into another project.
  const words = [...args, "--prefix=.", "--global=false", "--location=project"];
  /** @type {import("node:child_process").SpawnOptions} */
  const options = { cwd: folder, env: { ...process.env, ...settings }, stdio: ["ignore", 2, 2] };
  const child = cli.endsWith("npm-cli.js")
    ? spawn(process.execPath, [cli, ...words], options)
    : spawn(`npm ${words.join(" ")}`, { ...options, shell: true });
  const start = Date.now();
  const progress = setInterval(
    () => console.error(`  still working, after ${Math.round((Date.now() - start) / 1000)} s`),
    PROGRESS_MS,
  );
  const [status] = await once(child, "exit");
  clearInterval(progress);
  return status === 0;
}
