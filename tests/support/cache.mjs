import { homedir } from "node:os";
import { join } from "node:path";

/** Where the tests keep what is slow to install. It outlives a checkout. */
export const cacheFolder = join(
  process.env.XDG_CACHE_HOME || join(homedir(), ".cache"),
  "linework-tests",
);
