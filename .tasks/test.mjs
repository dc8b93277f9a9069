// npm test
import { buildAll } from "./all.mjs";
import { npm } from "./programs.mjs";

await buildAll({ check: true });
npm(["run", "--silent", "lint"]);
console.log("Testing the packages, the viewer and the editors");
// With these too, a run on two cores takes more than CI's 15 minutes.
const leftOut = process.env.CI === "true" ? ["--exclude", "**/*.slow.test.mjs"] : [];
npm(["run", "--silent", "vitest", "--", ...leftOut]);
