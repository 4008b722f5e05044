// What differs between systems when SQLite has to be compiled.
import { posix } from "node:path";

/** @param {NodeJS.Platform} platform */
export function toolsFor(platform) {
  if (platform === "win32") return 'Python and the Visual Studio Build Tools, with "Desktop development with C++"';
  if (platform === "darwin") return "Apple's command line tools (xcode-select --install)";
  return "Python, make and a C++ compiler (on Debian: python3 and build-essential)";
}

/**
 * node-gyp would download Node's headers, which fails offline. Except on Windows, most installations have them beside
 * Node itself. The user's own `nodedir` comes first: npm hands it to a script from wherever it was set.
 * @param {{ platform: NodeJS.Platform, execPath: string, env: NodeJS.ProcessEnv }} node
 * @param {(path: string) => boolean} exists
 * @returns {NodeJS.ProcessEnv}
 */
export function headerSettings({ platform, execPath, env }, exists) {
  const isChosen = Object.keys(env).some(
    (name) => /^npm_(package_)?config_(node_gyp_)?nodedir$/i.test(name) && env[name],
  );
  if (isChosen || platform === "win32") return {};
  const prefix = posix.dirname(posix.dirname(execPath));
  return exists(posix.join(prefix, "include/node/node.h")) ? { npm_config_nodedir: prefix } : {};
}
