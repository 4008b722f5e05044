import type { SourceLocation } from "../../../trace/location.ts";
import { BuilderException, locatedAt } from "../exceptions.ts";
import { isSimpleValue } from "../executor/type-handlers.ts";
import { isNull, isObjectLiteral } from "../reflection/classes.ts";
import { readProperty } from "../reflection/meta-object.ts";
import { BoundSql, type ParameterMapping, replacePlaceholders } from "./bound-sql.ts";
import { OgnlExpression, type Scope } from "./ognl.ts";
import { type ForEachNode, type IfNode, type SqlNode, type TextNode, trim } from "./sql-node.ts";

/** Writes the SQL for one call of a statement from a mapper file or an annotation. */
export function writeSql(nodes: readonly SqlNode[], parameter: unknown): BoundSql {
  const writer = new SqlWriter(parameter);
  const sql = writer.pieces(nodes).join(" ").trim();
  return new BoundSql(sql, writer.mappings, parameter, writer.bindings);
}

class SqlWriter {
  readonly mappings: ParameterMapping[] = [];
  readonly bindings = new Map<string, unknown>();
  /** Values are read after the loop has ended, so each turn's item gets a name of its own. */
  private loopNames = new Map<string, string>();
  private iterations = 0;

  constructor(private readonly parameter: unknown) {
    this.bindings.set("_parameter", parameter);
  }

  private readonly scope: Scope = (name) => {
    if (this.bindings.has(name)) return this.bindings.get(name);
    if (isNull(this.parameter) || isSimpleValue(this.parameter)) return this.parameter;
    return readProperty(this.parameter, name);
  };

  pieces(nodes: readonly SqlNode[]): string[] {
    return nodes.flatMap((node) => at(node.location, () => this.write(node)));
  }

  private write(node: SqlNode): string[] {
    switch (node.kind) {
      case "text":
        return [this.text(node)];
      case "if":
        return this.holds(node) ? this.pieces(node.children) : [];
      case "choose":
        return this.pieces(node.whens.find((when) => this.holds(when))?.children ?? node.otherwise);
      case "trim":
        // Inside a trim MyBatis puts no space between the pieces.
        return [trim(this.pieces(node.children).join(""), node)];
      case "foreach":
        return this.loop(node);
      case "bind":
        this.bindings.set(node.name, node.value.valueIn(this.scope));
        return [];
    }
  }

  private holds({ test, location }: IfNode): boolean {
    return at(location, () => test.holdsIn(this.scope));
  }

  /** `${…}` is pasted first, so whatever it holds is SQL; then each `#{…}` becomes a `?`. */
  private text({ text, location }: TextNode): string {
    const pasted = text.replace(/\$\{([^}]*)}/g, (_, source: string, offset: number) =>
      at(lineOf(location, text, offset), () => String(new OgnlExpression(source).valueIn(this.scope) ?? "")),
    );
    return replacePlaceholders(pasted, (mapping, offset) => {
      const property = mapping.property.replace(/^[^.]+/, (name) => this.loopNames.get(name) ?? name);
      this.mappings.push({ ...mapping, property, location: lineOf(location, pasted, offset) });
    });
  }

  private loop(node: ForEachNode): string[] {
    const entries = this.entriesOf(node);
    if (entries.length === 0) return [];
    const outerNames = this.loopNames;
    const iterations = entries.map(([index, item]) => {
      this.loopNames = new Map(outerNames);
      this.iterations += 1;
      this.bindForTurn(node.index, index);
      this.bindForTurn(node.item, item);
      return this.pieces(node.children);
    });
    this.loopNames = outerNames;
    for (const name of [node.item, node.index]) this.bindings.delete(name ?? "");
    return [node.open, ...separate(iterations, node.separator), node.close];
  }

  private bindForTurn(name: string | undefined, value: unknown): void {
    if (name === undefined) return;
    const unique = `__frch_${name}_${this.iterations}`;
    this.bindings.set(name, value).set(unique, value);
    this.loopNames.set(name, unique);
  }

  private entriesOf({ collection, nullable }: ForEachNode): [unknown, unknown][] {
    const value = collection.valueIn(this.scope);
    if (Array.isArray(value) || value instanceof Set) return [...[...value].entries()];
    if (value instanceof Map) return [...value];
    if (isObjectLiteral(value)) return Object.entries(value);
    if (value === null && nullable) return [];
    if (value === null) throw new BuilderException(`The expression '${collection.source}' evaluated to a null value.`);
    throw new BuilderException(
      `Error evaluating expression '${collection.source}'.  Return value (${String(value)}) was not iterable.`,
    );
  }
}

/** A turn that writes nothing gets no separator. */
function separate(iterations: readonly string[][], separator: string): string[] {
  let isFirst = true;
  return iterations.flatMap((pieces) => {
    const start = pieces.findIndex((piece) => piece.trim() !== "");
    if (start < 0) return pieces;
    const separated = isFirst ? pieces : pieces.toSpliced(start, 0, separator);
    isFirst = false;
    return separated;
  });
}

function at<Result>(location: SourceLocation | undefined, action: () => Result): Result {
  try {
    return action();
  } catch (thrown) {
    throw locatedAt(thrown, location);
  }
}

function lineOf(start: SourceLocation | undefined, text: string, offset: number): SourceLocation | undefined {
  return start && { file: start.file, line: start.line + text.slice(0, offset).split("\n").length - 1 };
}
