import { spawnSync } from "node:child_process";
import { dirname, join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { find, root } from "../../.tasks/programs.mjs";
import { removeFolder, scratchFolder, writeFiles } from "../support/scratch.mjs";

function run(task, env, ...args) {
  return spawnSync(process.execPath, [join(root, `.tasks/${task}.mjs`), ...args], {
    env,
    encoding: "utf8",
  });
}

test.each(["start", "build", "test", "package"])("npm run %s names every missing tool", (task) => {
  const { status, stderr } = run(task, { PATH: "" });
  expect(stderr).toMatch(/no JDK .*adoptium\.net\n.*Maven .*maven\.apache\.org/);
  expect(status).toBe(1);
});

test("a JAVA_HOME without a JDK is named, and Maven is not when it is there", () => {
  const { stderr } = run("build", { PATH: dirname(find("mvn")), JAVA_HOME: root });
  expect(stderr).toContain(`no JDK (javac) in JAVA_HOME, ${root}`);
  expect(stderr).not.toContain("Maven");
});

test("npm start looks for its file where the user stands", () => {
  const { stderr } = run("start", { INIT_CWD: join(root, "docs") }, "none.ff");
  expect(stderr.trim()).toBe(`There is no file ${join(root, "docs/none.ff")}`);
});

const old = 'JAVA_VERSION="11"\nOS_NAME="Windows"\nOS_ARCH="x86_64"';

test.each([
  ["jdk", "does not exist", {}],
  ["jdk.zip", "is a file", { "jdk.zip": "" }],
  ["jdk", "is not the folder of an unpacked JDK", { "jdk/README": "" }],
  ["jdk", "is JDK 11, but JDK", { "jdk/release": old }],
  ["jdk/bin", "is JDK 11, but JDK", { "jdk/release": old, "jdk/bin/java.exe": "" }],
  ["unpacked", "is JDK 11, but JDK", { "unpacked/jdk/release": old, "unpacked/notes": "" }],
  ["all", "holds several JDKs", { "all/a/release": old, "all/b/release": old }],
  [
    "jdk",
    "is for Darwin on ppc",
    { "jdk/Contents/Home/release": 'OS_NAME="Darwin"\nOS_ARCH="ppc"' },
  ],
])("npm run package says before it builds that %s %s", (given, reason, files) => {
  const folder = scratchFolder();
  onTestFinished(() => removeFolder(folder));
  writeFiles(folder, files);
  const { status, stdout, stderr } = run("package", { ...process.env, INIT_CWD: folder }, given);
  expect(stderr).toContain(`${join(folder, given)} ${reason}`);
  expect({ status, stdout }).toEqual({ status: 1, stdout: "" });
});
