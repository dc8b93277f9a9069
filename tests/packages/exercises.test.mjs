import { spawnSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { root } from "../support/programs.mjs";
import { removeFolder, scratchFolder } from "../support/scratch.mjs";

test.skipIf(process.platform === "win32")("a full disk leaves no part of an exercise", () => {
  const folder = scratchFolder();
  onTestFinished(() => removeFolder(folder));
  const command = [join(root, "server/bin/linework"), "exercises", folder];
  // With a file size limit of 0, files can be made but not written, as on a full disk.
  const { status, stderr } = spawnSync("sh", ["-c", 'ulimit -f 0; exec "$@"', "sh", ...command], {
    encoding: "utf8",
    env: { ...process.env, LINEWORK_CACHE: "" },
  });
  expect(stderr).toContain("cannot write into");
  expect(status).toBe(2);
  expect(readdirSync(folder)).toEqual([]);
});
