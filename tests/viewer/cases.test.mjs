import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { restore } from "../../vscode-extension/viewer/choices";
import { chromiumPath } from "../support/chromium.mjs";
import { ACCENT, usePreviews } from "./viewer.mjs";

const bar = (width) => `int bar(int width) {
    int height;
    height = 100;
    draw(rectangleXY(100, 100, height, ${width}));
    return 0;
}
int main() { bar(100); }
`;

test("a seed or an input that was remembered with no case is the user's own run", () => {
  expect(
    [{}, { seed: 3 }, { input: "a" }, { input: "a", caseIndex: 2 }].map(
      (state) => restore(state).caseIndex,
    ),
  ).toEqual([0, -1, -1, 2]);
});

describe.skipIf(!chromiumPath)("an exercise's cases", () => {
  const previews = usePreviews();
  const save = (name, content) =>
    writeFileSync(
      join(previews.folder, name),
      typeof content === "string" ? content : JSON.stringify(content, null, 1),
    );
  const says = (viewer, text) => expect.poll(() => viewer.text(".comparison")).toMatch(text);
  const listed = (viewer) =>
    viewer.page.locator(".cases [aria-label]").evaluateAll((all) => all.map((it) => it.ariaLabel));

  test("are listed as one types, and a click shows one with its own target", async () => {
    const cases = [{}, { name: "wide", call: "bar(600)" }, { set: { height: 400 } }];
    save("bar.target.cv", bar("width"));
    save("bar.exercise.json", { cases });
    save("bar9.target.cv", bar(1));
    save("bar9.cv", "");
    save("bar10.target.cv", bar(1));
    save("bar10.cv", "");
    const { document, viewer } = await previews.open("bar.cv", bar("(100)"));
    await says(viewer, /2 of 3 cases match.*Line 4 always uses 100/);
    expect(await listed(viewer)).toEqual([
      "as given: matches",
      "wide: does not match",
      "height = 400: matches",
    ]);
    expect((await viewer.pixels(ACCENT)).count).toBe(0);
    const given = await viewer.pixels();

    expect(await viewer.control("height").isVisible()).toBe(true);
    await viewer.click("height = 400: matches");
    expect(await viewer.control("height").isVisible()).toBe(false);
    expect((await viewer.pixels()).height).toBeGreaterThan(3 * given.height);
    await viewer.click("wide: does not match");
    expect((await viewer.pixels(ACCENT)).width / given.width).toBeCloseTo(5, 0);
    const ask = (command, argument) => document.command(`linework.${command}`, argument);
    await ask("preview", { caseIndex: 1 });
    const { calls } = await ask("preview.inspect", { stroke: 0 });
    expect(calls.map(({ name }) => name)).toEqual(["bar"]);
    expect((await ask("preview.handles", { stroke: 0 })).reason).toContain("Your own run");
    const results = async () => (await ask("grade")).cases.map(({ result }) => result);
    expect(await results()).toEqual(["match", "differs", "match"]);
    const gradeClosed = (name) =>
      document.connection.sendRequest("workspace/executeCommand", {
        command: "linework.grade",
        arguments: [{ uri: document.uri.replace("bar.cv", name) }],
      });
    expect(await gradeClosed("bar.target.cv")).toBeNull();
    expect(await gradeClosed("bar9.cv")).toMatchObject({ result: "errors", cases: [] });

    await document.type("(100)", "width");
    await says(viewer, /3 of 3 cases match.*The next exercise is bar9\.cv/);
    await viewer.page.reload();
    await viewer.settle();
    await expect.poll(async () => (await viewer.pixels()).width).toBeGreaterThan(5 * given.width);
    const exported = (caseIndex) =>
      document.command("linework.render", { format: "trace", caseIndex });
    expect((await exported(1)).content).toContain(" 700 200");
    expect((await exported()).content).not.toContain(" 700 200");

    await document.type("int bar(int width) {", "int bar(int width, int more) {");
    await document.type("bar(100)", "bar(100, 0)");
    await says(viewer, /2 of 3 cases match.*The call bar\(600\) has an error/);

    const verdict = viewer.page.locator(".comparison strong");
    await document.type("bar(100, 0);", "int i; while (1) i++;");
    await verdict.waitFor({ state: "hidden" });
    await document.type("while (1) i++;", "bar(100, 0);");
    await verdict.waitFor();
  });

  test("follow their files, with a broken requirement and a mistake's line", async () => {
    save("line.target.ff", "0.5 on [1, 0]\n");
    const { viewer } = await previews.openOnDisk("line.ff", "0.5 on [1, 0]\n");
    await says(viewer, "Matches the target");
    expect(await viewer.control("Cases").isVisible()).toBe(false);
    save("line.exercise.json", { require: ["loop"] });
    await says(viewer, /Matches, but a requirement is not met.*loop/);
    save("line.exercise.json", { cases: [{}, { seed: 2 }], require: ["loop"] });
    await says(viewer, /2 of 2 cases match, but a requirement is not met.*loop/);
    save("line.exercise.json", '{\n"cases": [\n{ "sed": 2 }]}');
    await says(viewer, /line\.exercise\.json cannot be used.*on line 3, there is no field sed/);
    expect((await viewer.pixels()).count).toBeGreaterThan(0);
  });

  test("of a text show their own input, and keep what was typed", async () => {
    save("say.input.txt", "usual\n");
    save("say.target.txt", "usual!");
    save("edge.txt", "edge\n");
    save("edge.out.txt", "edge?");
    save("say.exercise.json", { cases: [{}, { input: "edge.txt", target: "edge.out.txt" }] });
    const { viewer } = await previews.open("say.str", 'main(^) -> ^ { write(read() + "!"); }');
    const shows = (output) => expect.poll(() => viewer.text(".output pre")).toBe(output);
    await says(viewer, "1 of 2 cases match");
    await viewer.control("Input").fill("mine");
    await shows("mine!");
    await viewer.click("edge.txt: does not match");
    await shows("edge!");
    expect(await viewer.control("Input").inputValue()).toBe("edge\n");
    expect(await viewer.page.locator(".comparison li code").allTextContents()).toEqual([
      "edge!",
      "edge?",
    ]);

    save("edge.txt", "other\n");
    await shows("other!");
    save("edge.out.txt", "other!");
    await says(viewer, "2 of 2 cases match");
    await viewer.page.getByRole("button", { name: "Your own run" }).click();
    await shows("mine!");
  });
});
