import { expect, test } from "vitest";
import { AutoClosed } from "../../vscode-extension/src/autoClosed.ts";

/**
 * Makes the edits at the cursor, and only then deletes the spare brackets, as happens when keys
 * come fast. In an edit, `|` is where the cursor ends up, and each `⌫` takes a character back.
 */
function textAfter(edits, start = "|") {
  const brackets = new AutoClosed();
  let [before, after] = start.split("|");
  for (const edit of edits) {
    const [, erased, left, right] = /^(⌫*)([^|]*)\|?(.*)$/s.exec(edit);
    before = before.slice(0, before.length - erased.length);
    const change = { rangeOffset: before.length, rangeLength: erased.length, text: left + right };
    [before, after] = [before + left, right + after];
    brackets.update([change], before + after);
  }
  return brackets.spare
    .toSorted((a, b) => b.start - a.start)
    .reduce((text, span) => text.slice(0, span.start) + text.slice(span.end), before + after);
}

test.for([
  ["a block", ["{|}", "\n  |\n", "a", "\n  ", "⌫⌫}", "\n", "b"], "{\n  a\n}\nb"],
  ["a block with CRLF", ["{|}", "\r\n  |\r\n", "⌫⌫}"], "{\r\n}"],
  ["nested blocks", ["{|}", "\n |\n", "{|}", "\n  |\n ", "⌫}", "\n ", "⌫}"], "{\n {\n }\n}"],
  ["else", ["{|}", "\n |\n", "⌫}", " else ", "{|}", "\n |\n", "⌫}"], "{\n} else {\n}"],
  ["a list in a call", ["(|)", "[|]", "\n |\n", "⌫]", ")", ";"], "([\n]);"],
  ["a call on two lines", ["(|)", "a,", "\n", "b", ")", ";"], "(a,\nb);"],
  ["a bracket in a string", ["{|}", "\n |\n", '"{"', "\n", "}"], '{\n "{"\n}'],
  ["a bracket in a comment", ["{|}", "\n|\n", "/* { */ // {", "\n", "}"], "{\n/* { */ // {\n}"],
])("a typed bracket takes the added one's place: %s", ([, edits, text]) => {
  expect(textAfter(edits)).toBe(text);
});

test.for([
  ["an inner block that was pasted", ["{|}", "\n|\n", "if a {\n", "}"], "{\nif a {\n}\n}"],
  ["a comment", ["{|}", "\n|\n", "/*\n", "}"], "{\n/*\n}\n}"],
  ["the end of a line of code", ["{|}", "\n|\n", "a ", "}"], "{\na }\n}"],
  ["another kind of bracket", ["{|}", "\n|\n", ")"], "{\n)\n}"],
  ["code before the added one", ["{|}", "\n|\na\n", "}"], "{\n}\na\n}"],
  ["a pair whose first half is gone", ["{|}", "⌫", "\n|\n", "}"], "\n}\n}"],
])("both brackets stay: %s", ([, edits, text]) => {
  expect(textAfter(edits)).toBe(text);
});

test("a bracket that the editor did not add stays", () => {
  expect(textAfter(["}"], "{\n|\n}")).toBe("{\n}\n}");
});
