import { defineConfig } from "vitest/config";
import { root } from "../.tasks/programs.mjs";

// Most tests start a JVM, a browser or an editor, so a busy machine gets time and few workers.
const patience = {
  testTimeout: 120_000,
  hookTimeout: 180_000,
  expect: { poll: { timeout: 60_000, interval: 50 } },
};

// `linework.openPreview` starts this program, and no test may open the real browser.
process.env.BROWSER = "true";

export default defineConfig({
  root,
  test: {
    reporters: "dot",
    // Projects start in the order of their names.
    projects: [
      {
        root,
        test: {
          ...patience,
          // This one long test comes first, so that the other tests run beside it.
          name: "packages on Windows",
          include: ["tests/windows/*.test.mjs"],
          testTimeout: 600_000,
          maxWorkers: 2,
        },
      },
      {
        root,
        test: {
          ...patience,
          name: "tests",
          include: ["tests/**/*.test.{ts,mjs}"],
          exclude: ["tests/vscode/**", "tests/windows/**"],
          maxWorkers: 2,
        },
      },
      {
        root,
        test: {
          ...patience,
          name: "vscode",
          include: ["tests/vscode/*.test.mjs"],
          globalSetup: "tests/vscode/setup.mjs",
          // Each worker has a VS Code of its own, so these wait for the other tests.
          maxWorkers: 2,
          sequence: { groupOrder: 1 },
        },
      },
    ],
  },
});
