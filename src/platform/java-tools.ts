import { spawnSync } from "node:child_process";
import { existsSync, realpathSync } from "node:fs";
import { delimiter, dirname, join } from "node:path";
import { readIfPresent } from "./files.ts";

export const JDK_RANGE = { oldest: 17, newest: 25 } as const;

const NEEDS = `Answering in Java needs a JDK (${JDK_RANGE.oldest} to ${JDK_RANGE.newest}) and Maven.`;
const GET_A_JDK =
  "Install one, such as Temurin from adoptium.net, and put its bin folder on the PATH or set JAVA_HOME.";
const EXE = process.platform === "win32" ? ".exe" : "";

export interface Jdk {
  readonly home: string;
  /** The feature release: 17, 21. */
  readonly version: number;
  /** The launcher's path. */
  readonly java: string;
}

export type JavaTools =
  | { readonly kind: "found"; readonly jdk: Jdk; readonly maven: string }
  | { readonly kind: "missing"; readonly problem: string };

/** The JDK that Maven would use: JAVA_HOME's, else the one on the PATH. */
export function findJavaTools(env: NodeJS.ProcessEnv = process.env): JavaTools {
  const jdk = findJdk(env);
  if (typeof jdk === "string") return { kind: "missing", problem: `${NEEDS} ${jdk}` };
  const maven = onPath(process.platform === "win32" ? "mvn.cmd" : "mvn", env);
  if (maven !== undefined) return { kind: "found", jdk, maven };
  const cure = "Install it from maven.apache.org or your package manager, and put its bin folder on the PATH.";
  return {
    kind: "missing",
    problem: `${NEEDS} JDK ${jdk.version} is here, but there is no \`mvn\` on the PATH. ${cure}`,
  };
}

/** The JDK, or what is wrong. */
function findJdk(env: NodeJS.ProcessEnv): Jdk | string {
  const home = env.JAVA_HOME || homeOf(onPath(`javac${EXE}`, env) ?? onPath(`java${EXE}`, env));
  if (home === undefined) return `No JDK was found. ${GET_A_JDK}`;
  const java = join(home, "bin", `java${EXE}`);
  if (!existsSync(java)) return `JAVA_HOME is ${home}, which has no bin/java. Point it at a JDK's folder, or unset it.`;
  if (!existsSync(join(home, "bin", `javac${EXE}`))) {
    return `${home} is a JRE alone: it runs Java, but has no compiler. That takes a JDK. ${GET_A_JDK}`;
  }
  const version = Number(/^JAVA_VERSION="(?:1\.)?(\d+)/m.exec(String(readIfPresent(join(home, "release"))))?.[1]);
  if (version >= JDK_RANGE.oldest) return { home, version, java };
  return `${home} holds ${version > 0 ? `JDK ${version}, which is too old` : "a JDK of unknown age"}. ${GET_A_JDK}`;
}

/** Links lead to the JDK. The stand-ins of macOS, Windows' installers and version managers do not, so those are asked. */
function homeOf(tool: string | undefined): string | undefined {
  if (tool === undefined) return undefined;
  const folder = dirname(dirname(realpathSync(tool)));
  if (existsSync(join(folder, "release"))) return folder;
  const launcher = join(dirname(tool), `java${EXE}`);
  const { stderr } = spawnSync(launcher, ["-XshowSettings:properties", "-version"], { windowsHide: true });
  return /^\s*java\.home = (.+?)(?:[\\/]jre)?\r?$/m.exec(String(stderr))?.[1];
}

function onPath(file: string, env: NodeJS.ProcessEnv): string | undefined {
  const folders = (env.PATH ?? "").split(delimiter).filter(Boolean);
  return folders.map((folder) => join(folder, file)).find(existsSync);
}
