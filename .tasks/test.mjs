// npm test. It has two parts, so that `.ci/run` can wait between them for what it installs.
await import("./check.mjs");
await import("./vitest.mjs");
