// npm runs this after `npm install` in a checkout, and when it installs from a git URL.
import { existsSync, mkdirSync, realpathSync, unlinkSync } from "node:fs";
import { basename, join } from "node:path";
import { buildAll } from "./all.mjs";
import { root } from "./programs.mjs";

await buildAll();
undoLinkToClone();

/**
 * `npm install --global GIT_URL` makes a temporary clone and runs an inner npm there. That one is
 * global too, so it leaves a link to the clone where the package belongs. The outer npm would then
 * unpack into the clone, and delete it.
 */
function undoLinkToClone() {
  const { npm_config_global_prefix: prefix, _PACOTE_NO_PREPARE_: inner } = process.env;
  if (!prefix || inner || !basename(root).startsWith("git-clone")) return;
  const place = join(prefix, process.platform === "win32" ? "" : "lib", "node_modules/linework");
  if (existsSync(place) && realpathSync(place) === realpathSync(root)) {
    unlinkSync(place);
    mkdirSync(place);
  }
}
