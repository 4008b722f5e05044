import { posix } from "node:path";
import { emit } from "../../../../trace/recorder.ts";
import { asList } from "../annotations/define.ts";
import { declaredAnnotations } from "../annotations/lookup.ts";
import type { Class } from "../annotations/reflection.ts";
import { loadedClasses, locationOf } from "../annotations/store.ts";
import { Component } from "../beans/annotations.ts";
import { AutoConfiguration } from "../boot/annotations.ts";
import { ComponentScan } from "./annotations.ts";

/** Whether a scan that reaches this class makes a bean of it. Boot's scan leaves auto-configurations alone. */
export function isScannable(type: Class): boolean {
  return declaredAnnotations(Component, type).length > 0 && declaredAnnotations(AutoConfiguration, type).length === 0;
}

/** The folder of the class's file, with dots: "shop.orders". Undefined for a class that is not the learner's. */
export function packageOf(type: Class): string | undefined {
  const file = locationOf(type)?.file;
  if (file === undefined) return undefined;
  return file.includes("/") ? posix.dirname(file).replaceAll("/", ".") : "";
}

export function qualifiedName(type: Class): string {
  return [packageOf(type), type.name].filter(Boolean).join(".");
}

/** The components that a class's `@ComponentScan` finds among the imported files, in the order of their names. */
export function scan(configuration: Class, context: number): Class[] {
  const packages = declaredAnnotations(ComponentScan, configuration).flatMap(({ value, basePackages }) => {
    // Spring drops an empty name, so it does not stand for every package.
    const named = asList(basePackages ?? value).filter((name) => name !== "");
    return named.length > 0 ? named : asList(packageOf(configuration));
  });
  if (packages.length === 0) return [];

  const found: Class[] = [];
  const outside: { name: string; package: string }[] = [];
  for (const type of loadedClasses().filter(isScannable)) {
    const home = packageOf(type);
    if (home === undefined || type === configuration) continue;
    if (packages.some((base) => base === "" || `${home}.`.startsWith(`${base}.`))) found.push(type);
    else outside.push({ name: type.name, package: home });
  }
  emit({ type: "scan", context, packages, outside });
  return found.sort((one, other) => (qualifiedName(one) < qualifiedName(other) ? -1 : 1));
}
