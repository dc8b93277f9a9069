// Puts both packages into a pupil's home folder under Wine, and runs checks.mjs in Windows' Node.
import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, renameSync } from "node:fs";
import { basename, join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { jdk } from "../../.tasks/programs.mjs";
import { packageCommand } from "../../server/scripts/package.mjs";
import { targetJdk } from "../../server/scripts/runtime.mjs";
import { packageExtension } from "../../vscode-extension/scripts/package.mjs";
import { cacheFolder } from "../support/cache.mjs";
import { cannotRun, optionalProgram, root } from "../support/programs.mjs";
import { removeFolder, scratchFolder, writeFiles } from "../support/scratch.mjs";
import { takeSample } from "./sample.mjs";
import { Wine } from "./wine.mjs";

const programs = join(cacheFolder, "windows");
const node = join(programs, "node.exe");
const installed =
  optionalProgram("wine", "Install Wine.") &&
  (existsSync(node) || cannotRun(`${node} is missing. Run .ci/conda to install it.`));

const corner = "0.5 on [1, 0]\n0.5 on [0, 1]\n";

/** A download from a course platform. No file on Windows can have the last two pupils' names. */
const classFiles = {
  "Анна/corner.ff": corner,
  "李名/Corner.FF": corner,
  "Con/corner.ff": corner,
  "Bo: Wu?/corner.ff": "0.5 on [1, 0]\n",
};

test.skipIf(!installed)("the packages work on Windows", async () => {
  const wine = new Wine(scratchFolder());
  onTestFinished(() => {
    wine.stop();
    removeFolder(wine.folder);
  });
  await wine.start();
  const home = join(wine.driveC, "users/Анна Ли");
  mkdirSync(home);

  const vsix = await packageExtension(home, targetJdk(join(programs, "Library/lib/jvm")));
  expect(basename(vsix)).toMatch(/^linework-win32-x64-/);
  execFileSync(jdk("jar"), ["--extract", "--file", vsix], { cwd: home });
  execFileSync("tar", ["--extract", "--file", packageCommand(home)], { cwd: home });
  renameSync(join(home, "package"), join(home, "npm 名"));

  const handedIn = join(wine.folder, "class");
  writeFiles(handedIn, classFiles);
  execFileSync(jdk("jar"), ["-c", "-M", "-f", join(home, "class.zip"), "."], {
    cwd: handedIn,
    env: { LC_ALL: "C.UTF-8" },
  });

  const launcher = join(root, "server/launcher/linework.mjs");
  const env = { ...process.env, LINEWORK_CACHE: "" };
  writeFiles(home, { "linux.json": JSON.stringify(await takeSample(launcher, env)) });

  const checks = `Z:${join(import.meta.dirname, "checks.mjs")}`;
  const { status, output } = await wine.run(
    node,
    "--test-reporter=spec",
    "--test-force-exit",
    checks,
  );
  expect(status, output).toBe(0);
  expect(output).toMatch(/ pass [1-9]/);
});
