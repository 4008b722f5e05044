import { type ESTree, parseSync } from "rolldown/utils";
import { PROBE, type Use } from "../../../trace/probe.ts";
import { pathOf, type Scope } from "./uses.ts";

type Node = ESTree.Node;

/** Properties of a node under which nothing is evaluated as a plain value. */
const NEVER_A_VALUE = new Set([
  "id",
  "params",
  "param",
  "label",
  "tag",
  "meta",
  "decorators",
  "specifiers",
  "exported",
]);
/** The nodes of TypeScript's own that hold running code. The rest are types. */
const TYPED_VALUES = new Set(["TSAsExpression", "TSNonNullExpression", "TSSatisfiesExpression"]);

/**
 * Wraps each use of a variable or property in a call of the probe: `count += 1` becomes `$probe(count += 1, …)`. Nothing
 * is removed and no line moves. A file that does not parse is left for the compiler to explain.
 */
export function insertProbes(file: string, source: string): string {
  const { program, errors } = parseSync(file, source);
  if (errors.length > 0) return source;
  const writer = new ProbeWriter(file, source);
  writer.visit(program, new Map());
  return writer.finish();
}

/** Copies the source from left to right, and adds to it on the way. */
class ProbeWriter {
  private output = "";
  private copied = 0;

  constructor(
    private readonly file: string,
    private readonly source: string,
  ) {}

  finish(): string {
    return this.output + this.source.slice(this.copied);
  }

  visit(node: Node, outer: Scope): void {
    if (node.type.startsWith("TS") && !TYPED_VALUES.has(node.type)) return;
    const scope = this.enter(node, outer);
    const [target, kind] = targetOf(node);
    const uses = pathOf(target, kind, scope)?.uses;
    const rest = valuesIn(node).filter((child) => uses === undefined || (target !== node && child !== target));
    const isProbed = uses !== undefined && uses.length > 0;
    if (isProbed) this.insert(node.start, ` ${PROBE}(`);
    for (const child of rest) {
      if (node.type === "Property" && node.shorthand) this.insert(child.start, `${namesIn(node.key)}: `);
      if (child === target || continuesChain(node, child)) this.visitInside(child, scope);
      else this.visit(child, scope);
    }
    if (isProbed) this.insert(node.end, `, ${JSON.stringify(this.file)}, ${this.lineOf(node)}, ${uses.join(", ")})`);
  }

  /** For a node that a call around it would break: the target of an assignment, a method, a link of `a?.b().c`. */
  private visitInside(node: Node, scope: Scope): void {
    if (node.type.endsWith("Pattern")) return;
    for (const child of valuesIn(node)) {
      if (TYPED_VALUES.has(node.type) || continuesChain(node, child)) this.visitInside(child, scope);
      else this.visit(child, scope);
    }
  }

  /** A block that declares a `let` or `var` gets an object of its own, which is new each time that the block runs. */
  private enter(node: Node, outer: Scope): Scope {
    const scope = new Map(outer);
    const isBlock = node.type === "Program" || node.type === "BlockStatement";
    const block = `$block${node.start}${node.type}`;
    let isNeeded = false;
    for (const { name, mutable } of declaredBy(node)) {
      scope.set(name, isBlock && mutable ? block : undefined);
      isNeeded ||= isBlock && mutable;
    }
    if (isNeeded) this.insert(node.type === "Program" ? 0 : node.start + 1, `const ${block} = {};`);
    return scope;
  }

  private insert(position: number, text: string): void {
    this.output += this.source.slice(this.copied, position) + text;
    this.copied = position;
  }

  private lineOf(node: Node): number {
    return this.source.slice(0, node.start).split("\n").length;
  }
}

function targetOf(node: Node): [Node, Use[0]] {
  if (node.type === "AssignmentExpression") return [node.left, "write"];
  if (node.type === "UpdateExpression") return [node.argument, "write"];
  if (node.type === "UnaryExpression" && node.operator === "delete") return [node.argument, "write"];
  if (node.type === "CallExpression") return [node.callee, "call"];
  return [node, "read"];
}

function continuesChain(parent: Node, child: Node): boolean {
  if (parent.type === "ChainExpression") return false;
  return innerLink(parent) === child && hasOptionalLink(child);
}

function hasOptionalLink(node: Node | undefined): boolean {
  return node !== undefined && (("optional" in node && node.optional === true) || hasOptionalLink(innerLink(node)));
}

function innerLink(node: Node): Node | undefined {
  if (node.type === "MemberExpression") return node.object;
  if (node.type === "CallExpression") return node.callee;
  return node.type === "TSNonNullExpression" ? node.expression : undefined;
}

/** The children that may hold running code, in the order of the source. */
function valuesIn(node: Node): Node[] {
  const isName = (key: string): boolean => ["key", "property"].includes(key) && !("computed" in node && node.computed);
  const isFixed = (key: string): boolean =>
    (node.type === "NewExpression" && key === "callee") || (node.type.startsWith("For") && key === "left");
  return Object.entries(node)
    .filter(([key]) => !NEVER_A_VALUE.has(key) && !isName(key) && !isFixed(key))
    .flatMap(([, value]): unknown => value)
    .filter(isNode)
    .sort((one, other) => one.start - other.start);
}

/** The names that are declared directly in a block, or in the head of a function, loop or `catch`. */
function declaredBy(node: Node): { name: string; mutable: boolean }[] {
  const heads: unknown[] = [
    ...("params" in node && Array.isArray(node.params) ? node.params : []),
    "param" in node && node.param,
  ];
  const fixed = heads.filter(isNode).flatMap(namesIn);
  const inside = Object.values(node)
    .flat()
    .filter(isNode)
    .map((child) => (child.type === "ExportNamedDeclaration" ? (child.declaration ?? child) : child));
  const variables = inside.flatMap((child) =>
    child.type === "VariableDeclaration" && node.type !== "ExportNamedDeclaration"
      ? child.declarations.flatMap(({ id }) => namesIn(id)).map((name) => ({ name, mutable: child.kind !== "const" }))
      : [],
  );
  return [...fixed.map((name) => ({ name, mutable: false })), ...variables];
}

function namesIn(pattern: Node): string[] {
  if (pattern.type === "Identifier") return [pattern.name];
  if (pattern.type === "AssignmentPattern") return namesIn(pattern.left);
  return valuesIn(pattern).flatMap(namesIn);
}

function isNode(value: unknown): value is Node {
  return typeof value === "object" && value !== null && "type" in value && "start" in value;
}
