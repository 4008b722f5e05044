import { posix, win32 } from "node:path";
import { requireDependency } from "./package.ts";

export interface Editor {
  readonly name: string;
  readonly command: string;
  readonly args: readonly string[];
  /** Any editor not known to have a window is given the terminal. */
  readonly hasWindow: boolean;
}

/** All that the choice asks of the computer. */
export interface Machine {
  readonly platform: NodeJS.Platform;
  readonly env: NodeJS.ProcessEnv;
  /** The file that a command's name or path means, if there is one. */
  findProgram(command: string): string | undefined;
  /** On macOS the paths of all running programs; elsewhere the command of a running editor. */
  running(): readonly string[];
}

const WITH_WINDOW =
  /^(antigravity|atom|bbedit|brackets|clion|code|codium|cursor|electron|fleet|gedit|gnome-text-editor|goland|gvim|idea|kate|mate|mvim|notepad|(xdg-)?open$|phpstorm|pycharm|rider|rubymine|subl|trae|vscodium|webstorm|windsurf|zed)/i;
const MAC_EDITOR =
  /^(\/(?:.*?\/)?(?:Visual Studio Code|VSCodium|Cursor|Windsurf|Trae|Antigravity|Zed|Sublime Text|IntelliJ IDEA|WebStorm|PhpStorm|PyCharm|GoLand|CLion|Rider|RubyMine|BBEdit|MacVim)(?: [^/]*)?\.app)\/Contents\/MacOS\/[^/]+$/;

/** $VISUAL or $EDITOR; else an editor that is running; else one that is installed. */
export function pickEditor(machine: Machine): Editor | undefined {
  const { platform, env } = machine;
  const setting = env.VISUAL?.trim() || env.EDITOR?.trim();
  if (setting) return editorOf(wordsOf(setting, machine), platform);

  const running = machine.running();
  const application = platform === "darwin" ? macEditor(running) : undefined;
  if (application) return application;
  const lastResorts = platform === "win32" ? ["code", "notepad"] : ["nano", "vim", "vi"];
  const command = [...(platform === "darwin" ? [] : running), ...lastResorts].find((name) => machine.findProgram(name));
  return command === undefined ? undefined : editorOf([command], platform);
}

function editorOf([command, ...args]: readonly string[], platform: NodeJS.Platform): Editor | undefined {
  if (command === undefined) return undefined;
  const name = (platform === "win32" ? win32 : posix).basename(command);
  return { name, command, args, hasWindow: WITH_WINDOW.test(name) };
}

/** A Mac has `code` and its like on the PATH only if the learner has put them there, but `open` reaches any application. */
function macEditor(programs: readonly string[]): Editor | undefined {
  const outermost = programs.filter((path) => path.indexOf(".app/") === path.lastIndexOf(".app/"));
  const application = outermost.map((path) => MAC_EDITOR.exec(path)?.[1]).find(Boolean);
  if (application === undefined) return undefined;
  return { name: posix.basename(application, ".app"), command: "open", args: ["-a", application], hasWindow: true };
}

/** A setting is a command and its options. A path with spaces is often left without quotes. */
function wordsOf(setting: string, machine: Machine): string[] {
  const ends = [...setting.matchAll(/ |$/g)].map(({ index }) => index).reverse();
  const end = ends.find((index) => machine.findProgram(setting.slice(0, index))) ?? 0;
  return [...(end === 0 ? [] : [setting.slice(0, end)]), ...split(setting.slice(end), machine)];
}

function split(text: string, { platform, env }: Machine): string[] {
  if (platform === "win32") {
    // A backslash escapes nothing there. Single quotes are how Git's guides write an editor's path.
    const words = text.match(/'[^']*'|(?:"[^"]*"|[^\s"])+/g) ?? [];
    return words.map((word) => word.replace(/^'(.*)'$/, "$1").replaceAll('"', ""));
  }
  const { parse }: typeof import("shell-quote") = requireDependency("shell-quote");
  return parse(text, env)
    .flatMap((word) => (typeof word === "string" ? word : "pattern" in word ? word.pattern : []))
    .map((word) => word.replace(/^~(?=\/)/, () => env.HOME ?? "~"));
}
