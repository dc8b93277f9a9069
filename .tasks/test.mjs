// npm test
import { buildAll } from "./all.mjs";
import { npm } from "./programs.mjs";

await buildAll({ check: true });
npm(["run", "--silent", "lint"]);
console.log("Testing the packages, the viewer and the editors");
// Vitest writes colour codes even into a log.
const colours = process.stdout.isTTY ? {} : { NO_COLOR: "1" };
npm(["run", "--silent", "vitest"], { env: { ...process.env, ...colours } });
