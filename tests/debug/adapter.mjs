import { once } from "node:events";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { DebugClient } from "@vscode/debugadapter-testsupport";
import { briefJava, root } from "../support/programs.mjs";

/** Digits that an adapter sends as a JSON number, which JavaScript itself would round. */
export const bare = (digits) => `#${digits}#`;

/** `linework dap` in a process of its own, with short words for what the tests ask of it. */
export class Adapter extends DebugClient {
  /** What it has printed, by category. */
  printed = { stdout: "", stderr: "", console: "" };
  /** The body of the last `stopped`, and that of the `linework/progress` before it. */
  stopped;
  progress;
  file = "";

  constructor(folder, flags = [], java = briefJava) {
    // The client passes one argument, and the shell splits that.
    const command = `"${process.execPath}" "${join(root, "server/launcher/linework.mjs")}"`;
    const options = { shell: true, cwd: folder, env: { ...process.env, ...java } };
    super(command, ["dap", ...flags].join(" "), "linework", options);
    this.folder = folder;
    this.defaultTimeout = 60_000;
    this.on("output", ({ body }) => (this.printed[body.category] += body.output));
    this.on("linework/progress", ({ body }) => (this.progress = body));
  }

  /** Spaces take the place of the marks that `bare` makes, so that a message keeps its length. */
  connect(readable, writable) {
    const write = (text) => writable.write(text.replace(/"#(-?\d+)#"/g, "  $1  "));
    super.connect(readable, { write });
  }

  get process() {
    return this._adapterProcess;
  }

  /** Closes its input, as an editor that dies does, and waits for the process to end. */
  async end() {
    if (this.process.exitCode !== null) return;
    this.process.stdin.end();
    await once(this.process, "exit");
  }

  async ask(command, args) {
    return (await this.send(command, args)).body;
  }

  save(name, text) {
    this.file = join(this.folder, name);
    writeFileSync(this.file, text);
  }

  /** Saves and launches a program, which `go("configurationDone")` then starts. */
  async load(name, text, launch = {}) {
    this.save(name, text);
    await this.start();
    await this.initializeRequest();
    await this.launchRequest({ program: this.file, ...launch });
  }

  /** The same, and then sets breakpoints and runs to the first stop. */
  async debug(name, text, breakpoints = [], launch = {}) {
    await this.load(name, text, launch);
    await this.breakAt(...breakpoints);
    return this.go("configurationDone");
  }

  /** Each breakpoint is a line, or all of its fields. */
  async breakAt(...wanted) {
    const breakpoints = wanted.map((each) => (typeof each === "number" ? { line: each } : each));
    const source = { path: this.file };
    return (await this.ask("setBreakpoints", { source, breakpoints })).breakpoints;
  }

  async watch(name) {
    const [{ variablesReference }] = await this.scopes();
    const { dataId } = await this.ask("dataBreakpointInfo", { variablesReference, name });
    return (await this.ask("setDataBreakpoints", { breakpoints: [{ dataId }] })).breakpoints;
  }

  /** Makes a move, and tells where it led, as in "step 4" or "exit 0". */
  async go(command, args = {}) {
    const arrival = this.arrival();
    await this.send(command, { threadId: 1, ...args });
    const { event, body } = await arrival;
    if (event === "exited") return `exit ${body.exitCode}`;
    this.stopped = body;
    const { stackFrames } = await this.ask("stackTrace", { threadId: 1, levels: 1 });
    return `${body.reason} ${stackFrames[0].line}`;
  }

  /** Restarts after an edit as editors do, which send their breakpoints only when asked. */
  async restartWith(breakpoints, launch) {
    const restarting = this.send("restart", launch && { arguments: launch });
    await Promise.all([this.waitForEvent("initialized"), restarting]);
    await this.breakAt(...breakpoints);
    return this.go("configurationDone");
  }

  /** The next `stopped` or `exited`. */
  arrival() {
    return new Promise((resolve) => {
      const arrive = (event) => {
        this.off("stopped", arrive).off("exited", arrive);
        resolve(event);
      };
      this.on("stopped", arrive).on("exited", arrive);
    });
  }

  /** Makes several moves, and gives the line that each led to. */
  async lines(...commands) {
    const lines = [];
    for (const command of commands) lines.push(Number((await this.go(command)).split(" ").at(-1)));
    return lines;
  }

  async stack() {
    const { stackFrames } = await this.ask("stackTrace", { threadId: 1 });
    return stackFrames.map(({ name, line }) => `${name} ${line}`);
  }

  async scopes(frameId = 1) {
    return (await this.ask("scopes", { frameId })).scopes;
  }

  /** The parts of a scope or a value, as `{ name: text }`. */
  async open({ variablesReference }, page = {}) {
    const { variables } = await this.ask("variables", { variablesReference, ...page });
    return Object.fromEntries(variables.map(({ name, value }) => [name, value]));
  }

  async variables(scope = "Locals", frameId = 1) {
    return this.open((await this.scopes(frameId)).find(({ name }) => name === scope));
  }

  evaluation(expression, frameId = 1) {
    return this.ask("evaluate", { expression, frameId, context: "repl" });
  }

  /** An expression's value, or else why it has none. */
  value(expression, frameId) {
    return this.evaluation(expression, frameId).then(
      ({ result }) => result,
      ({ message }) => message,
    );
  }
}
