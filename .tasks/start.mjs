// npm start [-- FILE]
import { existsSync } from "node:fs";
import { join, resolve } from "node:path";
import { buildAll } from "./all.mjs";
import { fail, find, outputOf, root } from "./programs.mjs";

// npm runs this in the project's root, and says in INIT_CWD where the user was.
const [given, ...options] = process.argv.slice(2);
const file = given
  ? resolve(process.env.INIT_CWD ?? ".", given)
  : join(root, "examples/firefly/rose.ff");
if (!existsSync(file)) fail(`There is no file ${file}`);

await buildAll();
if (!openInVsCode()) await openInBrowser();

/** Opens a window that runs the extension from this folder, and installs nothing. */
function openInVsCode() {
  const code = find("code");
  // In the terminal of a remote window, `code` ignores the option that this needs.
  if (!code || process.env.VSCODE_IPC_HOOK_CLI || options.length > 0) return false;
  const args = [
    "--new-window",
    `--extensionDevelopmentPath=${join(root, "vscode-extension")}`,
    file,
  ];
  const opened = outputOf(code, args) !== undefined;
  console.log(
    opened ? `Opened ${file} in VS Code` : "VS Code did not start, so here is a browser preview.",
  );
  return opened;
}

async function openInBrowser() {
  process.argv.splice(2, Infinity, "preview", file, ...options);
  await import("../server/launcher/linework.mjs");
}
