import { existsSync, readdirSync, realpathSync } from "node:fs";
import { dirname } from "node:path";
import { jdk } from "../../.tasks/programs.mjs";
import { findJava } from "../../server/launcher/java.mjs";

/** The homes of the JDK that builds, and on Linux of any other that is new enough. */
export function installedJavas() {
  const others = existsSync("/usr/lib/jvm") ? readdirSync("/usr/lib/jvm") : [];
  const javas = [
    jdk("java"),
    ...others.flatMap((name) => findJava([`/usr/lib/jvm/${name}`]).java ?? []),
  ];
  return [...new Set(javas.map((java) => dirname(dirname(realpathSync(java)))))];
}
