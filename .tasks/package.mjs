// npm run package [-- JDK...]
import { mkdirSync } from "node:fs";
import { join, relative, resolve } from "node:path";
import { packageCommand } from "../server/scripts/package.mjs";
import { buildingJdk, targetJdk } from "../server/scripts/runtime.mjs";
import { buildAll } from "./all.mjs";
import { root } from "./programs.mjs";
import { checkTools } from "./setup.mjs";

checkTools();
// npm runs this in the project's root, and says in INIT_CWD where the user was.
const given = process.argv.slice(2).map((folder) => resolve(process.env.INIT_CWD ?? ".", folder));
const jdks = (given.length > 0 ? given : [buildingJdk()]).map(targetJdk);

await buildAll();
const { packageExtension } = await import("../vscode-extension/scripts/package.mjs");

const dist = join(root, "dist");
mkdirSync(dist, { recursive: true });
const report = (file, use) => console.log(`${relative(root, file)}: ${use}`);
report(await packageExtension(dist), "the extension, for any computer that has Java");
for (const jdk of jdks) {
  report(await packageExtension(dist, jdk), `the extension with Java, for ${jdk.platform} only`);
}
report(packageCommand(dist), "the linework command, which needs Java and Node");
