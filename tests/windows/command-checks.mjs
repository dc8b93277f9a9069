// The npm package's command, on the Windows package's Java.
import assert from "node:assert/strict";
import { once } from "node:events";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { test } from "node:test";
import { folderWith, home, launcher, linework, startLinework } from "./pupil.mjs";
import { takeSample } from "./sample.mjs";

const corner = "0.5 on [1, 0]\r\n0.5 on [0, 1]\r\n";

const read = (...path) => readFileSync(join(...path), "utf8");

function assertSucceeds({ status, stdout, stderr }) {
  assert.equal(status, 0, stdout + stderr);
}

test("the class archive is made", () => assertSucceeds(linework(home, ["warm-up"])));

test("the conformance cases give the same bytes as on Linux", async () => {
  const linux = JSON.parse(read(home, "linux.json"));
  const windows = await takeSample(launcher, process.env);
  assert.ok(Object.values(linux).filter(({ result }) => result?.content).length > 10);
  assert.match(linux.piped.stdout, /^.PNG/);
  for (const name in linux) assert.deepEqual({ [name]: windows[name] }, { [name]: linux[name] });
});

test("a wildcard finds names in any script", () => {
  const wrong = `${corner}0.5 on sid\r\n`;
  const cwd = folderWith("wildcard", { "星.ff": wrong, "café.ff": wrong, "я.ff": wrong });
  const { status, stderr } = linework(cwd, ["check", "*.FF"]);
  assert.deepEqual(
    stderr.match(/^.*(?=:3:8: error)/gm)?.sort(),
    ["café.ff", "я.ff", "星.ff"],
    stderr,
  );
  assert.equal(status, 1);
});

test("a wildcard that finds nothing says so", () => {
  const { status, stderr } = linework(home, ["check", "*.fff"]);
  assert.match(stderr, /no file matches \*\.fff/);
  assert.equal(status, 2);
});

test("a program gets its input in any encoding, and gives its output and exit status", () => {
  const cwd = folderWith("текст 名", { "é.str": "main(^) -> # { write(read()); -> 7; }" });
  const input = Buffer.from([0xdf, 0x0d, 0x0a]);
  const { status, stdout } = linework(cwd, ["run", "é.str", "--encoding", "x-MacCyrillic"], {
    input,
  });
  assert.deepEqual({ status, stdout }, { status: 7, stdout: "я" });
});

test("a file is replaced whole, keeps its CRLF, and leaves no draft", () => {
  const cwd = folderWith("replace", { "星.ff": corner.replaceAll(" on ", "   on   ") });
  assertSucceeds(linework(cwd, ["fmt", "星.ff"]));
  assert.equal(read(cwd, "星.ff"), corner);
  assert.deepEqual(readdirSync(cwd), ["星.ff"]);
});

test("a reader that has seen enough is no error", async () => {
  const cwd = folderWith("pipe", { "yes.str": 'main(^) -> ^ { < 1 == 1 > { write("y\\n"); } }' });
  const child = startLinework(cwd, ["run", "yes.str"]);
  const ended = Promise.all([once(child, "exit"), text(child.stderr)]);
  await once(child.stdout, "data");
  child.stdout.destroy();
  const [[status], stderr] = await ended;
  // Java 21 warns of the calls that Wine lacks.
  const said = stderr.replace(/^OpenJDK .* VM warning: .*\r?\n/gm, "");
  assert.deepEqual({ status, said }, { status: 0, said: "" });
});

test("the course is copied, by a Java that uses the class archive", () => {
  const cwd = folderWith("course", {});
  // The runtime has no archive of its own, and with this option Java does not start without one.
  const env = { ...process.env, JAVA_TOOL_OPTIONS: "-Xshare:on" };
  assertSucceeds(linework(cwd, ["exercises", "упражнения 名"], { env }));
  assert.ok(readdirSync(join(cwd, "упражнения 名/cases")).length > 10);
});

test("a class's zip is graded, in place of an earlier grading", () => {
  const cwd = folderWith("оценки 名", {
    "mine/corner.ff": "/* Draw a corner. */",
    "mine/corner.target.ff": corner,
    "earlier/Gone/corner.ff": corner,
  });
  const grade = (work) => linework(cwd, ["grade", work, "--exercises", "mine", "-o", "out"]);
  assertSucceeds(grade("earlier"));
  assertSucceeds(grade(join(home, "class.zip")));

  const rows = read(cwd, "out/grades.csv").trim().split("\n").slice(1);
  assert.deepEqual(rows.sort(), ['"Bo: Wu?",0,0', "Con,1,1", "Анна,1,1", "李名,1,1"]);
  const pages = readdirSync(join(cwd, "out/pupils"));
  assert.equal(pages.length, rows.length, pages.join());
  for (const page of pages) assert.match(read(cwd, "out/pupils", page), /<\/html>/);
  assert.deepEqual(
    readdirSync(join(cwd, "out")).filter((name) => !name.startsWith(".")),
    ["grades.csv", "index.html", "pupils"],
  );
});
