// Runs in Windows' Node, which has no Vitest. See wine.test.mjs.
import "./command-checks.mjs";
import "./editor-checks.mjs";
