import { expect, test } from "vitest";
import { inVsCode, useWindow } from "./use.mjs";

const shout = 'main(^) -> ^ { write(read() + "!"); }\n';

inVsCode("the preview keeps its input", () => {
  const names = ["a.str", "b.str", "c.str", "week/d.str", "term/e.str", "shelf/other.str"];
  const window = useWindow(() => ({
    files: Object.fromEntries(names.map((name) => [name, shout])),
    settings: { "explorer.compactFolders": false },
  }));
  const control = (label) => window.viewer.getByLabel(label, { exact: true }).first();
  const inExplorer = (name) => window.page.getByRole("treeitem", { name, exact: true });

  async function type(input) {
    await control("Input").fill(input);
    await expect.poll(() => control("Output").innerText()).toBe(`${input}!`);
  }

  async function expectPreview(title, input) {
    await window.tab(title).click();
    await window.viewer.locator("body[data-stale=false]").waitFor();
    await expect.poll(() => control("Output").innerText()).toBe(`${input}!`);
  }

  async function pin(name) {
    await window.tab(`Preview ${name}`).click();
    await window.page.getByRole("button", { name: "Pin Preview to This File" }).click();
    await window.tab(`[Preview] ${name}`).waitFor();
  }

  /** A name with a folder in it moves the file. */
  async function rename(from, to) {
    await inExplorer(from).click({ button: "right" });
    await window.page.getByRole("menuitem", { name: "Rename" }).click({ delay: 200 });
    await window.page.locator(".explorer-item input").fill(to);
    await window.press("Enter");
    await inExplorer(from).waitFor({ state: "detached" });
  }

  /** Edits the program, which only a preview that has followed it can show. */
  async function expectFollowing(name, input) {
    await window.editor(name).click();
    await window.goTo(1, 32);
    await window.type("?");
    await expect.poll(() => control("Output").innerText()).toBe(`${input}?!`);
    expect(await control("Input").inputValue()).toBe(input);
  }

  test("when its file is renamed, and then moved", async () => {
    await window.preview("a.str");
    await type("renamed");
    await rename("a.str", "a2.str");
    await window.tab("Preview a2.str").waitFor();
    await rename("a2.str", "shelf/a3.str");
    await window.tab("Preview a3.str").waitFor();
    await expectFollowing("a3.str", "renamed");
  });

  test("and its pin after Save As, and the old file keeps its input too", async () => {
    await window.preview("b.str");
    await type("copied");
    await pin("b.str");
    await window.editor("b.str").click();
    await window.command("File: Save As...");
    await window.saveAs("b2.str");
    await window.tab("[Preview] b2.str").waitFor();
    await expectFollowing("b2.str", "copied");
    await window.open("b.str");
    await window.press("Ctrl+k", "v");
    await expectPreview("Preview b.str", "copied");
  });

  test("when an untitled program is first saved", async () => {
    await window.command("File: New Untitled Text File");
    await window.command("Change Language Mode");
    await window.page.getByPlaceholder("Select Language Mode").fill("strlang");
    await window.choose("strlang");
    await window.editor("Untitled-1").click();
    await window.page.keyboard.insertText(shout);
    await window.press("Ctrl+k", "v");
    await type("drafted");
    await window.editor("Untitled-1").click();
    await window.press("Ctrl+s");
    await window.saveAs("draft.str");
    await window.tab("Preview draft.str").waitFor();
    await expectFollowing("draft.str", "drafted");
  });

  test("and its pin when its folder is renamed", async () => {
    await window.preview("week/d.str");
    await type("foldered");
    await pin("d.str");
    await rename("week", "month");
    await expectFollowing("d.str", "foldered");
    expect(await window.tab(/Preview\]? d\.str/).allInnerTexts()).toEqual(["[Preview] d.str"]);
  });

  test("and its pin when the folder is renamed while a reload has it hidden", async () => {
    await window.preview("term/e.str");
    await type("hidden");
    await pin("e.str");
    await window.open("c.str");
    await window.press("Ctrl+k", "v");
    await expectPreview("Preview c.str", "");
    await window.reload();
    await expectPreview("Preview c.str", "");
    await rename("term", "year");
    await expectPreview("[Preview] e.str", "hidden");
  });
});
