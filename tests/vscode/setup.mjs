import { packageExtension } from "../../vscode-extension/scripts/package.mjs";
import { chromiumPath } from "../support/chromium.mjs";
import { cannotRun } from "../support/programs.mjs";
import { removeFolder, scratchFolder } from "../support/scratch.mjs";
import { installVsCode } from "./install.mjs";

/** Installs VS Code and packages the extension, once. Tests are skipped when they get no `vsix`. */
export default async function setUp({ provide }) {
  if (process.platform === "win32")
    return cannotRun("code-server does not run on Windows. Use WSL.");
  if (!chromiumPath) return undefined;
  installVsCode();
  const folder = scratchFolder();
  provide("vsix", await packageExtension(folder));
  return () => removeFolder(folder);
}
