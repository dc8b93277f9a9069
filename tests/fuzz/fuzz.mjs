// node tests/fuzz/fuzz.mjs LANGUAGE [SECONDS]
// Fuzzes one front end with Jazzer, starting from its examples and conformance cases. The corpus
// and each input that fails are kept in server/target/fuzz.
import { mkdirSync, readFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { fail, find, jdk, root, run } from "../../.tasks/programs.mjs";

const JAZZER = ["jazzer", "jazzer-api"].map((name) => `com.code-intelligence:${name}:0.30.0`);
const DEPENDENCIES = "org.apache.maven.plugins:maven-dependency-plugin:3.9.0";

const [language, seconds = "120"] = process.argv.slice(2);
if (!language) fail("Name a language, as in `node tests/fuzz/fuzz.mjs firefly`.");

const server = join(root, "server");
const folder = join(server, "target", "fuzz");
const corpus = join(folder, language);
mkdirSync(corpus, { recursive: true });

const maven = (...args) => run(find("mvn") ?? "mvn", ["--quiet", ...args], { cwd: server });
const listed = join(folder, "classpath");
maven("test-compile", `${DEPENDENCIES}:build-classpath`, `-Dmdep.outputFile=${listed}`);
for (const artifact of JAZZER) {
  maven(`${DEPENDENCIES}:copy`, `-Dartifact=${artifact}`, `-DoutputDirectory=${folder}`);
}

const classPath = [
  join("target", "test-classes"),
  join("target", "classes"),
  readFileSync(listed, "utf8"),
  join(folder, "*"),
];
run(
  jdk("java") ?? "java",
  [
    ...["-Xmx1g", "-Xss256m", "-XX:+UseSerialGC", "-cp", classPath.join(delimiter)],
    "com.code_intelligence.jazzer.Jazzer",
    "--target_class=linework.lsp.Fuzzing",
    `--target_args=${language}`,
    // Coverage of the front ends guides the search. More would slow it to a few inputs a second.
    `--instrumentation_includes=${["linework.lang.**", "linework.regex.**", "linework.format.**"].join(delimiter)}`,
    "--custom_hook_includes=none",
    "--trace=cov",
    "--keep_going=20",
    `--reproducer_path=${folder}`,
    `-artifact_prefix=${corpus}-`,
    `-max_total_time=${seconds}`,
    ...["-max_len=1000", "-timeout=60", "-rss_limit_mb=0"],
    corpus,
    join(root, "examples", language),
    join(root, "tests", "conformance", language),
  ],
  { cwd: server },
);
