import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { find, root, runQuietly } from "../../.tasks/programs.mjs";

export const jar = join(root, "server/target/linework.jar");

const inputs = [
  "examples",
  "server/pom.xml",
  "server/THIRD-PARTY-NOTICES.txt",
  "server/src/main",
  "shared-grammar/antlr",
  "vscode-extension/dist/viewer",
];

/** Builds the jar unless it is up to date. With `check`, always builds, lints and tests it. */
export function buildServer({ check }) {
  const stamp = `${jar}.inputs`;
  const wanted = fingerprint();
  if (!check && existsSync(jar) && existsSync(stamp) && readFileSync(stamp, "utf8") === wanted)
    return;

  console.log(check ? "Building, linting and testing the server" : "Building the server");
  // Maven keeps deleted resources, and lints only the classes that it has to compile.
  for (const old of ["classes", "test-classes", "linework.jar.inputs"]) {
    rmSync(join(root, "server/target", old), { recursive: true, force: true });
  }
  const options = check ? ["-Plint"] : ["-Dmaven.test.skip"];
  const log = runQuietly(
    find("mvn"),
    ["--batch-mode", "--no-transfer-progress", ...options, "package"],
    { cwd: join(root, "server") },
  );
  if (check) console.log(testResults(log));
  writeFileSync(stamp, wanted);
}

/** Why any tests were skipped, and Surefire's last line, which has the totals. */
function testResults(log) {
  const reasons = new Set(log.match(/^Skipping tests: .*/gm));
  return [...reasons, log.match(/Tests run: .*/g).at(-1)].join("\n");
}

function fingerprint() {
  const hash = createHash("sha256");
  for (const file of inputs.flatMap((input) => filesIn(join(root, input)))) {
    hash.update(file).update(readFileSync(file));
  }
  return hash.digest("hex");
}

function filesIn(path) {
  if (!statSync(path).isDirectory()) return [path];
  return readdirSync(path)
    .sort()
    .flatMap((name) => filesIn(join(path, name)));
}
