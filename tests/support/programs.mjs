import { find } from "../../.tasks/programs.mjs";

export { root } from "../../.tasks/programs.mjs";

/** For a Java that lives only briefly, where the optimising JIT would take a third of the time. */
export const briefJava = { JDK_JAVA_OPTIONS: "-XX:TieredStopAtLevel=1" };

/**
 * The path of a program that some tests need, by any of its names. When it is missing the answer is
 * undefined, for `describe.skipIf`; but in CI, where every test must run, that is an error.
 */
export function optionalProgram(names, howToInstall) {
  const path = [names]
    .flat()
    .map((name) => find(name))
    .find(Boolean);
  return path ?? cannotRun(`${[names].flat()[0]} is not installed. ${howToInstall}`);
}

/** Says why tests are skipped, or fails in CI. */
export function cannotRun(reason) {
  if (process.env.CI === "true") throw new Error(reason);
  console.warn(`Skipping tests: ${reason}`);
  return undefined;
}
