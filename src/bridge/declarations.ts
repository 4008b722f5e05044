/** A place in a Java source by its names, as java/runner's Declaration has them. */
export interface Declaration {
  readonly file: string;
  readonly type: string;
  /** A method, or a constructor by the name of its class. */
  readonly member: string | null;
  /** A parameter of the member, or a field. */
  readonly variable: string | null;
}

const COMMENT_OR_STRING = /\/\/.*|\/\*[\s\S]*?\*\/|"(?:\\.|[^"\\\n])*"/g;
/** What a declared name follows: a type or a modifier, and no keyword that starts an expression. */
const AFTER_TYPE = String.raw`(?<=[\w>\]]\s+)(?<!\b(?:new|return|throw|else)\s+)`;

/**
 * Each name is looked for from the one before it. So a constructor that Lombok writes leads to the field of its
 * parameter's name.
 */
export function lineOf({ type, member, variable }: Declaration, source: string): number {
  const code = source.replace(COMMENT_OR_STRING, (text) => text.replace(/./g, " "));
  const patterns = [
    String.raw`(?<=\b(?:class|record|interface|enum)\s+)${literal(type)}\b`,
    member && String.raw`(?:${AFTER_TYPE}|(?<=[{};)]\s*))${literal(member)}\s*\(`,
    variable && String.raw`${AFTER_TYPE}${literal(variable)}\s*[,);=]`,
  ];
  let offset = 0;
  for (const pattern of patterns) {
    if (!pattern) continue;
    const search = new RegExp(pattern, "g");
    search.lastIndex = offset;
    offset = search.exec(code)?.index ?? offset;
  }
  return code.slice(0, offset).split("\n").length;
}

function literal(name: string): string {
  return name.replaceAll("$", "\\$");
}
