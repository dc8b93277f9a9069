import { build } from "esbuild";
import { cpSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "../../.tasks/programs.mjs";
import { notices } from "./notices.mjs";

export const extension = join(root, "vscode-extension");

const pages = "server/src/main/resources/linework/features/page";

/** What the extension needs from the rest of the project, and where in dist it goes. */
const copies = {
  examples: "examples",
  "shared-grammar/textmate": "grammars",
  [`${pages}/page.js`]: "page.js",
  "server/bin/jvm.options": "server/bin/jvm.options",
  "server/bin/collector.options": "server/bin/collector.options",
  "server/bin/heap.options": "server/bin/heap.options",
  "server/bin/lsp-heap.options": "server/bin/lsp-heap.options",
  "server/bin/lsp.options": "server/bin/lsp.options",
  "server/target/linework.jar": "server/target/linework.jar",
};

const common = {
  absWorkingDir: extension,
  bundle: true,
  minify: true,
  target: "es2022",
  logLevel: "warning",
};

/** Bundles the viewer, which the webview and the browser preview share, into dist/viewer. */
export async function buildViewer() {
  await build({
    ...common,
    entryPoints: { viewer: "viewer/main.ts" },
    outdir: "dist/viewer",
    loader: { ".ttf": "file" },
    assetNames: "[name]",
  });
}

/** Fills the rest of dist, so that VS Code can run the extension from this folder. */
export async function buildExtension() {
  await build({ ...common, entryPoints: ["src/preview/bridge.ts"], outdir: "dist/bridge" });
  const { metafile } = await build({
    ...common,
    entryPoints: ["src/extension.ts"],
    outdir: "dist",
    platform: "node",
    external: ["vscode"],
    metafile: true,
  });
  const bundled = Object.keys(metafile.inputs).map((file) => join(extension, file));
  writeFileSync(join(extension, "dist/THIRD-PARTY-NOTICES.txt"), notices(bundled));

  // Nested, the pages' style sheet reaches only Linework's own parts of a Markdown preview.
  const style = readFileSync(join(root, pages, "page.css"), "utf8");
  writeFileSync(join(extension, "dist/page.css"), `.linework {\n${style}}\n`);

  for (const [from, to] of Object.entries(copies)) {
    const copy = join(extension, "dist", to);
    rmSync(copy, { recursive: true, force: true });
    cpSync(join(root, from), copy, { recursive: true });
  }
}
