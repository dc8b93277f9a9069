import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import oniguruma from "vscode-oniguruma";
import textmate from "vscode-textmate";
import { describe, expect, test } from "vitest";
import { root } from "../support/programs.mjs";

const read = (path) => readFileSync(join(root, "shared-grammar", path), "utf8");
const sources = readdirSync(join(root, "shared-grammar/textmate")).map((file) =>
  read(`textmate/${file}`),
);
const markdown = { scopeName: "text.html.markdown", patterns: [] };

await oniguruma.loadWASM(
  readFileSync(join(root, "node_modules/vscode-oniguruma/release/onig.wasm")),
);
const registry = new textmate.Registry({
  onigLib: Promise.resolve(oniguruma),
  loadGrammar: async (scope) =>
    [markdown, ...sources.map((text) => JSON.parse(text))].find((it) => it.scopeName === scope),
  getInjections: (scope) => (scope === markdown.scopeName ? ["markdown.linework.codeblock"] : []),
});

/** The innermost scope of the character after ‸. */
async function scopeAt(scopeName, marked) {
  const grammar = await registry.loadGrammar(scopeName);
  let state = textmate.INITIAL;
  for (const line of marked.split("\n")) {
    const { tokens, ruleStack } = grammar.tokenizeLine(line.replace("‸", ""), state);
    if (line.includes("‸"))
      return tokens.find((token) => token.endIndex > line.indexOf("‸")).scopes.at(-1);
    state = ruleStack;
  }
}

describe.each(
  readdirSync(join(root, "shared-grammar/antlr")).filter((file) => file.endsWith(".g4")),
)("%s", (file) => {
  const scopeName = `source.${file.replace(".g4", "").toLowerCase()}`;
  const rules = read(`antlr/${file}`).replace(/\/\/.*/g, "");
  const keywords = [...new Set(rules.match(/(?<=')[A-Za-z]\w+(?=')/g))].sort();

  test("and its TextMate grammar have the same keywords", async () => {
    const highlighted = [];
    for (const word of new Set([...keywords, ...sources.join().match(/[A-Za-z]\w+/g)])) {
      if (!(await scopeAt(scopeName, `‸${word}`)).startsWith("variable.other"))
        highlighted.push(word);
    }
    expect(highlighted.sort()).toEqual(keywords);
  });

  test("has no keyword that is highlighted inside a name", async () => {
    for (const name of keywords.flatMap((word) => [`‸${word}_2`, `my‸${word}`]).concat("x‸2")) {
      expect(await scopeAt(scopeName, name), name).toMatch(/^variable/);
    }
  });

  test("and its TextMate grammar have the same comments", async () => {
    const isComment = async (text) => (await scopeAt(scopeName, text)).startsWith("comment");
    expect(await isComment("a // ‸b")).toBe(rules.includes("LineComments"));
    expect(await isComment("a /*\n‸b */")).toBe(rules.includes("BlockComments"));
    expect(await isComment("/* a */ ‸b")).toBe(false);
  });
});

const gram =
  "gram g = {\n alphabet: [F, push],\n init: 'F',\n rules: { 'F' -> 'F push', 'push' -> push() }\n}\n";

test.each([
  ["firefly", "turn(‸$1)", "variable.parameter"],
  ["frac", "gram g = {\n init: 'F\n ‸G',", "variable.other.enummember"],
  ["frac", "gram g = {\n init: 'F\n G',\n ‸rules", "keyword"],
  ["firefly", "side.‸x", "variable.other.property"],
  ["firefly", "0‸.5 on v", "constant.numeric"],
  ["firefly3d", "forward(‸.5)", "constant.numeric"],
  ["firefly3d", "‸forward(1.)", "entity.name.function"],
  ["firefly3d", 'print("a\\" ‸if")', "string"],
  ["firefly3d", 'print("unclosed\n‸if', "keyword"],
  ["curve", "p.‸getX()", "entity.name.function"],
  ["frac", gram.replace("g =", "‸g ="), "entity.name.type"],
  ["frac", gram.replace("[F", "[‸F"), "variable.other.enummember"],
  ["frac", gram.replace("F push", "F ‸push"), "variable.other.enummember"],
  ["frac", gram.replace("push()", "‸push()"), "support.function"],
  ["frac", gram.replace("push()", "‸color(1, 2, 3)"), "support.function"],
  ["firefly", "‸color(1, 2, 3)", "support.function"],
  ["firefly", "‸print(1)", "support.function"],
  ["firefly", "‸random on [1, 0]", "variable.other.constant"],
  ["firefly", "‸random = 1", "variable"],
  ["curve", "‸sqrt(4);", "support.function"],
  ["frac", "gram g = { rules: { 'F' -> 'F F' : ‸0.5 } }", "constant.numeric"],
  ["firefly", "‸color = 1", "variable"],
  ["curve", "‸color(1, 2, 3);", "support.function"],
  ["frac", `${gram}main() { print('‸F'); }`, "string"],
  ["frac", "gram g = { rules: {\nmain() { print('‸F'); }", "string"],
  ["strlang", "‸%[$;#] seen;", "storage.type"],
  ["strlang", "f(‸^) -> ^ {", "storage.type"],
  ["strlang", "f(^) -> ‸^ {", "storage.type"],
  ["strlang", "  ‸-> ^s;", "keyword.control"],
  ["strlang", "  -> ‸^s;", "keyword.operator"],
  ["strlang", "  ‸<i > 0> {", "keyword.control"],
  ["strlang", "  <i ‸> 0> {", "keyword.operator"],
  ["strlang", "  <i > 0‸> {", "keyword.control"],
  ["strlang", "  } ‸![] {", "keyword.control"],
  ["strlang", 's / "‸\\x41"', "constant.character.escape"],
  ["strlang", 's / "a‸//b"', "string"],
])("%s: %j is %s", async (language, text, scope) => {
  expect(await scopeAt(`source.${language}`, text)).toContain(scope);
});

test.each([
  ["```firefly\n1 ‸on v\n```", "keyword.other.move.firefly"],
  ["```firefly3d\n‸repeat 4 {}\n```", "keyword.control.firefly3d"],
  ["~~~cv\n‸Layer l;\n~~~", "storage.type.curve"],
  ["```frac\n/* unclosed\n```\n‸if", "text.html.markdown"],
  ["```fraction\n‸if\n```", "text.html.markdown"],
])("Markdown: %j is %s", async (text, scope) => {
  expect(await scopeAt(markdown.scopeName, text)).toBe(scope);
});
