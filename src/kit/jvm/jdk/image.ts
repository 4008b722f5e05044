import { closeSync, openSync, readSync } from "node:fs";
import { ByteReader, malformed } from "../classfile/bytes.ts";

const MAGIC = 0xcafedada;
const VERSION = 0x10000;
const HEADER_BYTES = 28;
const HASH_MULTIPLIER = 0x01000193;
/** The kinds of attribute in a location. The first four are offsets of strings. */
const [MODULE, PARENT, BASE, EXTENSION, OFFSET, COMPRESSED_SIZE, SIZE] = [1, 2, 3, 4, 5, 6, 7];

/** A JDK's lib/modules, in the jimage format: a perfect hash table of names, and then each file's bytes. */
export class Image {
  private readonly index: Buffer;
  private readonly tableLength: number;
  private readonly locations: number;
  private readonly strings: number;

  constructor(private readonly path: string) {
    const header = this.bytesAt(0, HEADER_BYTES);
    if (header.readUInt32LE(0) !== MAGIC || header.readUInt32LE(4) !== VERSION) {
      malformed(`${path} is not a little-endian jimage of version 1.0`);
    }
    this.tableLength = header.readUInt32LE(16);
    this.locations = HEADER_BYTES + 8 * this.tableLength;
    this.strings = this.locations + header.readUInt32LE(20);
    this.index = this.bytesAt(0, this.strings + header.readUInt32LE(24));
  }

  /** A file by its path from the root of the packages, in whichever module has it. */
  find(name: string): { module: string; bytes: Buffer } | undefined {
    const owners = this.read("packages", name.slice(0, Math.max(0, name.lastIndexOf("/"))).replaceAll("/", "."));
    // Each entry is two numbers: whether the module's package is empty, and the module's name.
    for (let at = 0; owners && at < owners.length; at += 8) {
      const module = this.stringAt(owners.readUInt32LE(at + 4));
      const bytes = this.read(module, name);
      if (bytes) return { module, bytes };
    }
    return undefined;
  }

  read(module: string, name: string): Buffer | undefined {
    const path = `/${module}/${name}`;
    const redirect = this.index.readInt32LE(HEADER_BYTES + 4 * this.bucket(path, HASH_MULTIPLIER));
    if (redirect === 0) return undefined;
    const slot = redirect < 0 ? -1 - redirect : this.bucket(path, redirect);
    const location = this.locationAt(this.index.readUInt32LE(HEADER_BYTES + 4 * (this.tableLength + slot)));
    const part = (kind: number, before: string, after = ""): string => {
      const text = this.stringAt(location[kind] ?? 0);
      return text && before + text + after;
    };
    // A name that is not in the table hashes to some other file's place.
    if (part(MODULE, "/", "/") + part(PARENT, "", "/") + part(BASE, "") + part(EXTENSION, ".") !== path)
      return undefined;
    if (location[COMPRESSED_SIZE]) malformed(`${this.path} is compressed`);
    return this.bytesAt(this.index.length + (location[OFFSET] ?? 0), location[SIZE] ?? 0);
  }

  private bucket(path: string, seed: number): number {
    let hash = seed;
    for (const byte of Buffer.from(path)) hash = Math.imul(hash, HASH_MULTIPLIER) ^ byte;
    return (hash & 0x7fffffff) % this.tableLength;
  }

  private locationAt(offset: number): number[] {
    const reader = new ByteReader(this.index.subarray(this.locations + offset), this.path);
    const location: number[] = [];
    for (let head = reader.u1(); head >> 3 !== 0; head = reader.u1()) {
      location[head >> 3] = reader.slice((head & 7) + 1).reduce((value, byte) => value * 256 + byte, 0);
    }
    return location;
  }

  private stringAt(offset: number): string {
    const start = this.strings + offset;
    return this.index.toString("utf8", start, this.index.indexOf(0, start));
  }

  private bytesAt(position: number, length: number): Buffer {
    const bytes = Buffer.alloc(length);
    const file = openSync(this.path, "r");
    try {
      if (readSync(file, bytes, 0, length, position) < length) malformed(`${this.path} is truncated`);
    } finally {
      closeSync(file);
    }
    return bytes;
  }
}
