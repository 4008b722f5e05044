import { posix } from "node:path";
import { NotModelledError } from "../../lang/exceptions.ts";
import { commandsIn, substitute, type Variables, wordsIn } from "../shell.ts";
import { RunStep } from "./commands.ts";
import type { Instruction } from "./dockerfile.ts";
import { DockerError, type FileEntry, type Files, filesAt, type Image, placed, withFolder } from "./image.ts";

export interface BuildEnvironment {
  /** The build context, or the stage that `--from` names. */
  filesOf(from: string | undefined): Files;
  readonly globalArgs: Variables;
  /** What `--mount=type=cache` keeps from build to build. */
  readonly mounted: Map<string, FileEntry>;
}

export interface Applied {
  readonly changes: Partial<Image>;
  /** What the cache compares, besides the instruction's text. */
  readonly inputs?: string;
  readonly effects?: readonly string[];
}

interface Mount {
  readonly type: "bind" | "cache";
  readonly target: string;
  readonly files: Files;
  readonly isWritable: boolean;
}

/** The meaning of each instruction within one stage. */
export class Stage {
  private args: Variables = {};

  constructor(
    public image: Image,
    private readonly environment: BuildEnvironment,
  ) {}

  apply(instruction: Instruction): Applied {
    const { image } = this;
    const { keyword, text, list } = instruction;
    const command = list ?? ["/bin/sh", "-c", text];
    switch (keyword) {
      case "COPY":
      case "ADD":
        return this.copy(instruction);
      case "RUN":
        return this.run(instruction);
      case "WORKDIR": {
        const workdir = posix.resolve(image.workdir, this.expand(text));
        return { changes: { workdir, files: withFolder(image.files, workdir) } };
      }
      case "USER":
        return { changes: { user: this.expand(text).replace(/:.*/, "") } };
      case "ENV":
        return { changes: { env: { ...image.env, ...assignments(this.expand(text)) } } };
      case "ARG": {
        const declared = text.includes("=") ? assignments(this.expand(text)) : undefined;
        this.args = { ...this.args, ...(declared ?? { [text]: this.environment.globalArgs[text] ?? "" }) };
        return { changes: {} };
      }
      case "ENTRYPOINT":
        return { changes: { entrypoint: command } };
      case "CMD":
        return { changes: { cmd: command } };
      default:
        if (/^(EXPOSE|LABEL|MAINTAINER|VOLUME|HEALTHCHECK|STOPSIGNAL)$/.test(keyword)) return { changes: {} };
        if (keyword === "SHELL" && /\b(ba|a)?sh$/.test(list?.[0] ?? "")) return { changes: {} };
        if (/^(SHELL|ONBUILD)$/.test(keyword)) throw new NotModelledError(keyword);
        throw new DockerError(`unknown instruction: ${keyword}`);
    }
  }

  private copy({ keyword, flags, text, list }: Instruction): Applied {
    const { files, workdir } = this.image;
    const words = (list ?? wordsIn(text)).map((word) => this.expand(word));
    const [sources, destination = ""] = [words.slice(0, -1), words.at(-1)];
    if (sources.length === 0) throw new DockerError(`${keyword} requires at least two arguments.`);
    const from = flags.find(([name]) => name === "from")?.[1];
    const available = this.environment.filesOf(from);
    const matches = sources.flatMap((source) => {
      const path = posix.resolve("/", source);
      const found = filesAt(available, path);
      if (found.length > 0 || source.includes("*")) return found;
      const jar = [...available.keys()].find((each) => available.get(each)?.kind === "application");
      const place = from === undefined ? "the build context" : `the stage ${from}`;
      throw new DockerError(`"${path}" is not found in ${place}.${from && jar ? ` Its jar is ${jar}.` : ""}`);
    });
    const copies = placed(matches, destination, workdir, files);
    const inputs = [...copies].map(([path, { digest }]) => `${path}=${digest}`).join();
    return {
      changes: { files: new Map([...files, ...copies]) },
      inputs,
      effects: copies.size === 0 ? ["no match"] : [],
    };
  }

  private run({ flags, text, list }: Instruction): Applied {
    if (!list && !this.image.tools.includes("sh")) throw new DockerError(`${this.image.base} has no shell.`);
    const { mounted } = this.environment;
    const mounts = flags.filter(([name]) => name === "mount").map(([, value]) => this.mount(this.expand(value)));
    const step = new RunStep(this.image);
    for (const [path, entry] of mounts.flatMap(({ files }) => [...files])) step.files.set(path, entry);
    const variables = { HOME: "/root", ...this.args, ...this.image.env };
    step.runAll(list ? [list] : text.split("\n").flatMap((line) => commandsIn(line, variables)));
    // What lies under a mount is no part of the layer. The innermost mount is the one that has the file.
    for (const { target, files, type, isWritable } of mounts.toSorted((a, b) => b.target.length - a.target.length)) {
      for (const { path, entry } of filesAt(step.files, target)) {
        if (type === "cache") mounted.set(path, entry);
        else if (!isWritable && !files.has(path) && !this.image.files.has(path))
          throw new DockerError(`${path}: Read-only file system`);
        step.files.delete(path);
      }
    }
    const inputs = mounts.flatMap(({ type, files }) => (type === "bind" ? [...files.values()] : []));
    return {
      changes: { ...step.image, files: new Map([...hiddenBy(mounts, this.image.files), ...step.files]) },
      inputs: inputs.map(({ digest }) => digest).join(),
      effects: step.effects,
    };
  }

  private mount(written: string): Mount {
    const options: Variables = Object.fromEntries(written.split(",").map((option) => option.split("=")));
    const { type = "bind", from } = options;
    const place = options.target ?? options.dst ?? options.destination;
    if (place === undefined || (type !== "bind" && type !== "cache")) throw new NotModelledError(`--mount=${written}`);
    const target = posix.resolve(this.image.workdir, place);
    const [available, source] =
      type === "cache"
        ? [this.environment.mounted, target]
        : [this.environment.filesOf(from), posix.resolve("/", options.source ?? options.src ?? "")];
    const files = filesAt(available, source).map(
      ({ isInFolder, relative, entry }) => [isInFolder ? posix.join(target, relative) : target, entry] as const,
    );
    return { type, target, files: new Map(files), isWritable: "rw" in options || "readwrite" in options };
  }

  private expand(text: string): string {
    return substitute(text, { ...this.args, ...this.image.env });
  }
}

/** `A=1 B="2 3"`, or the older `A 1`. */
export function assignments(text: string): Variables {
  const words = wordsIn(text);
  const [first = "", ...rest] = words;
  if (!first.includes("=")) return { [first]: rest.join(" ") };
  const stray = words.find((word) => !word.includes("="));
  if (stray !== undefined) throw new DockerError(`Can't find = in "${stray}". Put a value with spaces in quotes.`);
  return Object.fromEntries(words.map((word) => word.split(/=(.*)/s)));
}

function hiddenBy(mounts: readonly Mount[], files: Files): [string, FileEntry][] {
  return mounts.flatMap(({ target }) => filesAt(files, target)).map(({ path, entry }) => [path, entry]);
}
