// npm test
import { buildAll } from "./all.mjs";
import { npm } from "./programs.mjs";

await buildAll({ check: true });
npm(["run", "--silent", "lint"]);
console.log("Testing the packages, the viewer and the editors");
npm(["run", "--silent", "vitest"]);
