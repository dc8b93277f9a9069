import { join } from "node:path";
import { afterAll, afterEach, beforeAll, describe, inject } from "vitest";
import { briefJava, cannotRun, root } from "../support/programs.mjs";
import { hasTerminal } from "./install.mjs";
import { Window } from "./window.mjs";

export const inVsCode = describe.skipIf(!inject("vsix"));

export function needTerminal(skip) {
  if (hasTerminal()) return;
  const advice = "Install g++, make and Python, and empty the tests' cache.";
  skip(cannotRun(`VS Code's terminal was not built. ${advice}`));
}

/** One window for a suite's tests. A test that fails leaves a screenshot in dist/failures. */
export function useWindow(options) {
  const window = new Window();
  beforeAll(async () =>
    window.start({ vsix: inject("vsix"), env: briefJava, ...(await options()) }),
  );
  afterAll(() => window.close());
  afterEach(async ({ task }) => {
    if (task.result.state === "fail") {
      const folder = join(root, "dist/failures");
      await window.page.screenshot({ path: join(folder, `${task.name.replace(/\W+/g, "-")}.png`) });
    }
    await window.tidy();
  });
  return window;
}
