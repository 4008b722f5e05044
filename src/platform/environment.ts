/** What `npm start` and npx add for a script. In an editor's own terminal they would mislead npm, and nvm refuses them. */
const FROM_NPM = /^npm_(command$|(node_)?execpath$|lifecycle_|package_|config_(global_|local_)?prefix$)/i;

let ownSettings: NodeJS.ProcessEnv = {};

/** React reads NODE_ENV as it loads, and its development build is several times slower. */
export function preferProductionBuilds(): void {
  if (process.env.NODE_ENV !== undefined) return;
  process.env.NODE_ENV = "production";
  ownSettings = { NODE_ENV: undefined };
}

/** The environment of the learner's shell, for a program of theirs: with NODE_ENV set, npm there would skip packages. */
export function learnerEnvironment(): NodeJS.ProcessEnv {
  const underNpm = process.env.npm_execpath !== undefined;
  const kept = Object.entries(process.env).filter(([name]) => !(underNpm && FROM_NPM.test(name)));
  return { ...Object.fromEntries(kept), ...ownSettings };
}
