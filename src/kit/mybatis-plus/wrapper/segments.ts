/** SQL that is written when it is first needed: only then do a wrapper's values get their parameter names. */
export type Segment = string | (() => string);

const AND = Symbol("AND");
const OR = Symbol("OR");

type Part = Segment | typeof AND | typeof OR;

export function write(part: Part): string {
  if (typeof part === "symbol") return part === AND ? "AND" : "OR";
  return typeof part === "string" ? part : part();
}

/** A list of parts whose text is kept until the list changes. */
class Clause {
  protected parts: Part[] = [];
  private text: string | undefined;

  constructor(
    private readonly open: string,
    private readonly separator: string,
    private readonly close = "",
  ) {}

  isEmpty(): boolean {
    return this.parts.length === 0;
  }

  add(...parts: Part[]): void {
    this.parts.push(...parts);
    this.text = undefined;
  }

  getSql(): string {
    this.text ??= this.isEmpty() ? "" : this.open + this.parts.map(write).join(this.separator) + this.close;
    return this.text;
  }
}

/** The conditions are a flat list, joined by AND unless `or()` came last. SQL's precedence does the rest. */
class Conditions extends Clause {
  private negateNext = false;

  constructor() {
    super("(", " ", ")");
  }

  /** A connective at the start is dropped, and of two in a row the later wins. */
  connect(connective: "AND" | "OR"): void {
    if (this.isEmpty()) return;
    this.dropConnective();
    this.add(connective === "AND" ? AND : OR);
  }

  negate(): void {
    this.negateNext = true;
  }

  addCondition(...segments: Segment[]): void {
    if (!this.isEmpty() && !this.endsInConnective()) this.add(AND);
    if (this.negateNext) this.add("NOT");
    this.negateNext = false;
    this.add(...segments);
  }

  /** Reading the SQL drops a trailing `or()` for good. */
  override getSql(): string {
    this.dropConnective();
    return super.getSql();
  }

  private endsInConnective(): boolean {
    return typeof this.parts.at(-1) === "symbol";
  }

  private dropConnective(): void {
    if (this.endsInConnective()) this.parts.pop();
  }
}

/** Everything of a wrapper that follows WHERE. */
export class MergeSegments {
  readonly normal = new Conditions();
  readonly groupBy = new Clause(" GROUP BY ", ",");
  readonly having = new Clause(" HAVING ", " AND ");
  readonly orderBy = new Clause(" ORDER BY ", ",");

  /** A HAVING on its own is lost, as in Java. */
  getSqlSegment(): string {
    if (this.normal.isEmpty() && this.groupBy.isEmpty() && this.orderBy.isEmpty()) return "";
    return this.normal.getSql() + this.groupBy.getSql() + this.having.getSql() + this.orderBy.getSql();
  }
}
