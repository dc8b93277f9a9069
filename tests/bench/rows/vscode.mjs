import { basename, join } from "node:path";
import { createQuietly, packageExtension } from "../../../vscode-extension/scripts/package.mjs";
import { Window } from "../../vscode/window.mjs";
import { ENOUGH, line, sample } from "../measure.mjs";
import { drawings } from "../programs.mjs";

export async function* keystroke(folder) {
  const chosen = ["rose.ff", "torus.ff3d", "plant.frac", "flower.cv", "words.str"].map((name) =>
    drawings.find(({ path }) => path.endsWith(name)),
  );
  const linework = await packageExtension(folder);
  const echo = join(folder, "echo.vsix");
  const packaging = { dependencies: false, allowMissingRepository: true, skipLicense: true };
  await createQuietly({
    cwd: join(import.meta.dirname, "../echo"),
    packagePath: echo,
    ...packaging,
  });
  const ours = await timeKeys(linework, chosen);
  const theirs = await timeKeys(echo, [{ ...chosen[0], path: "rose.txt" }]);
  yield line("keystroke to paint in VS Code", ours, "a bare echo", theirs);
}

/** Types over a digit in each program, in a window that has this extension's preview open. */
async function timeKeys(vsix, programs) {
  const window = new Window();
  const times = [];
  try {
    await window.start({
      vsix,
      files: Object.fromEntries(programs.map(({ path, text }) => [basename(path), text])),
    });
    await window.page.evaluate(() => {
      addEventListener(
        "keydown",
        (event) => (globalThis.pressed = performance.timeOrigin + event.timeStamp),
        true,
      );
    });
    for (const { path, text, number } of programs) {
      await window.preview(basename(path));
      const { index, 0: digits } = number.exec(text);
      const lines = text.slice(0, index + digits.length).split("\n");
      await window.open(basename(path));
      await window.goTo(lines.length, lines.at(-1).length + 1);
      const type = (edit) => typeOverDigit(window, (Number(digits) + edit + 1) % 10);
      times.push(...(await sample(ENOUGH / programs.length, type, 6)));
      await window.tidy();
    }
  } finally {
    await window.close();
  }
  return times;
}

/** The time from the key going down to the end of the frame that shows the new version. */
async function typeOverDigit(window, digit) {
  await window.press("Shift+ArrowLeft");
  await window.page.waitForTimeout(250);
  const body = window.viewer.locator("body");
  await body.evaluate((element) => {
    const before = element.dataset.version;
    globalThis.painted = new Promise((resolve) => {
      const observer = new MutationObserver(() => {
        if (element.dataset.version === before) return;
        observer.disconnect();
        // The viewer changes the page during a frame, and the echo before one. A new ResizeObserver
        // is called in that very frame for both, and a message that it posts comes after the paint.
        const frame = new ResizeObserver(() => {
          frame.disconnect();
          const { port1, port2 } = new MessageChannel();
          port1.onmessage = () => resolve(performance.timeOrigin + performance.now());
          port2.postMessage(null);
        });
        frame.observe(element);
      });
      observer.observe(element, { attributeFilter: ["data-version"] });
    });
  });
  await window.press(String(digit));
  await window.page.waitForTimeout(250);
  return (
    (await body.evaluate(() => globalThis.painted)) -
    (await window.page.evaluate(() => globalThis.pressed))
  );
}
