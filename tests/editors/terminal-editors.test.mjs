import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { createInterface } from "node:readline";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { optionalProgram, root } from "../support/programs.mjs";

// Each editor runs the set-up from docs/editors.md and then a script that works on this program as a
// user would. The script prints what it saw as one line of JSON, and exits when its input ends.
const program = `/* Which way 🧭 to go. */ side = [1, 0]
0.5 on sied
`;

const editors = [
  {
    name: "Neovim",
    path: optionalProgram("nvim", "Install Neovim."),
    setUp: "lua",
    args: (setUp) => ["--headless", "-i", "NONE", "-n", "-u", setUp, "-S", script("neovim.lua")],
  },
  {
    name: "Emacs",
    path: optionalProgram("emacs", "Install Emacs and Eglot."),
    setUp: "elisp",
    args: (setUp) => ["--batch", "-f", "package-initialize", "-l", setUp, "-l", script("emacs.el")],
  },
];

for (const editor of editors) {
  describe.skipIf(!editor.path)(`${editor.name}, set up as the manual says`, () => {
    let folder, child, seen;

    beforeAll(async () => {
      folder = mkdtempSync(join(tmpdir(), "linework editor "));
      child = start(editor, folder);
      seen = await report(child);
    });

    afterAll(async () => {
      if (child?.exitCode === null) {
        const stubborn = setTimeout(() => child.kill("SIGKILL"), 10_000);
        if (seen) child.stdin.end("\n");
        else child.kill();
        await once(child, "exit");
        clearTimeout(stubborn);
      }
      rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
    });

    test("shows a diagnostic on its line", () => {
      expect(seen.error).toMatchObject({ line: 2, message: expect.stringContaining("`sied`") });
    });

    test("applies a quick fix", () => {
      expect(seen.fixed).toBe(program.replace("sied", "side"));
    });

    test("completes a name", () => {
      expect(seen.completions).toContain("side");
    });

    test("shows a hover", () => {
      expect(seen.hover).toContain("side: vec2");
    });

    test("renames, also after an emoji", () => {
      expect(seen.renamed).toBe(program.replace(/side|sied/g, "way"));
    });

    test("tells the address of a preview that is being served", async () => {
      const [address] = seen.messages.match(/http:\/\/127\.0\.0\.1:\d+\/\S*/);
      const page = await fetch(address);
      expect(page.status).toBe(200);
      expect(page.headers.get("content-type")).toContain("text/html");
    });
  });
}

function script(name) {
  return join(import.meta.dirname, name);
}

function start(editor, folder) {
  const manual = readFileSync(join(root, "docs", "editors.md"), "utf8");
  const setUp = join(folder, `init.${editor.setUp}`);
  writeFileSync(setUp, manual.split("```" + editor.setUp)[1].split("```")[0]);
  writeFileSync(join(folder, "star.ff"), program);
  return spawn(editor.path, editor.args(setUp), {
    cwd: folder,
    env: {
      ...process.env,
      PATH: join(root, "server", "bin") + delimiter + process.env.PATH,
      BROWSER: "true",
      LC_ALL: "C.UTF-8",
      LINEWORK_CACHE: "",
      XDG_CACHE_HOME: folder,
      XDG_CONFIG_HOME: folder,
      XDG_STATE_HOME: folder,
    },
  });
}

async function report(child) {
  let log = "";
  child.stderr.on("data", (text) => (log += text));
  for await (const line of createInterface({ input: child.stdout })) {
    if (line.startsWith("{")) return JSON.parse(line);
  }
  throw new Error(`The editor ended without a report:\n${log}`);
}
