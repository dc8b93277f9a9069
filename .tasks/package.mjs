// npm run package
import { mkdirSync } from "node:fs";
import { basename, join } from "node:path";
import { packageCommand } from "../server/scripts/package.mjs";
import { buildAll } from "./all.mjs";
import { root } from "./programs.mjs";

await buildAll();
const { packageExtension } = await import("../vscode-extension/scripts/package.mjs");

const dist = join(root, "dist");
mkdirSync(dist, { recursive: true });
console.log(basename(await packageExtension(dist, { runtime: false })));
console.log(basename(await packageExtension(dist, { runtime: true })));
console.log(basename(packageCommand(dist)));
