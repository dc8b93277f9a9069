// node tests/fuzz/fuzz.mjs TARGET [SECONDS | FILE]
// Fuzzes a language's front end or a reader with Jazzer, or tries one saved input again.
// The corpus and each input that fails are kept in server/target/fuzz.
import { mkdirSync, readdirSync, readFileSync, statSync } from "node:fs";
import { delimiter, join, resolve } from "node:path";
import { fail, find, jdk, root, run } from "../../.tasks/programs.mjs";

const JAZZER = ["jazzer", "jazzer-api"].map((name) => `com.code-intelligence:${name}:0.30.0`);
const DEPENDENCIES = "org.apache.maven.plugins:maven-dependency-plugin:3.9.0";
// These watch each use of java.util.regex, which no input reaches as a pattern.
const SLOW_HOOKS = ["RegexInjection", "RegexRoadblocks"].map(
  (hook) => `com.code_intelligence.jazzer.sanitizers.${hook}`,
);

// Only the coverage of `guides` steers the search, because instrumented code is much slower.
const FRONT_END = {
  entry: "app.lsp.Fuzzing",
  guides: ["compiler.syntax", "compiler.check", "features.format"],
  longest: 200,
};
const OTHERS = {
  pattern: { entry: "base.regex.PatternFuzzing", guides: ["base.regex"], longest: 80 },
  trace: {
    entry: "features.compare.TraceFuzzing",
    guides: ["features.compare", "base.source", "drawing.scene"],
    longest: 300,
  },
  exercise: {
    entry: "features.compare.ExerciseFuzzing",
    guides: ["features.compare", "base.source"],
    longest: 300,
  },
};

const [name, extent = "120"] = process.argv.slice(2);
if (!name) fail(`Name a language, or one of these: ${Object.keys(OTHERS).join(", ")}.`);
const { entry, guides, longest } = OTHERS[name] ?? {
  ...FRONT_END,
  guides: [...FRONT_END.guides, `compiler.languages.${name}`],
};

const server = join(root, "server");
const folder = join(server, "target", "fuzz");
const corpus = join(folder, name);
const dictionary = `${corpus}.dict`;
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
const options = ["-Xmx1g", "-Xss256m", "-XX:+UseSerialGC", "-cp", classPath.join(delimiter)];
const java = (...args) => run(jdk("java") ?? "java", [...options, ...args], { cwd: server });
const jazzer = (...args) =>
  java(
    "com.code_intelligence.jazzer.Jazzer",
    `--target_class=linework.${entry}`,
    `--instrumentation_includes=${guides.map((guide) => `linework.${guide}.**`).join(delimiter)}`,
    `--disabled_hooks=${SLOW_HOOKS.join(delimiter)}`,
    ...["--custom_hook_includes=none", "--trace=cov", `--reproducer_path=${folder}`],
    ...["-timeout=60", "-rss_limit_mb=0"],
    ...args,
  );

if (/^\d+$/.test(extent)) {
  const started = Date.now();
  java("linework.compiler.syntax.FuzzSeeds", name, corpus, dictionary);
  jazzer(
    `--target_args=${name}`,
    "--keep_going=50",
    `-artifact_prefix=${corpus}-`,
    `-dict=${dictionary}`,
    `-max_total_time=${extent}`,
    `-max_len=${longest}`,
    // The entropic schedule takes a third of the time, and each further mutation one more repair.
    ...["-entropic=0", "-mutate_depth=2"],
    "-print_final_stats=1",
    corpus,
  );
  // Jazzer goes on after a finding, and then ends as if there had been none.
  const findings = readdirSync(folder)
    .filter((file) => file.startsWith(`${name}-`))
    .map((file) => join(folder, file))
    .filter((file) => statSync(file).mtimeMs >= started);
  if (findings.length > 0) fail(["These inputs failed:", ...findings].join("\n  "));
} else {
  jazzer(`--target_args=${name} thorough`, resolve(extent));
}
