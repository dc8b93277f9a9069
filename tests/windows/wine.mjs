import { execFileSync, spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { closeSync, mkdirSync, openSync, readFileSync } from "node:fs";
import { join } from "node:path";

/** A Russian Windows 10 in a folder: its code page is 1251, and its messages are not in English. */
export class Wine {
  constructor(folder) {
    this.folder = folder;
    this.driveC = join(folder, "prefix/drive_c");
    this.env = {
      PATH: process.env.PATH,
      HOME: folder,
      LOCPATH: folder,
      LC_ALL: "ru_RU.UTF-8",
      WINEPREFIX: join(folder, "prefix"),
      WINEDEBUG: "-all",
      // Wine would fetch Mono and Gecko, and its desktop would hold Java's pipes open.
      WINEDLLOVERRIDES: "mscoree,mshtml,winemenubuilder.exe,explorer.exe=",
    };
  }

  async start() {
    execFileSync("localedef", ["-i", "ru_RU", "-f", "UTF-8", join(this.folder, this.env.LC_ALL)]);
    mkdirSync(this.env.WINEPREFIX);
    // One server for all programs. If the test is interrupted, it ends a minute after the last.
    execFileSync("wineserver", ["-p60"], { env: this.env, stdio: "ignore" });
    const { status, output } = await this.run("winecfg", "-v", "win10");
    if (status !== 0) throw new Error(`Wine did not start:\n${output}`);
  }

  /** The output goes through a file, because Windows' Node cannot use a Unix pipe. */
  async run(program, ...args) {
    const log = join(this.folder, "output.txt");
    const file = openSync(log, "w");
    const child = spawn("wine", [program, ...args], {
      env: this.env,
      stdio: ["ignore", file, file],
    });
    closeSync(file);
    const [status] = await once(child, "exit");
    return { status, output: readFileSync(log, "utf8") };
  }

  /** Ends every program of this Windows, and of no other. */
  stop() {
    for (const action of ["--kill", "--wait"]) spawnSync("wineserver", [action], { env: this.env });
  }
}
