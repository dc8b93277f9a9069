// npm test
import { buildAll } from "./all.mjs";
import { npm } from "./programs.mjs";

await buildAll({ check: true });
npm(["run", "--silent", "lint"]);
npm(["run", "--silent", "vitest"]);
