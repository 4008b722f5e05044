import { readFileSync } from "node:fs";

/** A file that the Java scenarios were configured by, as the kit's application.yml. */
export function configuredBy(name: string): { files: Record<string, string> } {
  const text = readFileSync(
    new URL(`../../../java/reference/cloud/src/main/resources/${name}`, import.meta.url),
    "utf8",
  );
  return { files: { "application.yml": text } };
}
