import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { writeFiles } from "../support/scratch.mjs";
import { inVsCode, needTerminal, useWindow } from "./use.mjs";

const shout = 'main(^) -> ^ { write(read() + "!\\n"); }\n';
const twice = (value) =>
  `int twice(int n) {\n  print(1000 + n);\n  return ${value};\n}\nint main() { twice(1); }\n`;

inVsCode("the exercises", () => {
  const window = useWindow(() => ({
    files: {
      "mine.ff": "0.5 on [1, 0]\n",
      "01-line.ff": "0.5 on [0, 1]\n",
      "01-line.target.trace": "line 0 0 0.8 0\n",
      "dice.cv": "int main() { draw(circle(50 + random(200), (300, 300))); }\n",
      "fix.ff": "0.6 on [1, 0]\n1.2 on [0, 1]\n",
      "fix.target.ff": "0.6 on [1, 0]\n0.6 on [0, 1]\n",
      "odd.exercise.json": '{\n\n"tolerence": 1 }\n',
      "task.str": shout,
      "task.input.txt": "task\n",
      "task.target.txt": "task!\n",
      "third.input.txt": "own\n",
      "run.str": shout,
      "run.input.txt": "filed\n",
      "shout.str": shout,
      "shout.input.txt": "filed\n",
      "shout.target.txt": "old\n",
      "twice.cv": twice("4"),
      "twice.target.cv": twice("n * 2"),
      "twice.exercise.json": JSON.stringify({
        cases: [{ call: "twice(2)" }, { name: "seven", call: "twice(7)" }],
      }),
    },
    // A browser's own dialogs could not be clicked.
    settings: { "window.dialogStyle": "custom" },
  }));
  const onDisk = (name) => readFileSync(join(window.folder, name), "utf8");
  const answer = (name) =>
    window.page.locator(".monaco-dialog-box").getByRole("button", { name }).first().click();
  const says = (text) => window.viewer.locator(".comparison", { hasText: text }).waitFor();

  test("start with the first that is unsolved, and success offers the next", async () => {
    async function start() {
      await window.command("Linework: Start the Exercises");
      await window.page.locator(".quick-input-list").getByText("..", { exact: true }).waitFor();
      await window.page.locator(".quick-input-action").getByText("OK").click();
    }
    await start();
    await says("% matches");
    await window.goTo(7, 3);
    await window.press("Delete");
    await window.type("8");
    await says("Matches the target");
    await window.press("Ctrl+s");
    await window.viewer.getByRole("button", { name: "Next exercise: 02-" }).click();
    await window.tab("Preview 02-").waitFor();
    await window.tidy();
    await start();
    await window.tab("Preview 02-").waitFor();
  });

  test("show their fix and apply it as one undo step, and check their file", async () => {
    await window.preview("fix.ff");
    await window.viewer.getByRole("button", { name: "Show me" }).click();
    await says("With this change, it matches");
    await window.viewer.getByRole("button", { name: "Apply" }).click();
    await says("Matches the target");
    await window.editor("fix.ff").click();
    await window.press("Ctrl+z");
    await expect.poll(() => window.text("fix.ff")).toContain("1.2 on");

    await window.open("odd.exercise.json");
    await window.page.locator(".squiggly-warning").waitFor();
    await window.goTo(2, 1);
    await window.press("Ctrl+Space");
    await window.page.locator(".suggest-widget").getByText("maxStatements").first().waitFor();
  });

  test("are made of a drawing with Save as Target", async () => {
    await window.open("mine.ff");
    await window.command("Linework: Save as Target");
    await says("Matches the target");
    expect(onDisk("mine.target.trace")).toBe("line 0 0 0.5 0\n");
  });

  test("are shown with the first seed after Save as Target", async () => {
    await window.preview("dice.cv");
    await window.viewer.getByRole("button", { name: "Choose a seed" }).click();
    await window.viewer.locator("[aria-label='Seed 4'][aria-busy=false]").click();
    await window.status("seed 4");
    await window.command("Linework: Save as Target");
    await window.status("seed 0");
    await says("Matches the target");
  });

  test("offer their files to a program's new name, and overwrite none", async () => {
    const copy = (name) =>
      window.notification(`${name} no longer finds`).getByRole("button", { name: "Copy" }).click();
    await window.preview("task.str");
    await window.rename("task.str", "second.str");
    await window.tab("Preview second.str").waitFor();
    await copy("second.str");
    await says("Matches the target");

    await window.editor("second.str").click();
    await window.command("File: Save As...");
    await window.saveAs("third.str");
    await copy("third.str");
    await expect.poll(() => onDisk("third.target.txt")).toBe("task!\n");
    expect(onDisk("third.input.txt")).toBe("own\n");
  });

  test("keep their target until the learner agrees, and get their own files back", async () => {
    await window.preview("01-line.ff");
    await says("0% matches");
    const saveFromToolbar = async (choice) => {
      await window.viewer.getByRole("button", { name: "Target" }).click();
      await window.viewer.getByRole("menuitem", { name: "Save as Target" }).click();
      await window.viewer.getByRole("dialog").getByRole("button", { name: choice }).click();
    };
    await saveFromToolbar("Cancel");
    await window.command("Linework: Save as Target");
    await answer("Cancel");
    expect(onDisk("01-line.target.trace")).toBe("line 0 0 0.8 0\n");
    await saveFromToolbar("Replace");
    await says("Matches the target");

    await window.command("Linework: Restore the Exercise's Target");
    await answer("Replace");
    await says("0% matches");
    await window.command("Linework: Start This Exercise Again");
    await answer("Replace");
    await says(/[1-9]\d% matches/);
  });

  test("give F5 their input file, with no preview open", async () => {
    await window.open("run.str");
    await window.press("F5");
    await window.page.locator(".repl .expression", { hasText: "filed!" }).waitFor();
  });

  test("give ▶ their input file, or else what was typed in the preview", async ({ skip }) => {
    needTerminal(skip);
    const run = async (output) => {
      await window.page.getByRole("button", { name: "Run Program" }).click();
      await window.page.locator(".xterm-rows", { hasText: output }).waitFor();
      await window.command("Terminal: Kill All Terminals");
    };
    await window.open("run.str");
    await run("filed!");
    await window.preview("run.str");
    await window.viewer.getByLabel("Input", { exact: true }).fill("typed");
    await window.viewer.locator(".output pre", { hasText: "typed!" }).waitFor();
    await window.editor("run.str").click();
    await run("typed!");
  });

  test("give Save as Target their input file, with no preview open", async () => {
    await window.open("shout.str");
    await window.command("Linework: Save as Target");
    await answer("Replace");
    await says("Matches the target");
    expect([onDisk("shout.input.txt"), onDisk("shout.target.txt")]).toEqual([
      "filed\n",
      "filed!\n",
    ]);
  });

  test("have their cases in the Testing view, and F5 debugs the chosen one", async () => {
    await window.preview("twice.cv");
    await says("1 of 2 cases match");
    await window.viewer.getByRole("button", { name: "seven" }).click();
    await window.viewer.locator(".output pre", { hasText: "1007" }).waitFor();
    await window.editor("twice.cv").click();
    await window.press("F5");
    // The console opens by itself only for a window's first session.
    await window.command("Debug Console: Focus on Debug Console View");
    await window.page.locator(".repl .expression", { hasText: "1007" }).waitFor();

    await window.command("Testing: Focus on Test Explorer View");
    const row = (label) => window.page.locator(`.test-explorer [aria-label^="${label}"]`);
    await window.page.locator(".testing-filter-wrapper .view-lines").click();
    await window.type("twice");
    // VS Code opens and closes rows by itself while the first results come in.
    await expect
      .poll(async () => {
        const exercise = row("twice.cv (Failed)");
        if ((await exercise.getAttribute("aria-expanded")) === "false")
          await exercise.locator(".monaco-tl-twistie").click();
        return (await row("twice(2) (Passed)").count()) + (await row("seven (Failed)").count());
      })
      .toBe(2);
    writeFileSync(join(window.folder, "twice.cv"), twice("n + n"));
    await says("2 of 2 cases match");
    await window.page.getByRole("button", { name: /^Run Tests/ }).click();
    await row("twice.cv (Passed)").waitFor();
  });

  test("of a class are graded, and the overview leads to each pupil", async () => {
    writeFiles(window.folder, {
      "set/dash.target.trace": "line 0 0 1 0\n",
      "class/Zoë Lee/dash.ff": "2 on [1, 0]\n",
    });
    await window.command("Linework: Grade a Class");
    await window.choose("A folder");
    await window.page.getByText("Choose the pupils' work").waitFor();
    await window.saveAs("class/");
    await window.page.getByText("Choose the folder of your exercises").waitFor();
    await window.saveAs("set/");
    await window.tab("Grades").waitFor();
    expect(onDisk("class-grades/grades.csv")).toContain('"Zoë Lee",0,0');
    const overview = window.page.frameLocator("iframe.webview").frameLocator("#active-frame");
    await overview.getByRole("link", { name: "Zoë Lee" }).first().click();
    await window.tab("Zoë-Lee").waitFor();
  });
});
