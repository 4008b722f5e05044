import { jdkLibrary } from "../../kit/jvm/jdk/index.ts";
import { Machine, type Program } from "../../kit/jvm/machine.ts";
import { parse } from "../../kit/jvm/runtime/method-area.ts";
import { findJdk } from "../../platform/java-tools.ts";
import { errorMessage } from "../../platform/problem.ts";
import { warn } from "../output.ts";

/** The installed JDK's classes, if there is a JDK and the simulator can start it. */
export function installedLibrary(program: Program): Program["library"] {
  const jdk = findJdk();
  if (typeof jdk === "string") return undefined;
  const without = (reason: string): undefined => {
    warn(`The program runs on the simulator's own small library, not on JDK ${jdk.version}'s. ${reason}`);
  };
  try {
    const file = `${program.mainClass}.class`;
    const { release } = parse(program.classPath.read(file) ?? new Uint8Array(), file);
    if (release > jdk.version) return without(`It was compiled for Java ${release}.`);
    const library = jdkLibrary(jdk.home);
    const trial = new Machine({ ...program, library });
    while (!trial.hasStarted && !trial.outcome) trial.run(1);
    return trial.outcome?.kind === "refused" && !trial.hasStarted ? without(trial.outcome.message) : library;
  } catch (error) {
    return without(errorMessage(error));
  }
}
