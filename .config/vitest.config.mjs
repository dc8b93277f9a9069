import { defineConfig } from "vitest/config";
import { root } from "../.tasks/programs.mjs";

export default defineConfig({
  root,
  test: {
    include: ["tests/**/*.test.{ts,mjs}"],
    // Most tests start a JVM, a browser or an editor, so a busy machine gets time and few workers.
    testTimeout: 120_000,
    hookTimeout: 120_000,
    expect: { poll: { timeout: 60_000, interval: 50 } },
    maxWorkers: 2,
  },
});
