import { type ByteReader, malformed } from "./bytes.ts";
import { checkFieldType, methodType } from "./descriptors.ts";

/** A symbolic reference: only names, until resolution finds what they stand for. */
export interface MemberReference {
  readonly owner: string;
  readonly name: string;
  readonly descriptor: string;
}

export type Constant =
  | { readonly tag: "number"; readonly kind: "I" | "J" | "F" | "D"; readonly value: number | bigint }
  | { readonly tag: "string"; readonly text: string }
  | { readonly tag: "class"; readonly name: string }
  | ({ readonly tag: "field" | "method" } & MemberReference)
  | { readonly tag: "handle"; readonly referenceKind: number; readonly member: MemberReference }
  | { readonly tag: "methodType"; readonly descriptor: string }
  | { readonly tag: "dynamic" | "callSite"; readonly bootstrap: number; name: string; descriptor: string };

type Entry =
  | Extract<Constant, { tag: "number" }>
  | { readonly tag: "utf8"; readonly text: string }
  | { readonly tag: LinkTag; readonly first: number; readonly second: number };

type LinkTag = Exclude<Constant["tag"], "number"> | "nameAndType" | "module";

const ONE_INDEX: Readonly<Record<number, LinkTag>> = {
  7: "class",
  8: "string",
  16: "methodType",
  19: "module",
  20: "module",
};
const TWO_INDEXES: Readonly<Record<number, LinkTag>> = {
  9: "field",
  10: "method",
  11: "method",
  12: "nameAndType",
  17: "dynamic",
  18: "callSite",
};

export class ConstantPool {
  private readonly entries: (Entry | undefined)[] = [undefined];

  constructor(reader: ByteReader) {
    const count = reader.u2();
    while (this.entries.length < count) {
      const entry = readEntry(reader);
      this.entries.push(entry);
      if (entry.tag === "number" && (entry.kind === "J" || entry.kind === "D")) this.entries.push(undefined);
    }
  }

  text(index: number): string {
    const entry = this.entries[index];
    return entry?.tag === "utf8" ? entry.text : malformed(`constant #${index} should be text`);
  }

  className(index: number): string {
    const name = this.text(this.link(index, "class").first);
    checkFieldType(name.startsWith("[") ? name : `L${name};`);
    return name;
  }

  constant(index: number): Constant {
    const entry = this.entries[index];
    switch (entry?.tag) {
      case "number":
        return entry;
      case "string":
        return { tag: "string", text: this.text(entry.first) };
      case "class":
        return { tag: "class", name: this.className(index) };
      case "field":
      case "method":
        return { tag: entry.tag, ...this.member(index) };
      case "handle":
        return { tag: "handle", referenceKind: entry.first, member: this.member(entry.second) };
      case "methodType":
        methodType(this.text(entry.first));
        return { tag: "methodType", descriptor: this.text(entry.first) };
      case "dynamic":
      case "callSite":
        return { tag: entry.tag, bootstrap: entry.first, ...this.nameAndType(entry.second, entry.tag === "callSite") };
      default:
        return malformed(`constant #${index} is not one that code can use`);
    }
  }

  private member(index: number): MemberReference {
    const isMethod = this.entries[index]?.tag === "method";
    const { first, second } = this.link(index, isMethod ? "method" : "field");
    return { owner: this.className(first), ...this.nameAndType(second, isMethod) };
  }

  nameAndType(index: number, isMethod: boolean): { name: string; descriptor: string } {
    const { first, second } = this.link(index, "nameAndType");
    const descriptor = this.text(second);
    if (isMethod) methodType(descriptor);
    else checkFieldType(descriptor);
    return { name: this.text(first), descriptor };
  }

  private link(index: number, tag: LinkTag): { first: number; second: number } {
    const entry = this.entries[index];
    return entry?.tag === tag ? entry : malformed(`constant #${index} should be a ${tag} entry`);
  }
}

function readEntry(reader: ByteReader): Entry {
  const code = reader.u1();
  switch (code) {
    case 1:
      return { tag: "utf8", text: decodeModifiedUtf8(reader.slice(reader.u2())) };
    case 3:
      return { tag: "number", kind: "I", value: reader.s4() };
    case 4:
      return { tag: "number", kind: "F", value: reader.float() };
    case 5:
      return { tag: "number", kind: "J", value: reader.long() };
    case 6:
      return { tag: "number", kind: "D", value: reader.double() };
    case 15:
      return { tag: "handle", first: reader.u1(), second: reader.u2() };
  }
  const single = ONE_INDEX[code];
  if (single) return { tag: single, first: reader.u2(), second: 0 };
  const tag = TWO_INDEXES[code] ?? malformed(`the constant pool has an entry with the unknown tag ${code}`);
  return { tag, first: reader.u2(), second: reader.u2() };
}

/** Class files encode each UTF-16 unit on its own, in one to three bytes. */
function decodeModifiedUtf8(bytes: Uint8Array): string {
  let text = "";
  let at = 0;
  const continuation = (): number => {
    const byte = bytes[at++] ?? 0;
    return byte >> 6 === 0b10 ? byte & 0x3f : malformed("the constant pool has text that is not UTF-8");
  };
  while (at < bytes.length) {
    const lead = bytes[at++] ?? 0;
    if (lead > 0 && lead < 0x80) text += String.fromCharCode(lead);
    else if (lead >> 5 === 0b110) text += String.fromCharCode(((lead & 0x1f) << 6) | continuation());
    else if (lead >> 4 === 0b1110) text += String.fromCharCode((lead << 12) | (continuation() << 6) | continuation());
    else malformed("the constant pool has text that is not UTF-8");
  }
  return text;
}
