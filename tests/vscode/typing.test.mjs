// Programs copied key by key, with the default settings, as a learner copies them from a page.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { root } from "../support/programs.mjs";
import { inVsCode, useWindow } from "./use.mjs";

const read = (path) => readFileSync(join(root, path), "utf8");
const { languages } = JSON.parse(read("vscode-extension/package.json")).contributes;

const tutorial = [...read("docs/tutorial.md").matchAll(/^```(\w+)\n(.*?)^```/gms)].flatMap(
  ([, fence, text], index) => {
    const language = languages.find(({ id }) => id === fence);
    return language ? [[`tutorial${index}${language.extensions[0]}`, text]] : [];
  },
);

const programs = {
  ...Object.fromEntries(tutorial),
  "comments.ff": `/* a */
/* Two lines :( and
   a lone [ here. */
turns = 2 /* it's "2" */
turn = turns
if turn > 1
    turns = turn
else
    turn = 0
endif
`,
  "comments.ff3d": `/* a */
int main() {
    /* on {
       and on */
    repeat 2 {
        rotate("left", 15); /* :( */
    }
    return 0;
}
`,
  "comments.frac": `/* a */
// it's a ( line
main() {
    print("a ( \\" '"); /** b **/
}
`,
  "comments.cv": `/* a */
int main() {
    // a list [
    draw([
        (1, 2)(3, 4)(5, 6)(7, 8)
    ]);
}
`,
  "comments.str": `// a "line (
main(^) -> ^ {
    write("[a" + "/* ("); // b {
}
`,
};

inVsCode("typing", () => {
  const window = useWindow(() => ({
    files: Object.fromEntries(Object.keys(programs).map((name) => [name, "/* 1 */ 1"])),
    // Colouring in a worker ends with no event that a test could wait for.
    settings: { "editor.experimental.asyncTokenization": false },
  }));

  /** Until VS Code has loaded a language's colours, it takes a quote in a comment for code. */
  async function openEmptied(name) {
    await window.open(name);
    await window.editor(name).locator('[class^="mtk"]:not(.mtk1)').first().waitFor();
    await window.press("Ctrl+a", "Delete");
    await expect.poll(() => window.text(name)).toBe("");
  }

  /** Types every character, but for the indentation that the editor is there to supply. */
  async function copy(text) {
    for (const line of text.trimEnd().split("\n")) {
      // Only a comment's later lines are set off by hand, by what is less than a tab.
      await window.type(line.replace(/^( {4})*/, ""), 15);
      // A person would be slow enough for the list of completions to open.
      if (/[a-z]$/.test(line)) {
        await window.press("Control+Space");
        const list = window.page.locator(".suggest-widget.visible");
        await list
          .and(window.page.locator(":not(.message), :has-text('No suggestions')"))
          .waitFor();
      }
      await window.press("Enter");
      // VS Code indents a `}` only once it has coloured the lines above, which it does when idle.
      await window.page.evaluate(() => new Promise((resolve) => requestIdleCallback(resolve)));
    }
  }

  test("Enter makes a new line while the list of completions is open", async () => {
    await openEmptied("comments.ff");
    await window.type("turn = 1\nturns = 2\nx = ");
    await window.page.locator(".squiggly-error").first().waitFor({ state: "attached" });
    await window.type("turn", 50);
    await window.page.locator(".suggest-widget.visible", { hasText: "turns" }).waitFor();
    await window.type("\ni");
    await expect.poll(() => window.text("comments.ff")).toBe("turn = 1\nturns = 2\nx = turn\ni");
  });

  test("the tutorial has programs to type", () => {
    expect(tutorial.length).toBeGreaterThanOrEqual(3);
  });

  test.for(Object.entries(programs))("%s comes out as it was typed", async ([name, text]) => {
    await openEmptied(name);
    await copy(text);
    await expect.poll(() => window.text(name), { timeout: 10_000 }).toBe(text);
  });
});
