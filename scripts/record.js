// Runs the scenarios in java/reference/ on the real libraries and writes java/recordings/.
// Usage: npm run record [-- [--check] [module...]]
import { spawnSync } from "node:child_process";
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";

const JAVA = fileURLToPath(new URL("../java/reference/", import.meta.url));
const QUICK_START = ["-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC"];

/** @param {string} command @param {string[]} args @param {string} cwd @returns {void} */
function run(command, args, cwd) {
  const shell = process.platform === "win32" && command === "mvn";
  const { status, error } = spawnSync(command, args, { cwd, shell, stdio: ["ignore", "inherit", "inherit"] });
  if (error) throw new Error(`Could not run ${command}. Recording needs JDK 17 and Maven. (${error.message})`);
  if (status !== 0) throw new Error(`${command} failed in ${cwd}.`);
}

/**
 * One Maven run compiles all the modules, under an aggregator written for the purpose: starting Maven costs more than
 * compiling one of them.
 * @param {string[]} modules @returns {void}
 */
function build(modules) {
  const list = modules.map((module) => `<module>../${module}</module>`).join("");
  const identity =
    "<groupId>beanlings</groupId><artifactId>all</artifactId><version>1</version><packaging>pom</packaging>";
  const folder = join(JAVA, "target");
  mkdirSync(folder, { recursive: true });
  writeFileSync(
    join(folder, "pom.xml"),
    `<project><modelVersion>4.0.0</modelVersion>${identity}<modules>${list}</modules></project>`,
  );
  process.env.MAVEN_OPTS = [...QUICK_START, process.env.MAVEN_OPTS ?? ""].join(" ");
  run("mvn", ["-B", "-q", "compile", "dependency:build-classpath", "-Dmdep.outputFile=target/classpath.txt"], folder);
}

/** @param {string} module @param {string} output @param {boolean} check @returns {void} */
function record(module, output, check) {
  const folder = join(JAVA, module);
  const libraries = readFileSync(join(folder, "target/classpath.txt"), "utf8");
  const java = process.env.JAVA_HOME ? join(process.env.JAVA_HOME, "bin/java") : "java";
  const locale = ["-Dfile.encoding=UTF-8", "-Duser.timezone=UTC", "-Duser.language=en", "-Duser.country=US"];
  // Only what races show depends on the optimizing compiler, and a check does not compare that.
  const options = check ? [...QUICK_START, ...locale] : locale;
  const main = `beanlings.${module.replaceAll("-", "")}.Main`;
  run(java, [...options, "-cp", `target/classes${delimiter}${libraries}`, main, output], folder);
}

/** @param {string} folder @returns {string[]} */
function filesIn(folder) {
  if (!existsSync(folder)) return [];
  const names = readdirSync(folder, { recursive: true, encoding: "utf8" });
  return names.filter((name) => statSync(join(folder, name)).isFile());
}

/** @param {string} stored @param {string} fresh @returns {string[]} */
function drift(stored, fresh) {
  return [...new Set([...filesIn(stored), ...filesIn(fresh)])].flatMap((name) => {
    if (!existsSync(join(stored, name))) return [`${name} is not stored`];
    if (!existsSync(join(fresh, name))) return [`${name} is no longer recorded`];
    const [before, after] = [readFileSync(join(stored, name)), readFileSync(join(fresh, name))];
    if (name.endsWith(".observed.json") || before.equals(after)) return [];
    const [old, now] = [before.toString().split("\n"), after.toString().split("\n")];
    const line = old.findIndex((text, index) => text !== now[index]);
    return [`${name}:${line + 1}\n    stored: ${old[line]?.slice(0, 400)}\n    now:    ${now[line]?.slice(0, 400)}`];
  });
}

/** @param {string} module @param {boolean} check @returns {boolean} whether all is well */
function recordModule(module, check) {
  const stored = join(JAVA, "../recordings", module);
  const began = Date.now();
  const fresh = mkdtempSync(join(tmpdir(), "beanlings-record-"));
  try {
    record(module, fresh, check);
    if (!check) {
      rmSync(stored, { recursive: true, force: true });
      cpSync(fresh, stored, { recursive: true });
    }
    const problems = drift(stored, fresh);
    const outcome = problems.length > 0 ? "DRIFTED" : check ? "unchanged" : "written";
    console.log(
      [
        `${module}: ${filesIn(fresh).length} recordings ${outcome} (${Math.round((Date.now() - began) / 1000)} s)`,
        ...problems,
      ].join("\n  "),
    );
    return problems.length === 0;
  } finally {
    rmSync(fresh, { recursive: true, force: true });
  }
}

try {
  const { values, positionals } = parseArgs({ options: { check: { type: "boolean" } }, allowPositionals: true });
  const modules = readdirSync(JAVA).filter((name) => existsSync(join(JAVA, name, "pom.xml")));
  const unknown = positionals.find((name) => !modules.includes(name));
  if (unknown) throw new Error(`There is no module "${unknown}". The modules are: ${modules.join(", ")}.`);
  const chosen = positionals.length > 0 ? positionals : modules;
  build(chosen);
  const results = chosen.map((module) => recordModule(module, values.check === true));
  process.exitCode = results.every(Boolean) ? 0 : 1;
} catch (error) {
  console.error(error instanceof Error ? error.message : error);
  process.exitCode = 2;
}
