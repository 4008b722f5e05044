import type { ESTree } from "rolldown/utils";
import type { Use } from "../../../trace/probe.ts";

type Node = ESTree.Node;

/** The names in scope. A `let` or `var` maps to the object that stands for its block; any other name to undefined. */
export type Scope = ReadonlyMap<string, string | undefined>;

/** An expression such as `this.carts[user].items`, which can be evaluated a second time without effect. */
export interface Path {
  readonly code: string;
  /** The source of a `Use` for each variable and property on the way. */
  readonly uses: readonly string[];
}

/** @param kind what is done to the last link; the links before it are read */
export function pathOf(node: Node, kind: Use[0], scope: Scope): Path | undefined {
  switch (node.type) {
    case "ThisExpression":
      return { code: "this", uses: [] };
    case "Literal":
      return { code: JSON.stringify(String(node.value)), uses: [] };
    case "TSNonNullExpression":
    case "TSAsExpression":
    case "ParenthesizedExpression":
    case "ChainExpression":
      return pathOf(node.expression, kind, scope);
    case "Identifier": {
      const block = scope.get(node.name);
      const use = useOf(kind === "write" ? kind : "read", block, JSON.stringify(node.name), "");
      return { code: node.name, uses: block === undefined ? [] : [use] };
    }
    case "MemberExpression":
      return memberPath(node, kind, scope);
    default:
      return undefined;
  }
}

function memberPath(node: ESTree.MemberExpression, kind: Use[0], scope: Scope): Path | undefined {
  const owner = pathOf(node.object, "read", scope);
  if (owner === undefined) return undefined;
  const { property } = node;
  if (node.computed) {
    const key = pathOf(property, "read", scope);
    if (key === undefined) return undefined;
    const use = useOf(kind, owner.code, key.code, owner.code);
    return { code: `${owner.code}?.[${key.code}]`, uses: [...owner.uses, ...key.uses, use] };
  }
  if (!("name" in property)) return undefined;
  const name = property.type === "PrivateIdentifier" ? `#${property.name}` : property.name;
  const use = useOf(kind, owner.code, JSON.stringify(name), owner.code);
  return { code: `${owner.code}?.${name}`, uses: [...owner.uses, use] };
}

function useOf(kind: Use[0], owner: string | undefined, key: string, ownerName: string): string {
  const shown = ownerName.replaceAll("?.[", "[").replaceAll("?.", ".");
  return `["${kind}", ${owner}, ${key}, ${JSON.stringify(shown)}]`;
}
