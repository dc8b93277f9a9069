import { build } from "esbuild";
import { join } from "node:path";
import { root } from "../../.tasks/programs.mjs";

export const extension = join(root, "vscode-extension");

const common = { absWorkingDir: extension, bundle: true, minify: true, logLevel: "warning" };

/** Bundles the viewer, which the webview and the browser preview share, into dist/viewer. */
export async function buildViewer() {
  await build({
    ...common,
    entryPoints: { viewer: "viewer/main.ts" },
    outdir: "dist/viewer",
    format: "iife",
    target: "es2022",
    loader: { ".ttf": "file" },
    assetNames: "[name]",
  });
}

/** Bundles the extension into dist. */
export async function buildExtension() {
  await build({
    ...common,
    entryPoints: ["src/extension.ts"],
    outdir: "dist",
    platform: "node",
    target: "node20",
    external: ["vscode"],
  });
}
