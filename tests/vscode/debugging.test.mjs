import { expect, test } from "vitest";
import { inVsCode, useWindow } from "./use.mjs";

// The fourth line's stroke passes through the middle of the picture.
const zigzag =
  "size = 0.5\n1 off [-1, 1]\nsize on [1, 0]\n1.5 on [0.207, -0.707]\nsize on [1, 0]\n";
const flicker = `int main() {
    int x;
    while (1) {
        x = x + 200;
        draw(circle(300, (x, 450)));
        clear();
        draw(rectangleXY(x, 100, 200, 200));
        pause(40);
        clear();
    }
}
`;
const shout = 'main(^) -> ^ {\n    write(read() + "!");\n    write("?");\n    write(".");\n}\n';

inVsCode("the debugger", () => {
  const window = useWindow(() => ({
    files: {
      "zigzag.ff": zigzag,
      "flicker.cv": flicker,
      "shout.str": shout,
      "typo.ff": zigzag,
      "old.ff": zigzag,
      "echo.str": shout,
      "echo.target.txt": "late!?.",
      "idle.ff": zigzag,
      "first.ff": zigzag,
      "draft.ff": zigzag,
      "wrong.ff": "size = 0.5\n\n1 on [siez, 0]\n",
    },
  }));
  const toolbar = () => window.page.locator(".debug-toolbar");
  const button = (name) => toolbar().getByRole("button", { name }).click();
  const variable = (text) => window.page.locator(".debug-variables .expression", { hasText: text });
  const strokes = () => window.viewer.locator(".timeline .count").innerText();

  const stoppedAt = (line) =>
    window.page
      .locator(".debug-call-stack .line-number", { hasText: new RegExp(`^${line}:`) })
      .first()
      .waitFor();

  async function breakAt(line) {
    await window.goTo(line, 1);
    await window.press("F9");
  }

  const oldCopy = () => window.page.locator('.editor-instance .monaco-editor[data-uri^="debug:"]');

  const rename = (from, to) => window.rename(from, to);

  async function saveAs(_, to) {
    await window.command("File: Save As...");
    await window.saveAs(to);
  }

  async function stop() {
    await button(/^Stop/);
    await toolbar().waitFor({ state: "hidden" });
    await window.command("Remove All Breakpoints");
  }

  test("F5 stops, and a step back takes a stroke out of the picture", async () => {
    await window.open("zigzag.ff");
    await breakAt(5);
    await window.press("F5");
    await stoppedAt(5);
    await expect.poll(strokes).toBe("2 / 3");
    await variable("size").waitFor();
    await window.editor("zigzag.ff").locator(".debug-inline-value").first().waitFor();
    const withTwo = await window.pixels();

    await button("Step Back");
    await stoppedAt(4);
    await expect.poll(strokes).toBe("1 / 3");
    expect(await window.pixels()).not.toBe(withTwo);
    await button("Step Over");
    await expect.poll(() => window.pixels()).toBe(withTwo);

    // An edit moves the breakpoint down a line, and Restart takes both, unsaved.
    await window.goTo(1, 1);
    await window.type("extra = 7\n");
    await window.notification("older text").waitFor();
    await button("Step Back");
    await stoppedAt(4);
    await expect.poll(strokes).toBe("1 / 3");
    await button("Restart");
    await stoppedAt(6);
    await variable("extra").waitFor();
    await window.page.getByText("Paused on breakpoint").first().waitFor();
    await expect.poll(strokes).toBe("2 / 3");
    await stop();
    await window.status("3 strokes");
  });

  test("F5 on an error leads to the error", async () => {
    await window.open("wrong.ff");
    await window.press("F5");
    await window.notification("wrong.ff cannot start").waitFor();
    await expect.poll(() => window.cursor()).toBe("Ln 3, Col 7");
    await toolbar().waitFor({ state: "hidden" });
    // A dialog about launch.json would swallow these keys.
    await window.press("Delete", "Delete", "Delete", "Delete");
    await window.type("size");
    await window.press("Escape", "F9", "F5");
    await stoppedAt(3);
    expect(await window.tab("launch.json").count()).toBe(0);
    await stop();
  });

  test("Restart with a typo leads to it, and works once the file is renamed and mended", async () => {
    await window.open("typo.ff");
    await breakAt(5);
    await window.press("F5");
    await stoppedAt(5);
    await window.goTo(1, 1);
    await window.type("extra = 7 + * 1\n");
    await button("Restart");
    await window.notification("typo.ff cannot start").waitFor();
    await expect.poll(() => window.cursor()).toMatch(/^Ln 1,/);
    // The typo is still unsaved, and the run still of the older text.
    await rename("typo.ff", "mended.ff");
    await window.tab("Preview mended.ff").waitFor();
    await window.command("View: Show Run and Debug");
    await window.editor("mended.ff").click();
    await window.goTo(1, 1);
    await window.press("End", "Backspace", "Backspace", "Backspace");
    await window.type("2");
    await button("Step Back");
    await stoppedAt(4);
    await oldCopy().waitFor();
    await button("Restart");
    await stoppedAt(6);
    await variable(/extra.*9/).waitFor();
    await oldCopy().waitFor({ state: "detached" });
    await stop();
  });

  test("Stop puts the file in place of the old copy, and the sliders edit the file", async () => {
    await window.open("old.ff");
    await breakAt(5);
    await window.press("F5");
    await stoppedAt(5);
    await window.goTo(1, 1);
    await window.type("1 on [0, 1]\n");
    await window.notification("old.ff has changed").waitFor();
    await button("Step Back");
    await oldCopy().waitFor();
    await expect.poll(strokes).toBe("1 / 3");
    await window.viewer.getByLabel("Value of size").fill("0.9");
    await window.press("Enter");
    await window.viewer.locator(".banner", { hasText: "this is the older text" }).waitFor();
    expect(await oldCopy().innerText()).not.toContain("0.9");
    await stop();
    await window.status("4 strokes");
    await expect.poll(() => window.tab(/old\.ff/).count()).toBe(2);
    await oldCopy().waitFor({ state: "detached" });
    await window.viewer.getByRole("slider", { name: "size" }).press("ArrowRight");
    await expect.poll(() => window.text("old.ff")).toMatch(/^1 on \[0, 1]\nsize = 0\.(6|5\d)/);
  });

  test("the old copy has the file's input and target, and Restart takes what was typed", async () => {
    const input = () => window.viewer.getByLabel("Input", { exact: true });
    const output = () => window.viewer.locator("pre[role=tabpanel]").innerText();
    await window.preview("echo.str");
    await input().fill("early");
    await window.open("echo.str");
    await breakAt(3);
    await window.press("F5");
    await stoppedAt(3);
    await window.goTo(6, 1);
    await window.type("\n");
    await window.notification("echo.str has changed").waitFor();
    await button("Step Over");
    await oldCopy().waitFor();
    await expect.poll(output).toBe("early!?");
    expect(await input().inputValue()).toBe("early");
    await window.viewer.locator(".comparison").waitFor();
    await input().fill("late");
    await button("Restart");
    await expect.poll(output).toBe("late!");
    expect(await input().inputValue()).toBe("late");
    await stop();
  });

  test("breakpoints follow a rename and Save As with no session", async () => {
    await window.open("idle.ff");
    await breakAt(3);
    await rename("idle.ff", "busy.ff");
    await window.editor("busy.ff").click();
    await saveAs("busy.ff", "busier.ff");
    await window.editor("busier.ff").click();
    await window.press("F5");
    await stoppedAt(3);
    await stop();
  });

  test.for([
    ["a rename", "first.ff", "second.ff", rename],
    ["Save As", "draft.ff", "final.ff", saveAs],
  ])("the session and its breakpoints follow %s", async ([, from, to, giveName]) => {
    await window.open(from);
    await breakAt(3);
    await breakAt(5);
    await window.press("F5");
    await stoppedAt(3);
    await giveName(from, to);
    await window.tab(`Preview ${to}`).waitFor();
    await window.command("View: Show Run and Debug");
    await window.page.locator(".debug-call-stack .file-name", { hasText: to }).waitFor();
    await button("Continue");
    await stoppedAt(5);
    await expect.poll(strokes).toBe("2 / 3");
    await window.goTo(1, 1);
    await window.type("extra = 7\n");
    await button("Restart");
    await stoppedAt(4);
    await variable("extra").waitFor();
    expect(await window.tab(from).count()).toBe(0);
    await stop();
  });

  test("Debug from here stops just before the stroke that was right-clicked", async () => {
    await window.preview("zigzag.ff");
    await window.status("3 strokes");
    await window.viewer.locator("canvas.picture").click({ button: "right" });
    await window.viewer.getByRole("menuitem", { name: "Debug from here" }).click();
    await stoppedAt(4);
    await expect.poll(strokes).toBe("1 / 3");
    await stop();
  });

  test("an animation shows the frame that is being drawn, even one that is erased unseen", async () => {
    await window.open("flicker.cv");
    await breakAt(6);
    await window.press("F5");
    await stoppedAt(6);
    await button("Continue");
    await window.status("at 0.040 s");
    await window.status("x 100…700");
    await expect.poll(strokes).toBe("4 / 4");
    await stop();
    await window.viewer.getByLabel("Pause", { exact: true }).waitFor();
  });

  test("strlang reads the preview's input, and shows its output so far", async () => {
    const output = () => window.viewer.locator("pre[role=tabpanel]").innerText();
    await window.preview("shout.str");
    await window.viewer.getByLabel("Input", { exact: true }).fill("${hey}");
    await expect.poll(output).toBe("${hey}!?.");
    await window.open("shout.str");
    await breakAt(4);
    await window.press("F5");
    await expect.poll(output).toBe("${hey}!?");
    await expect.poll(strokes).toBe("2 / 3");
    await button("Step Back");
    await expect.poll(output).toBe("${hey}!");
    await stop();
  });

  test("an untitled program stops at its run-time error", async () => {
    await window.command("File: New Untitled Text File");
    await window.command("Change Language Mode");
    await window.type("firefly");
    await window.choose("(firefly)");
    await window.page.keyboard.insertText("n = 0\n0.5 on [1, 1]\nm = 1 / n\n");
    await breakAt(2);
    await window.press("F5");
    await stoppedAt(2);
    await button("Continue");
    await window.page.locator(".exception-widget", { hasText: "division-by-zero" }).waitFor();
    await stop();
  });
});
