import { createHash } from "node:crypto";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { agree, linework, python, run } from "../commands.mjs";
import { lessStarting, line, onceIn, sampleInTurn } from "../measure.mjs";

const sources = join(import.meta.dirname, "../filters");

export async function* filters(folder) {
  const input = join(folder, "prose.txt");
  const text = prose(100e6);
  for (const [name, title, megabytes] of [
    ["count", "word count", 100],
    ["word", "search for a word in any case", 100],
    ["search", "search for a pattern", 25],
    ["replace", "replace", 25],
  ]) {
    writeFileSync(input, text.slice(0, text.lastIndexOf("\n", megabytes * 1e6) + 1));
    const commands = [
      [linework, "run", join(sources, `${name}.str`)],
      ["perl", join(sources, `${name}.pl`)],
      [python, join(sources, `${name}.py`)],
    ];
    const output = (which) => join(folder, `output-${which}.txt`);
    const [own, ...peers] = commands.map(
      (command, which) => () => run(command, { input, output: output(which) }).milliseconds,
    );
    const [ours, inPerl, inPython] = await sampleInTurn(3, [
      own,
      ...peers.map((peer) => onceIn(3, peer)),
    ]);
    const [digest, ...others] = commands.map((_, which) =>
      createHash("sha1")
        .update(readFileSync(output(which)))
        .digest("hex"),
    );
    others.forEach((other) => agree(title, digest, other));
    yield line(`strlang ${title}, ${megabytes} MB`, ours, "Perl", inPerl);
    yield line(`strlang ${title}, ${megabytes} MB`, ours, "Python", inPython);
  }
}

/** Linear work takes ten times as long at ten times the size, and quadratic work a hundred. */
export async function* strings(folder) {
  for (const [name, title] of [
    ["build", "`s <- s + x`"],
    ["consume", "`s <- s - n`"],
  ]) {
    const text = readFileSync(join(sources, `${name}.str`), "utf8");
    const measure = (pieces, rounds) => {
      writeFileSync(
        join(folder, "long.str"),
        text.replace(/(?<=pieces <- )\d+/, pieces).replace(/(?<=rounds <- )\d+/, rounds),
      );
      const { milliseconds, printed } = run([linework, "run", "long.str"], { cwd: folder });
      agree(title, printed, String(2 * pieces * rounds));
      return milliseconds;
    };
    // The smaller size goes round more often, so that both are measured for as long.
    const idle = () => measure(0, 0);
    const [large, small] = lessStarting(
      await sampleInTurn(5, [
        () => measure(1_000_000, 20),
        idle,
        onceIn(2, () => measure(100_000, 200)),
        onceIn(2, idle),
      ]),
    );
    const whole = large.map((ms) => ms / 20);
    const tenth = small.map((ms) => ms / 200);
    yield line(`${title} a million times`, whole, "a tenth as many", tenth);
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
