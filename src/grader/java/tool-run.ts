import { spawn } from "node:child_process";
import { once } from "node:events";
import { createInterface } from "node:readline";
import { Problem } from "../../platform/problem.ts";
import { IS_WINDOWS, killTree, OWN_GROUP } from "../../platform/processes.ts";

/** For a JVM that should start quickly, speak English in UTF-8 whatever the locale, and leave no file behind. */
export const JVM_FLAGS = [
  "-XX:TieredStopAtLevel=1",
  "-XX:+UseSerialGC",
  "-XX:-UsePerfData",
  "-Dfile.encoding=UTF-8",
  "-Dstdout.encoding=UTF-8",
  "-Dstderr.encoding=UTF-8",
  "-Duser.language=en",
  "-Duser.country=US",
];

/** On Linux a JVM spells file names in the locale's encoding, and in the plain C locale it cannot open 订单.class. */
export function javaEnvironment(more: NodeJS.ProcessEnv = {}): NodeJS.ProcessEnv {
  return { ...process.env, ...(process.platform === "linux" && { LC_ALL: "C.UTF-8" }), ...more };
}

export interface ToolRun {
  readonly cwd: string;
  readonly env?: NodeJS.ProcessEnv;
  readonly onLine?: (line: string) => void;
}

/** Runs Maven or javac to its end. It does not outlive this process. */
export async function runTool(
  path: string,
  args: readonly string[],
  { cwd, env, onLine }: ToolRun,
): Promise<{ succeeded: boolean; lines: string[] }> {
  // On Windows Maven is a batch file, which only a shell can run. Its arguments are constants.
  const shell = IS_WINDOWS && path.endsWith(".cmd");
  const child = spawn(shell ? `"${path}"` : path, args, {
    ...OWN_GROUP,
    cwd,
    shell,
    env: javaEnvironment(env),
    stdio: ["ignore", "pipe", "pipe"],
  });
  const stop = (): void => killTree(child.pid);
  process.on("exit", stop);
  const lines: string[] = [];
  for (const input of [child.stdout, child.stderr]) {
    createInterface({ input }).on("line", (line) => {
      lines.push(line);
      onLine?.(line);
    });
  }
  try {
    const [status] = await once(child, "close");
    return { succeeded: status === 0, lines };
  } catch {
    throw new Problem(`Could not start ${path}. \`learn doctor\` checks the set-up.`);
  } finally {
    process.off("exit", stop);
  }
}
