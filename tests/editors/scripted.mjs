import { spawn } from "node:child_process";
import { once } from "node:events";
import { createInterface } from "node:readline";

/** An editor whose script prints what it saw as one line of JSON, and exits when its input ends. */
export class ScriptedEditor {
  constructor(path, args, options) {
    this.child = spawn(path, args, options);
  }

  async work() {
    let log = "";
    this.child.stderr.on("data", (text) => (log += text));
    for await (const line of createInterface({ input: this.child.stdout })) {
      if (line.startsWith("{")) return (this.seen = JSON.parse(line));
    }
    throw new Error(`The editor ended without a report:\n${log}`);
  }

  async stop() {
    if (this.child.exitCode !== null) return;
    const stubborn = setTimeout(() => this.child.kill("SIGKILL"), 10_000);
    if (this.seen) this.child.stdin.end("\n");
    else this.child.kill();
    await once(this.child, "exit");
    clearTimeout(stubborn);
  }
}
