// Each system's decisions are pure functions, so all of them are tested on any system.
import { describe, expect, test } from "vitest";
import { sqliteMajor } from "../../bin/sqlite-driver.js";
import { headerSettings, toolsFor } from "../../scripts/compiling.js";
import { type Machine, pickEditor } from "../../src/platform/editor-choice.ts";
import { launchFor } from "../../src/platform/editor-launch.ts";
import { killFor, programCandidates } from "../../src/platform/processes.ts";
import { scratchPlaces } from "../../src/platform/scratch.ts";
import { curlFor } from "../../src/serve/curl.ts";

const CODE = "C:\\Users\\张 三\\VS Code\\bin\\code.cmd";
const NOTEPAD = "C:\\Windows\\notepad.exe";
const PLUS = "C:\\Program Files (x86)\\Notepad++\\notepad++.exe";
const SYSTEMS = {
  win32: { PATH: "C:\\Windows;C:\\Users\\张 三\\VS Code\\bin", files: [CODE.slice(0, -4), CODE, NOTEPAD, PLUS] },
  darwin: { PATH: "/usr/bin", files: ["/usr/bin/nano", "/usr/bin/open"] },
  linux: { PATH: "/usr/bin", files: ["/usr/bin/vim", "/usr/bin/code", "/opt/my editor/run"] },
};

function machine(platform: keyof typeof SYSTEMS, settings = {}, running: string[] = []): Machine {
  const { PATH, files } = SYSTEMS[platform];
  const env = { PATH, HOME: "/home/ada", ...settings };
  const findProgram = (command: string) =>
    programCandidates(command, platform, env).find((path) => files.includes(path));
  return { platform, env, findProgram, running: () => running };
}

describe("the editor", () => {
  test.each([
    ["win32", "code --reuse-window", ["code", "--reuse-window"], true],
    ["win32", `"${PLUS}" -multiInst -nosession`, [PLUS, "-multiInst", "-nosession"], true],
    ["win32", `'${PLUS}' -multiInst`, [PLUS, "-multiInst"], true],
    ["win32", `${PLUS} -multiInst`, [PLUS, "-multiInst"], true],
    ["win32", 'vim -u "C:\\my $files\\vimrc"', ["vim", "-u", "C:\\my $files\\vimrc"], false],
    ["darwin", "open -t", ["open", "-t"], true],
    ["linux", "/opt/my editor/run", ["/opt/my editor/run"], false],
    ["linux", "vim -c 'set number' -u ~/vimrc", ["vim", "-c", "set number", "-u", "/home/ada/vimrc"], false],
    ["linux", "$HOME/bin/openvi --only=*.ts", ["/home/ada/bin/openvi", "--only=*.ts"], false],
  ] as const)("on %s, $EDITOR can be %s", (platform, EDITOR, [command, ...args], hasWindow) => {
    expect(pickEditor(machine(platform, { EDITOR }))).toMatchObject({ command, args, hasWindow });
  });

  test("is $VISUAL, else $EDITOR, else one that runs and can be started, else one that is installed", () => {
    const commandOn = (...args: Parameters<typeof machine>) => pickEditor(machine(...args))?.command;
    expect(commandOn("linux", { VISUAL: "emacs", EDITOR: "ed" }, ["code"])).toBe("emacs");
    expect(commandOn("linux", { VISUAL: " ", EDITOR: "ed" }, ["code"])).toBe("ed");
    expect(commandOn("linux", {}, ["code"])).toBe("code");
    expect(commandOn("linux", {}, ["zed"])).toBe("vim");
    expect(commandOn("linux", { PATH: "" })).toBeUndefined();
    expect(commandOn("win32", {}, [PLUS])).toBe(PLUS);
    expect(commandOn("win32")).toBe("code");
    expect(commandOn("win32", { PATH: "C:\\Windows" })).toBe("notepad");
    expect(commandOn("darwin", {}, ["/Applications/Safari.app/Contents/MacOS/Safari"])).toBe("nano");
  });

  test.each([
    ["/Applications/Visual Studio Code.app", "Electron"],
    ["/Users/ada/Downloads/Visual Studio Code - Insiders.app", "Code - Insiders"],
    ["/Applications/IntelliJ IDEA CE.app", "idea"],
  ])("on macOS, is %s while that runs, with no command of its own on the PATH", (application, program) => {
    const helper = "/Applications/Cursor.app/Contents/Frameworks/Cursor Helper.app/Contents/MacOS/Cursor Helper";
    const mac = machine("darwin", {}, ["-zsh", helper, `${application}/Contents/MacOS/${program}`]);
    expect(launchFor(pickEditor(mac), "/work/a.ts", mac)).toMatchObject({
      command: "/usr/bin/open",
      args: ["-a", application, "/work/a.ts"],
    });
  });

  test("on Windows, a batch file gets its options and the file, and cmd reads neither", () => {
    const windows = machine("win32", { EDITOR: "code -r" });
    const file = "C:\\R&D\\100%PATH%\\a.ts";
    expect(launchFor(pickEditor(windows), file, windows)).toMatchObject({
      command: "cmd.exe",
      args: ["/d", "/v:off", "/s", "/c", '""%LEARN_WORD_0%" "%LEARN_WORD_1%" "%LEARN_WORD_2%""'],
      options: { windowsVerbatimArguments: true, env: { LEARN_WORD_0: CODE, LEARN_WORD_1: "-r", LEARN_WORD_2: file } },
    });
  });

  test("on Windows, Notepad is shown, shares no stream and outlives the course", () => {
    const windows = machine("win32", { EDITOR: "notepad" });
    expect(launchFor(pickEditor(windows), "C:\\a.ts", windows)).toEqual({
      command: NOTEPAD,
      args: ["C:\\a.ts"],
      options: { env: windows.env, stdio: "ignore", detached: true },
    });
  });

  test("that is not installed has no launch", () => {
    const windows = machine("win32", { EDITOR: "subl" });
    expect(launchFor(pickEditor(windows), "C:\\a.ts", windows)).toBeUndefined();
  });
});

