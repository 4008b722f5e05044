import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import type { Jdk } from "../../platform/java-tools.ts";
import { Problem } from "../../platform/problem.ts";
import type { SourceLocation } from "../../trace/location.ts";
import { JVM_FLAGS, runTool } from "./tool-run.ts";

const DOWNLOAD = /Downloading from \S+ .*\/([^/\s]+)$/;
const UNREACHABLE =
  /Could not transfer|transfer failed|UnknownHost|Unknown host|offline mode|Connect(ion)? (refused|timed out)|No plugin found for prefix/i;
const BAD_POM = /Non-parseable POM.*?: (.*?) *(?:\(position:.*)?@ .*line (\d+)/;

export class MalformedPom extends Problem {
  readonly location: SourceLocation;

  constructor(why: string, line: number) {
    super(`pom.xml is not well-formed: ${why}`);
    this.location = { file: "pom.xml", line };
  }
}

/** The POM's class path. Maven downloads what it lacks, through the user's own settings: their mirror and proxy. */
export async function resolveLibraries(
  pom: string,
  folder: string,
  { jdk, maven }: { readonly jdk: Jdk; readonly maven: string },
  onProgress: (text: string) => void,
): Promise<string> {
  let downloads = 0;
  const onLine = (line: string): void => {
    const [, file] = DOWNLOAD.exec(line) ?? [];
    if (file !== undefined) onProgress(`Maven is downloading the libraries, once (${++downloads} files): ${file}`);
  };
  onProgress("Maven is looking for the libraries");
  // One class path serves to compile and to run, and no scope of Maven's means "all but the tests' libraries".
  writeFileSync(join(folder, "pom.xml"), pom.replaceAll("<scope>provided</scope>", ""));
  const env = { JAVA_HOME: jdk.home, MAVEN_OPTS: [...JVM_FLAGS, process.env.MAVEN_OPTS ?? ""].join(" ") };
  // Without -U, Maven would remember a failed download for a day.
  const args = ["-B", "-U", "dependency:build-classpath", "-Dmdep.outputFile=classpath.txt", "-DincludeScope=runtime"];
  const { succeeded, lines } = await runTool(maven, args, { cwd: folder, env, onLine });
  if (!succeeded) throw explainFailure(lines, folder);
  return readFileSync(join(folder, "classpath.txt"), "utf8");
}

function explainFailure(lines: readonly string[], folder: string): Problem {
  const errors = lines
    .filter((line) => /\[(ERROR|FATAL)\]/.test(line))
    .map((line) => line.replace(/^.*\[(ERROR|FATAL)\] */, ""));
  const text = (errors.length > 0 ? errors : lines).join("\n").replaceAll(join(folder, "pom.xml"), "pom.xml");
  const [, problem, line] = BAD_POM.exec(text) ?? [];
  if (problem !== undefined) return new MalformedPom(problem, Number(line));
  const [gist = ""] = text.split(/\n\s*\n|-> \[Help/);
  if (!UNREACHABLE.test(text)) return new Problem(`Maven could not read the project.\n${gist.slice(0, 800)}`);
  return new Problem(
    "Maven could not download the libraries. Are you offline? Java needs the network once. Behind a proxy, or where " +
      `Maven Central is slow, name a proxy or mirror in ~/.m2/settings.xml. Then try again.\n${gist.slice(0, 400)}`,
  );
}
