import { execFileSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { writeFiles } from "../support/scratch.mjs";
import { inVsCode, needTerminal, useWindow } from "./use.mjs";

const awkwardName = "-it's $(touch x) & ü.str";

inVsCode("editing", () => {
  const window = useWindow(() => ({
    files: {
      "typing.ff": "/* The way to go. */\neast = [1, 0]\n0.5 on east\n",
      "nudge.ff": "size = 0.25\nsize on [1, 0]\n",
      "lesson.md": "# A lesson\n\n```firefly\n1 on [1, 0]\n```\n",
      "stage.ff": "1 on [1, 0]\n",
      "library.cv": "int main() {\n    draw(circle(9, (9, 9)));\n}\n",
      "run.cv": "int main() { draw([(0, 0)(1, 1)(2, 1)(3, 0)]); print(31415); }\n",
      "letter.str": 'main(^) -> ^ { open("in"; "größe.txt"); write(read()); }\n',
      "größe.txt": "a size in metres",
      "revised.ff": "1 on nowhere\n1 on nothing\n",
      [awkwardName]: 'main(^) -> ^ { write("Name? "); write("Hello, " + read() + "!\\n"); }\n',
    },
    prepare(folder) {
      const git = (...args) => execFileSync("git", args, { cwd: folder, stdio: "pipe" });
      git("init");
      git("add", "revised.ff");
      writeFiles(folder, { "revised.ff": "1 on [1, 0]\n" });
    },
    settings: { "git.enabled": true },
    // In a UTF-8 locale the extension adds nothing, so Java has only what is passed on to it.
    env: { LC_ALL: process.platform === "darwin" ? "en_US.UTF-8" : "C.UTF-8" },
  }));
  const find = (selector, hasText) => window.page.locator(selector, { hasText }).first();

  test("Markdown starts no server until its preview has a picture, which follows typing", async () => {
    await window.open("lesson.md");
    await window.command("Markdown: Open Preview to the Side");
    const shown = (selector, hasText) => window.viewer.locator(selector, { hasText });
    await shown("h1", "A lesson").waitFor();
    expect(window.host.servers()).toEqual([]);

    await window.open("lesson.md");
    await window.goTo(3, 11);
    await window.type(" picture");
    await shown('svg [data-line="1"]').waitFor({ state: "attached" });
    await shown(".listing .keyword", "on").waitFor();

    await window.goTo(4, 12);
    await window.type("\n1 on nowhere");
    await shown(".problem", /Line 2:.*nowhere/).waitFor();
    await window.press(...Array(7).fill("Backspace"));
    await window.type("[0, 1]");
    await shown('svg [data-line="2"]').waitFor({ state: "attached" });
    // The page may reload once more after the typing, which forgets the pointer.
    await expect
      .poll(async () => {
        await shown("h1").hover();
        await shown('.line[tabindex][data-line="2"]').hover();
        return shown('svg .lit[data-line="2"]').count();
      })
      .toBeGreaterThan(0);
  });

  test("typing gives a diagnostic, a completion, a hover and a new picture", async () => {
    await window.preview("typing.ff");
    await window.status("1 stroke");
    const before = await window.pixels();

    await window.press("Ctrl+End");
    // VS Code opens no list for a word while it still awaits the completions of an earlier one.
    await window.type("0.5 on [0, 1] + ", 30);
    await window.viewer.locator(".banner", { hasText: "after +" }).waitFor();
    await window.press("Escape");
    await window.type("ea", 30);
    await window.viewer.locator(".banner", { hasText: "called ea" }).waitFor();
    await find(".squiggly-error").waitFor({ state: "attached" });
    await window.viewer.locator("body[data-stale=true]").waitFor();

    await find(".suggest-widget.visible .monaco-list-row.focused", "east").waitFor();
    await window.press("Tab");
    await find(".squiggly-error").waitFor({ state: "detached" });
    await window.status("2 strokes");
    await expect.poll(() => window.pixels()).not.toBe(before);

    await window.press("ArrowLeft", "Ctrl+k", "Ctrl+i");
    expect(await find(".monaco-hover:not(.hidden)", "vec2").innerText()).toContain(
      "The way to go.",
    );
  });

  test("Alt+Up and Alt+Down nudge a number, and elsewhere move the line", async () => {
    await window.open("nudge.ff");
    await window.goTo(1, 12);
    await window.press(...Array(5).fill("Alt+ArrowUp"));
    // VS Code holds a command's first use back a moment, so other keys could overtake it.
    await expect.poll(() => window.text("nudge.ff")).toBe("size = 0.30\nsize on [1, 0]\n");
    await window.press("Alt+ArrowDown");
    await expect.poll(() => window.text("nudge.ff")).toBe("size = 0.29\nsize on [1, 0]\n");

    await window.press("Home", "Alt+ArrowDown");
    await expect.poll(() => window.text("nudge.ff")).toBe("size on [1, 0]\nsize = 0.29\n");
  });

  test("a compiler stage follows edits, and leaves the preview in sight", async () => {
    await window.preview("stage.ff");
    await window.command("Linework: Show Compiler Stage");
    await window.choose("Tokens");
    const stage = find('.monaco-editor[data-uri^="linework-stage:"] .view-lines', "on");
    await stage.waitFor();
    await window.status("1 stroke");

    await window.type("zebra = 1 ");
    await expect.poll(() => stage.innerText()).toContain("zebra");
    await stage.click();
    await window.type("x");
    await find(".monaco-editor-overlaymessage", "read-only").waitFor();
  });

  test("a definition in Curve's library opens read-only", async () => {
    await window.open("library.cv");
    await find(".codelens-decoration", "Preview").waitFor();
    await window.goTo(2, 12);
    await window.press("F12");
    await find(".editor-instance .view-lines", /Layer\scircle/).click();
    await window.type("x");
    await find(".monaco-editor-overlaymessage", "read-only").waitFor();
  });

  test("a preview reads a file whose name is not ASCII", async () => {
    await window.preview("letter.str");
    await window.viewer.getByText("a size in metres").waitFor();
  });

  test("the old side of a diff counts for no problems", async () => {
    await window.open("revised.ff");
    await window.command("Git: Open Changes");
    await find(".monaco-diff-editor .view-lines", "nowhere").waitFor();
    await find(".monaco-diff-editor .editor.modified .view-lines", "[1,").click();
    await window.press("Ctrl+End");
    await window.type("1 on lost");
    await window.press("Escape");
    await find(".editor.modified .squiggly-error").waitFor({ state: "attached" });
    const problems = window.page.locator('[id="status.problems"]');
    await expect.poll(() => problems.getAttribute("aria-label")).toBe("Errors: 1");
  });

  test("▶ on a drawing shows the drawing", async () => {
    await window.open("run.cv");
    await window.page.getByRole("button", { name: "Run Program" }).click();
    await window.status("1 stroke");
    expect(await window.page.locator(".xterm-rows").count()).toBe(0);
  });

  test("Run in Terminal on a drawing shows its text and its picture", async ({ skip }) => {
    needTerminal(skip);
    await window.open("run.cv");
    await window.command("Linework: Run in Terminal");
    await window.status("1 stroke");
    await find(".xterm-rows", "31415").waitFor();
    expect(await find(".xterm-rows").innerText()).not.toContain("linework");
    await window.command("Terminal: Kill All Terminals");
  });

  test("▶ on strlang takes input, and no shell reads the file's name", async ({ skip }) => {
    needTerminal(skip);
    await window.open(awkwardName);
    await window.page.getByRole("button", { name: "Run Program" }).click();
    await find(".xterm-rows", "Name?").waitFor();
    await window.type("Ada\n");
    await find(".xterm-rows", "Hello, Ada!").waitFor();
    expect(existsSync(join(window.folder, "x"))).toBe(false);
    await window.command("Terminal: Kill All Terminals");
  });

  test("the first example of New Drawing can do each step of the walkthrough", async () => {
    await window.command("Linework: New Drawing");
    await find(".quick-input-list .monaco-list-row.focused", "rose").waitFor();
    await window.press("Enter");
    await window.status(/\d strokes/);
    await window.tab("Preview Untitled-1").waitFor();

    await window.goTo(22, 27);
    await window.press("Delete");
    await find(".squiggly-error").waitFor({ state: "attached" });
    await window.press("Ctrl+.");
    await find(".action-widget .monaco-list-row.focused", "petals").waitFor();
    await window.press("Enter");
    await find(".squiggly-error").waitFor({ state: "detached" });

    await window.viewer.getByRole("button", { name: "Timeline" }).waitFor();
    await window.viewer.getByRole("slider", { name: "petals" }).waitFor();

    await window.command("Linework: Export Drawing");
    await window.choose("png");
    const file = await window.saveAs("rose.png");
    await expect.poll(() => readFileSync(file, "latin1")).toMatch(/^.PNG/);
  });

  test("the preview stays when a new drawing is first saved", async () => {
    await window.command("Linework: New Drawing");
    await window.choose("first");
    await window.status("3 strokes");
    await window.press("Ctrl+s");
    await window.saveAs("mine.ff");
    await window.tab("Preview mine.ff").waitFor();
    await window.editor("mine.ff").click();
    await window.type("1 on [0, 1]");
    await window.status("4 strokes");
  });
});
