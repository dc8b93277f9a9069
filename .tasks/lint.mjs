// npm run lint: the checks on TypeScript and JavaScript. Maven checks the Java.
import { run } from "./programs.mjs";

function check(title, script, ...args) {
  console.log(title);
  run(process.execPath, [`node_modules/${script}`, ...args]);
}

check("Checking formatting", "prettier/bin/prettier.cjs", "--check", "--log-level=warn", ".");
check("Checking the viewer's types", "typescript/bin/tsc", "--project", "vscode-extension/viewer");
check("Checking the extension's types", "typescript/bin/tsc", "--project", "vscode-extension");
check(
  "Linting",
  "eslint/bin/eslint.js",
  "--config",
  ".config/eslint.config.mjs",
  "--max-warnings=0",
);