test("only a process that ends itself waits for taskkill", () => {
  expect(killFor("win32", 7, 1)).toEqual({ by: "taskkill", args: ["/pid", "7", "/t", "/f"], waits: false });
  expect(killFor("win32", 7, 7)).toMatchObject({ waits: true });
  expect(killFor("darwin", 7, 1)).toEqual({ by: "signal", group: -7 });
});

test("on Windows a curl line names curl.exe, and has no quote within a word", () => {
  const request = { method: "POST", url: "/books?a=1&b=2", body: '{"title":"书"}' };
  expect(curlFor("win32", "http://127.0.0.1:8080", request, "C:\\my work\\1.json")).toEqual({
    line: 'curl.exe -i -X POST "http://127.0.0.1:8080/books?a=1&b=2" -H "Content-Type: application/json" --data-binary "@C:\\my work\\1.json"',
    fileText: request.body,
  });
  expect(curlFor("darwin", "http://127.0.0.1:8080", request, "/1.json")).toEqual({
    line: `curl -i -X POST 'http://127.0.0.1:8080/books?a=1&b=2' -H 'Content-Type: application/json' -d '{"title":"书"}'`,
  });
});

test("a scratch folder has somewhere else to go", () => {
  expect(scratchPlaces("win32", { ProgramData: "D:\\Data" }, "C:\\C#")).toEqual(["C:\\C#", "D:\\Data"]);
  expect(scratchPlaces("darwin", {}, "/C#")).toEqual(["/C#", "/tmp", "/var/tmp"]);
});

describe("SQLite", () => {
  test("is version 13 only with Node-API 10", () => {
    expect(["9", "10", "11"].map(sqliteMajor)).toEqual([12, 13, 13]);
  });

  test("is compiled with the headers beside Node, unless the user has named others", () => {
    const settings = (env: object, execPath = "/opt/node/bin/node") =>
      headerSettings({ platform: "linux", execPath, env }, (path) => path === "/opt/node/include/node/node.h");
    expect(settings({})).toEqual({ npm_config_nodedir: "/opt/node" });
    expect(settings({}, "/usr/bin/node")).toEqual({});
    for (const name of ["npm_config_nodedir", "NPM_CONFIG_NODEDIR", "npm_package_config_node_gyp_nodedir"]) {
      expect(settings({ [name]: "/mine" })).toEqual({});
    }
  });

  test("names each system's own tools", () => {
    expect(toolsFor("win32")).toContain("Visual Studio Build Tools");
    expect(toolsFor("darwin")).toContain("xcode-select");
    expect(toolsFor("linux")).toContain("build-essential");
  });
});
