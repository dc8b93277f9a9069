import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { inVsCode, useWindow } from "./use.mjs";

inVsCode("the exercises", () => {
  const window = useWindow(() => ({ files: { "mine.ff": "0.5 on [1, 0]\n" } }));
  const says = (text) => window.viewer.locator(".comparison", { hasText: text }).waitFor();

  test("start with the first one, which a change solves", async () => {
    await window.command("Linework: Start the Exercises");
    await window.page.locator(".quick-input-list").getByText("..", { exact: true }).waitFor();
    await window.page.locator(".quick-input-action").getByText("OK").click();
    await says("smaller (0.375 times the size)");
    await window.goTo(7, 3);
    await window.press("Delete");
    await window.type("8");
    await says("Matches the target");
  });

  test("are made of a drawing with Save as Target", async () => {
    await window.open("mine.ff");
    await window.command("Linework: Save as Target");
    await says("Matches the target");
    expect(readFileSync(join(window.folder, "mine.target.trace"), "utf8")).toBe("line 0 0 0.5 0\n");
  });
});
