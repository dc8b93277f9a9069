import { existsSync, readFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { cacheFolder } from "../support/cache.mjs";
import { cannotRun, optionalProgram, root } from "../support/programs.mjs";
import { removeFolder, scratchFolder, writeFiles } from "../support/scratch.mjs";
import { Helix } from "./helix.mjs";
import { ScriptedEditor } from "./scripted.mjs";

// Each editor gets its set-up from docs/editors.md, and then works on this program as a user would.
const program = `/* Which way 🧭 to go. */ side = [1, 0]
0.5 on sied
`;

const script = (name) => join(import.meta.dirname, name);

const neovim = {
  fence: "lua",
  setUp: "nvim/init.lua",
  start: (path, options) =>
    new ScriptedEditor(path, ["--headless", "-n", "-S", script("neovim.lua")], options),
};

const emacsArguments = ["--batch", "-f", "package-initialize", "-l", "./init.el"];

const editors = [
  { ...neovim, name: "The system's Neovim", path: optionalProgram("nvim", "Install Neovim.") },
  { ...neovim, name: "Neovim 0.12", path: cachedEditor("nvim") },
  {
    name: "Emacs",
    path: optionalProgram("emacs", "Install Emacs and Eglot."),
    fence: "elisp",
    setUp: "init.el",
    start: (path, options) =>
      new ScriptedEditor(path, [...emacsArguments, "-l", script("emacs.el")], options),
  },
  {
    name: "Helix",
    path: optionalProgram("tmux", "Install tmux.") && cachedEditor("hx"),
    fence: "toml",
    setUp: "helix/languages.toml",
    start: (path, options) => new Helix(path, options),
  },
];

for (const editor of editors) {
  describe.skipIf(!editor.path)(`${editor.name}, set up as the manual says`, () => {
    let scratch, running, seen;

    beforeAll(async () => {
      scratch = scratchFolder();
      const folder = join(scratch, "my drawings");
      writeFiles(folder, { [editor.setUp]: fenceInManual(editor.fence), "star.ff": program });
      running = editor.start(editor.path, { cwd: folder, env: environment(folder) });
      seen = await running.work();
    });

    afterAll(async () => {
      await running?.stop();
      removeFolder(scratch);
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

function cachedEditor(name) {
  const path = join(cacheFolder, "editors/bin", name);
  return existsSync(path) ? path : cannotRun(`${path} is missing. Run .ci/conda to install it.`);
}

function fenceInManual(language) {
  const manual = readFileSync(join(root, "docs", "editors.md"), "utf8");
  return manual.split("```" + language)[1].split("```")[0];
}

function environment(folder) {
  return {
    ...process.env,
    PATH: join(root, "server", "bin") + delimiter + process.env.PATH,
    BROWSER: "true",
    LC_ALL: "C.UTF-8",
    LINEWORK_CACHE: "",
    XDG_CACHE_HOME: folder,
    XDG_CONFIG_HOME: folder,
    XDG_DATA_HOME: folder,
    XDG_STATE_HOME: folder,
  };
}
