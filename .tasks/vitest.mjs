// The second part of `npm test`.
import { npm } from "./programs.mjs";

console.log("Testing the packages, the viewer and the editors");
// Vitest writes colour codes even into a log.
const colours = process.stdout.isTTY ? {} : { NO_COLOR: "1" };
npm(["run", "--silent", "vitest"], { env: { ...process.env, ...colours } });
