import { createHash } from "node:crypto";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { agree, linework, run } from "../commands.mjs";
import { faster, line, median, sample, sampleInTurn, within } from "../measure.mjs";

const sources = join(import.meta.dirname, "../filters");

export async function* filters(folder) {
  const input = join(folder, "prose.txt");
  writeFileSync(input, prose(100_000_000));
  for (const [name, title] of [
    ["count", "word count"],
    ["search", "search"],
    ["replace", "replace"],
  ]) {
    const commands = [
      [linework, "run", join(sources, `${name}.str`)],
      ["perl", join(sources, `${name}.pl`)],
      ["python3", join(sources, `${name}.py`)],
    ];
    const output = (which) => join(folder, `output-${which}.txt`);
    const [ours, perl, python] = await sampleInTurn(
      3,
      commands.map(
        (command, which) => () => run(command, { input, output: output(which) }).milliseconds,
      ),
    );
    const [digest, ...others] = commands.map((_, which) =>
      createHash("sha1")
        .update(readFileSync(output(which)))
        .digest("hex"),
    );
    others.forEach((other) => agree(title, digest, other));
    yield line(`strlang ${title}, 100 MB`, ours, "Perl", perl, within(1.5));
    yield line(`strlang ${title}, 100 MB`, ours, "Python", python, faster(1));
  }
}

/** Linear work takes ten times as long at ten times the size, and quadratic work a hundred. */
export async function* strings(folder) {
  const grow = (n) => `<i < ${n}> { s <- s + "aé"; i <- i + 1; }`;
  const jobs = {
    "`s <- s + x`": (n) => grow(n),
    "`s <- s - n`": (n) => `${grow(n)} <^s> { s <- s - 2; }`,
  };
  for (const [title, body] of Object.entries(jobs)) {
    const measure = (n) => () => {
      writeFileSync(
        join(folder, "long.str"),
        `main(^) -> ^ { $ s; # i; # round; <round < 20> { s <- ""; i <- 0; ${body(n)} round <- round + 1; } write(to_string(^s)); }`,
      );
      return run([linework, "run", "long.str"], { cwd: folder }).milliseconds;
    };
    const idle = median(await sample(5, measure(0)));
    const [whole, tenth] = await sampleInTurn(
      5,
      [1_000_000, 100_000].map((n) => () => measure(n)() - idle),
    );
    yield line(`${title} a million times, 20 rounds`, whole, "a tenth as many", tenth, {
      ...within(15),
      words: "linear (within 15 ×)",
    });
  }
}

/** Lines of made-up words and a few numbers, where some words are far more common than others. */
function prose(bytes) {
  let seed = 1;
  const random = () => (seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0) / 2 ** 32;
  const letters = "eeeettaaooiinnssrrhhlldcumfpgwybvk";
  const word = () =>
    Array.from(
      { length: 2 + random() * 8 },
      () => letters[Math.floor(random() * letters.length)],
    ).join("");
  const words = Array.from({ length: 50_000 }, (_, i) =>
    i % 97 === 96 ? `${i}-${i % 100}` : word(),
  );
  const lines = [];
  for (let size = 0; size < bytes; size += lines.at(-1).length + 1) {
    lines.push(
      Array.from(
        { length: 4 + random() * 12 },
        () => words[Math.floor(words.length ** random()) - 1],
      ).join(" "),
    );
  }
  return lines.join("\n") + "\n";
}
