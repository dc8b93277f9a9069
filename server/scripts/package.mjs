import { readFileSync } from "node:fs";
import { join } from "node:path";
import { npm, root } from "../../.tasks/programs.mjs";

/** Writes the npm tarball into the folder, and returns its path. package.json lists its files. */
export function packageCommand(folder) {
  const { name, version } = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));
  npm(["pack", "--ignore-scripts", "--loglevel=error", "--pack-destination", folder], {
    stdio: ["ignore", "ignore", "inherit"],
  });
  return join(folder, `${name}-${version}.tgz`);
}
