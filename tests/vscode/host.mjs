import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import { writeFiles } from "../support/scratch.mjs";
import { installVsCode } from "./install.mjs";

/** VS Code's own process, with one extension installed and everything it keeps in one folder. */
export class Host {
  static async start(home, { vsix, settings, env, askForTrust }) {
    writeFiles(home, { "config.yaml": "{}", "data/User/settings.json": JSON.stringify(settings) });
    const command = [
      installVsCode(),
      ...["--config", join(home, "config.yaml")],
      ...["--user-data-dir", join(home, "data")],
      ...["--extensions-dir", join(home, "extensions")],
    ];
    const options = { env: { ...isolated(home), ...env } };
    if (vsix) execFileSync(process.execPath, [...command, "--install-extension", vsix], options);

    const flags = [
      "--bind-addr=127.0.0.1:0",
      "--auth=none",
      "--disable-telemetry",
      "--disable-update-check",
      "--disable-proxy",
      "--disable-getting-started-override",
    ];
    if (!askForTrust) flags.push("--disable-workspace-trust");
    const child = spawn(process.execPath, [...command, ...flags], { ...options, detached: true });
    const host = new Host(child);
    host.url = await address(child);
    return host;
  }

  constructor(child) {
    this.child = child;
    // It has a process group of its own, which Ctrl+C would leave running.
    this.kill = () => child.exitCode === null && process.kill(-child.pid, "SIGKILL");
    process.once("exit", this.kill);
  }

  /** The language servers that this VS Code is running, each as `{ pid, command }`. */
  servers() {
    const table = execFileSync("ps", ["-A", "-ww", "-o", "pgid=,pid=,args="], { encoding: "utf8" });
    return [...table.matchAll(/^ *(\d+) +(\d+) (.*linework\.jar lsp)$/gm)]
      .filter(([, group]) => Number(group) === this.child.pid)
      .map(([, , pid, command]) => ({ pid: Number(pid), command }));
  }

  async stop() {
    process.off("exit", this.kill);
    if (this.kill()) await once(this.child, "exit");
  }
}

function isolated(home) {
  const env = Object.entries(process.env).filter(([name]) => !/^(VSCODE_|PORT$)/.test(name));
  return {
    ...Object.fromEntries(env),
    XDG_CONFIG_HOME: join(home, "config"),
    XDG_DATA_HOME: join(home, "share"),
    XDG_CACHE_HOME: join(home, "cache"),
    EXTENSIONS_GALLERY: "{}",
    // Keeps this environment, in place of a login shell's.
    VSCODE_CLI: "1",
    // Or the server would still be writing a class archive when the folder is removed.
    LINEWORK_CACHE: "",
  };
}

function address(child) {
  return new Promise((resolve, reject) => {
    let output = "";
    function read(text) {
      output += text;
      const url = /listening on (http:\S+)\s/.exec(output)?.[1];
      if (url) resolve(url);
    }
    child.stdout.on("data", read);
    child.stderr.on("data", read);
    child.on("exit", () => reject(new Error(`VS Code did not start:\n${output}`)));
  });
}
