import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";

/** A new temporary folder. */
export function scratchFolder() {
  return realpathSync(mkdtempSync(join(tmpdir(), "linework-")));
}

export function removeFolder(folder) {
  if (folder) rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
}

/** Writes `{ path: content }` below a folder, which it makes. */
export function writeFiles(folder, files) {
  mkdirSync(folder, { recursive: true });
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), content);
  }
}
