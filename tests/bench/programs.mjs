import { readFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "../support/programs.mjs";

/** An example, with a number in it that changes the result, and the values that edits give it in turn. */
function example(path, before, first, spread) {
  const file = join(root, "examples", path);
  const text = readFileSync(file, "utf8");
  const number = new RegExp(`(?<=${before})\\d+`);
  const written = Number(number.exec(text)[0]);
  const values = Array.from({ length: spread }, (_, n) => first + n).filter((n) => n !== written);
  return {
    file,
    path,
    language: path.split("/")[0],
    text,
    number,
    value: (edit) => String(values[edit % values.length]),
  };
}

export const drawings = [
  example("firefly/rose.ff", "step = ", 20, 150),
  example("firefly/spiral.ff", "turn = ", 20, 150),
  example("firefly/tree.ff", "spread = ", 10, 70),
  example("firefly3d/cube.ff3d", "gap = ", 1, 150),
  example("firefly3d/torus.ff3d", "hole = ", 2, 150),
  example("firefly3d/tree.ff3d", "spread = ", 10, 70),
  example("frac/flowsnake.frac", "lturn\\(", 20, 150),
  example("frac/plant.frac", "rturn\\(", 10, 70),
  example("frac/tiling.frac", "lturn\\(", 20, 150),
  example("curve/first.cv", "circle\\(", 200, 150),
  example("curve/flower.cv", "plump = ", 20, 150),
  example("curve/hills.cv", "roughness = ", 20, 150),
  example("strlang/calculator.str", "width = ", 1000, 150),
  example("strlang/tidy.str", "drew ", 100000, 150),
  example("strlang/words.str", 'times\\(" "; ', 10, 150),
];

/** For each language: ten lines that make one function, and the end of a file that has them. */
const pieces = {
  firefly: [
    (n) =>
      `/* Part ${n}. */\nlet part${n}(2) = {\n    size = $1 * 0.5 + ${n}.0\n    turns = 0\n    while turns < 4 {\n        size on [cos($2), sin($2)]\n        turns = turns + 1\n    }\n}\npart${n}(1, 30)\n`,
    "edited = 1000\n0.5 on [edited, 1]\n",
  ],
  firefly3d: [
    (n) =>
      `/* Part ${n}. */\nint part${n}(float length) {\n    float size = length * 0.5 + ${n}.0;\n    repeat 4 {\n        forward(size);\n        rotate("left", 90);\n    }\n    return ${n ? `part${n - 1}(size)` : 0};\n}\n\n`,
    "int main() {\n    int edited = 1000;\n    return edited;\n}\n",
  ],
  frac: [
    (n) =>
      `// Part ${n}.\npart${n}(int length) {\n    int size = length / 2 + ${n};\n    for (int i = 0; i < 4; i = i + 1) {\n        print(size * i);\n        if (i % 2 == 0) print("even");\n    }\n    return ${n ? `part${n - 1}(size)` : 0};\n}\n\n`,
    "main() {\n    int edited = 1000;\n    print(edited);\n}\n",
  ],
  curve: [
    (n) =>
      `// Part ${n}.\nint part${n}(int length) {\n    int size;\n    for (size = length / 2 + ${n}; size < 400; size++) {\n        draw(circle(size, (720, 450)));\n        draw([lineXY(0, size, 100, 2 * size)]);\n    }\n    return ${n ? `part${n - 1}(size)` : 0};\n}\n\n`,
    "int main() {\n    int edited;\n    edited = 1000;\n    print(edited);\n}\n",
  ],
  strlang: [
    (n) =>
      `// Part ${n}.\npart${n}($ text) -> # {\n    # size;\n    <size < ^text + ${n}> {\n        write(text ~ "[aeiou]+" ~ "_" + "\\n");\n        size <- size + 1;\n    }\n    -> ${n ? `part${n - 1}(text)` : 0};\n}\n\n`,
    "main(^) -> # {\n    # edited;\n    edited <- 1000;\n    -> edited;\n}\n",
  ],
};

export const languages = Object.keys(pieces);

/** The value to edit in a long program. */
export const editedValue = /(?<=edited (?:=|<-) )[^;\n]+/;

/** A program of about that many lines. It ends in a use of the variable `edited`. */
export function longProgram(language, lines) {
  const [piece, end] = pieces[language];
  return Array.from({ length: lines / 10 }, (_, n) => piece(n)).join("") + end;
}

/** For each language: a lost separator, a lost bracket, a misspelt name and a habit, as replacements. */
const slips = {
  firefly: [
    [/, 30/, " 30"],
    [/\)\]/, "]"],
    [/size on/, "sise on"],
    [/= turns \+/, "+="],
  ],
  firefly3d: [
    [/;\n/, "\n"],
    [/\);/, ";"],
    [/\(size/, "(sise"],
    [/forward\(size\)/, "size += 1.0"],
  ],
  frac: [
    [/;\n/, "\n"],
    [/\);/, ";"],
    [/\(size/, "(sise"],
    [/i = i \+ 1/, "i++"],
  ],
  curve: [
    [/;\n/, "\n"],
    [/\);/, ";"],
    [/\(size,/, "(sise,"],
    [/size\+\+/, "size += 1"],
  ],
  strlang: [
    [/;\n/, "\n"],
    [/\);/, ";"],
    [/size \+/, "sise +"],
    [/<- size \+/, "+="],
  ],
};

/** A long program with that many errors, of each kind in turn, spread evenly over its functions. */
export function brokenProgram(language, lines, errors) {
  const [piece, end] = pieces[language];
  const parts = Array.from({ length: lines / 10 }, (_, n) => piece(n));
  for (let n = 0; n < errors; n++) {
    const at = Math.floor((n * parts.length) / errors);
    parts[at] = parts[at].replace(...slips[language][n % slips[language].length]);
  }
  return parts.join("") + end;
}

/** A JSON file of about that many lines, and a schema that documents `unused` keys more than it has. */
export function longJson(lines, unused) {
  const keys = ["name", "size", "turns", "angle", "colour", "visible", "depth", "edited"];
  const item = (n) => Object.fromEntries(keys.map((key) => [key, n]));
  const properties = Object.fromEntries(
    [...keys, ...Array.from({ length: unused }, (_, n) => `spare${n}`)].map((key) => [
      key,
      { type: "number", description: `The ${key} of a part.` },
    ]),
  );
  return {
    text: JSON.stringify(
      Array.from({ length: lines / 10 }, (_, n) => item(n)),
      null,
      2,
    ),
    schema: { type: "array", items: { type: "object", properties } },
  };
}

/** A dragon curve, which has 2 to the power of its depth in lines. */
export function dragon(call) {
  return `gram dragon = {
    alphabet: [A, B, l, r],
    init: 'A',
    rules: { 'A' -> 'A l B', 'B' -> 'A r B', 'A' -> move(1), 'B' -> move(1), 'l' -> lturn(90), 'r' -> rturn(90) }
}
main() { ${call}; }
`;
}
