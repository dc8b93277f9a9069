// The first part of `npm test`: the build, with Maven's checks and tests, and `npm run lint`.
import { buildAll } from "./all.mjs";
import { npm } from "./programs.mjs";

await buildAll({ check: true });
npm(["run", "--silent", "lint"]);
