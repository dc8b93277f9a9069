// Installs the npm tarball outside the checkout, and uses it as the `linework` on the PATH.
import { execFileSync, spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { existsSync, readFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { createMessageConnection } from "vscode-jsonrpc/node";
import { npm } from "../../.tasks/programs.mjs";
import { packageCommand } from "../../server/scripts/package.mjs";
import { removeFolder, scratchFolder, writeFiles } from "../support/scratch.mjs";
import { installedJavas } from "./javas.mjs";

const corner = "0.5 on [1, 0]\n0.5 on [0, 1]\n";

// There, npm makes a batch file of the command, which only a shell can start.
describe.skipIf(process.platform === "win32")("the npm package", () => {
  let folder, prefix, options;

  beforeAll(() => {
    folder = scratchFolder();
    prefix = join(folder, "my prögrams");
    npm([
      "install",
      "--global",
      "--offline",
      "--silent",
      "--prefix",
      prefix,
      packageCommand(folder),
    ]);
    execFileSync("chmod", ["-R", "a-w", prefix]);

    const cwd = join(folder, "рисунки 2");
    writeFiles(cwd, {
      "corner.ff": corner,
      "wrong.ff": "0.5 on sid\n",
      "echo.str": "main(^) -> # { write(read()); -> 7; }",
    });
    const PATH = join(prefix, "bin") + delimiter + process.env.PATH;
    options = {
      cwd,
      encoding: "utf8",
      env: { ...process.env, PATH, LC_ALL: "C", LINEWORK_CACHE: "" },
    };
  });

  afterAll(() => {
    if (existsSync(prefix)) execFileSync("chmod", ["-R", "u+w", prefix]);
    removeFolder(folder);
  });

  const linework = (args, env) =>
    spawnSync("linework", args, { ...options, env: { ...options.env, ...env } });

  function start(...args) {
    const child = spawn("linework", args, options);
    onTestFinished(() => child.kill());
    return child;
  }

  test("checks", () => {
    const { status, stderr } = linework(["check", "."]);
    expect(stderr).toContain("wrong.ff:1:8: error[unknown-name]");
    expect(status).toBe(1);
  });

  test.each(installedJavas())("renders with %s", (JAVA_HOME) => {
    const { status, stderr } = linework(["render", "corner.ff", "-o", "corner.png"], { JAVA_HOME });
    expect(stderr).not.toMatch(/warning|error/i);
    expect(status).toBe(0);
    expect(readFileSync(join(options.cwd, "corner.png"), "latin1")).toMatch(/^.PNG/);
  });

  test("passes on a program's input, output and exit status", () => {
    expect(
      spawnSync("linework", ["run", "echo.str"], { ...options, input: "héllo\n" }),
    ).toMatchObject({ stdout: "héllo", status: 7 });
  });

  test("previews, and takes Java with it when it is ended", async () => {
    const child = start("preview", "corner.ff", "--no-open");
    const [url] = /http:\/\/127\.0\.0\.1:\S+/.exec(await once(child.stdout, "data"));
    const script = /src="([^"]*viewer\.js[^"]*)"/.exec(await (await fetch(url)).text())[1];
    expect(await (await fetch(new URL(script, url))).text()).toContain("linework.preview");

    child.kill();
    await once(child, "exit");
    await expect(fetch(url)).rejects.toThrow();
  });

  test("serves the Language Server Protocol", async () => {
    const child = start("lsp");
    const server = createMessageConnection(child.stdout, child.stdin);
    server.listen();
    await server.sendRequest("initialize", { processId: process.pid, capabilities: {} });
    const textDocument = { uri: "untitled:1", languageId: "firefly", version: 1, text: corner };
    await server.sendNotification("textDocument/didOpen", { textDocument });
    const preview = { command: "linework.preview", arguments: [{ uri: textDocument.uri }] };
    expect(await server.sendRequest("workspace/executeCommand", preview)).toMatchObject({
      version: 1,
      strokeCount: 2,
    });

    await server.sendRequest("shutdown");
    await server.sendNotification("exit");
    expect(await once(child, "exit")).toEqual([0, null]);
  });

  test.runIf(process.platform === "linux")("says how to get Java where there is none", () => {
    const command = [join(prefix, "bin/linework"), "--version"];
    const { status, stderr } = spawnSync(process.execPath, command, { ...options, env: {} });
    expect(stderr).toMatch(/needs Java 17 or newer.*\n.*https:\/\/adoptium\.net/);
    expect(status).toBe(2);
  });
});
