import { parseSync } from "rolldown/utils";
import { type Job, sourcesOf } from "../job.ts";
import type { Finding } from "../verdict.ts";

const UNRESOLVED = /Cannot find module "(.+)"/;
const UNDEFINED_NAME = /^ReferenceError: (\w+) is not defined$/;

/** Finds, in the learner's files, the cause and the line of a failure to load them. */
export function explainLoadFailure(job: Job, finding: Finding): Finding {
  const scripts = sourcesOf(job).filter(([file]) => /\.[jt]s$/.test(file));
  const syntaxError = scripts.map(([file, text]) => firstSyntaxError(file, text)).find(Boolean);
  if (syntaxError) return syntaxError;

  const missingImport = unimportedAnnotation(finding, scripts);
  if (missingImport) return missingImport;

  const specifier = UNRESOLVED.exec(finding.message)?.[1];
  for (const [file, text] of specifier === undefined ? [] : scripts) {
    const index = text
      .split("\n")
      .findIndex((line) => line.includes(`"${specifier}"`) || line.includes(`'${specifier}'`));
    if (index < 0) continue;
    const message = `Cannot find "${specifier}". An exercise can import its own files ("./Name.ts") and the kit.`;
    return { message, location: { file, line: index + 1 } };
  }
  return finding;
}

/** The frame of a decorator lies in generated code, so its line number is not the annotation's. */
function unimportedAnnotation(finding: Finding, scripts: readonly (readonly [string, string])[]): Finding | undefined {
  const name = UNDEFINED_NAME.exec(finding.message)?.[1];
  const [file, text] = scripts.find(([path]) => path === finding.location?.file) ?? [];
  if (name === undefined || file === undefined || text === undefined) return undefined;
  const use = new RegExp(`@${name}\\b`);
  const index = text.split("\n").findIndex((line) => use.test(line) && !/^\s*(\/\/|\/?\*)/.test(line));
  if (index < 0) return undefined;
  const message = `${finding.message}\nCheck the spelling of @${name}, and add it to an import at the top of the file.`;
  return { message, location: { file, line: index + 1 } };
}

function firstSyntaxError(file: string, text: string): Finding | undefined {
  const [error] = parseSync(file, text, { sourceType: "module", showSemanticErrors: true }).errors;
  if (!error) return undefined;
  const linesBefore = text.slice(0, Math.max(0, ...error.labels.map(({ start }) => start))).split("\n");
  return {
    message: [`Syntax error: ${error.message}`, error.helpMessage].filter(Boolean).join("\n"),
    location: { file, line: linesBefore.length, column: (linesBefore.at(-1)?.length ?? 0) + 1 },
  };
}
