import { buildServer } from "../server/scripts/build.mjs";
import { setUp } from "./setup.mjs";

/** Installs what is missing and builds everything. With `check`, Maven also lints and tests. */
export async function buildAll({ check = false } = {}) {
  setUp();
  // This imports esbuild, which a fresh clone has only now.
  const { buildExtension, buildViewer } = await import("../vscode-extension/scripts/build.mjs");
  // The jar holds the viewer, and the extension holds the jar.
  await buildViewer();
  buildServer({ check });
  await buildExtension();
}
