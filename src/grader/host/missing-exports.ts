import { posix } from "node:path";
import { parseSync } from "rolldown/utils";
import type { Job } from "../job.ts";
import type { Verdict } from "../verdict.ts";

const SYMPTOM = /TypeError|undefined/;

/**
 * In a worker, importing a name that a file does not export gives `undefined`, and some TypeError follows far away.
 * Where that is the cause of a verdict, this says so instead.
 */
export function blameMissingExport(job: Job, verdict: Verdict): Verdict {
  if (![verdict, ...verdict.checks].some(({ message }) => SYMPTOM.test(message ?? ""))) return verdict;
  const scripts = Object.keys(job.files).filter((path) => path.startsWith(`${job.folder}/`) && path.endsWith(".ts"));
  for (const [target, name] of scripts.flatMap((path) => namesImportedBy(path, job.files[path] ?? ""))) {
    const text = job.files[target];
    if (!target.startsWith(`${job.sourceFolder}/`) || text === undefined || mayExport(target, text, name)) continue;
    const file = target.slice(job.sourceFolder.length + 1);
    const message = `${file} does not export ${name}, which this exercise needs. Keep that name, with \`export\` before it.`;
    return { status: "error", message, checks: [], output: verdict.output };
  }
  return verdict;
}

function namesImportedBy(path: string, text: string): [target: string, name: string][] {
  return parseSync(path, text).module.staticImports.flatMap(({ moduleRequest, entries }) => {
    const target = posix.join(posix.dirname(path), moduleRequest.value);
    const names = entries.flatMap(({ importName, localName, isType }) => {
      if (isType || importName.kind === "Default") return [];
      if (importName.name !== null) return [importName.name];
      const members = text.matchAll(/(?<![\w/.])(\w+)\.([A-Z]\w*)/g);
      return [...members].flatMap(([, owner, member]) => (owner === localName.value && member ? [member] : []));
    });
    return names.map((name): [string, string] => [target, name]);
  });
}

/** A file that does not parse, or that passes on another's exports, gets the benefit of the doubt. */
function mayExport(path: string, text: string, name: string): boolean {
  const { module, errors } = parseSync(path, text);
  const entries = module.staticExports.flatMap(({ entries }) => entries);
  return errors.length > 0 || entries.some(({ exportName }) => exportName.name === name || exportName.kind === "None");
}
