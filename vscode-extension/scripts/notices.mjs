import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "../../.tasks/programs.mjs";

/** The licences of the jar's libraries, and of the npm packages that these files belong to. */
export function notices(files) {
  const packages = files.flatMap(
    (file) => /^.*node_modules[/\\](@.+?[/\\])?[^/\\]+/.exec(file)?.[0] ?? [],
  );
  return [
    "A package with its own Java runtime has that runtime's licences in dist/runtime/legal.\n",
    readFileSync(join(root, "server/THIRD-PARTY-NOTICES.txt"), "utf8"),
    ...[...new Set(packages)].sort().map(notice),
  ].join("\n\n");
}

function notice(folder) {
  const { name, version } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
  const licence = readdirSync(folder).find((file) => /^licen[cs]e/i.test(file));
  if (!licence) throw new Error(`${name} is bundled, but it has no licence file.`);
  const title = `extension.js holds ${name} ${version}`;
  return `${title}\n${"=".repeat(title.length)}\n\n${readFileSync(join(folder, licence), "utf8")}`;
}
