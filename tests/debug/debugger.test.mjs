import { once } from "node:events";
import { existsSync, readFileSync, renameSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { describe, expect, test } from "vitest";
import { removeFolder, scratchFolder, writeFiles } from "../support/scratch.mjs";
import { Adapter, bare } from "./adapter.mjs";

// A flag in the name of a test is given to its adapter.
const it = test.extend({
  dap: async ({ task }, use) => {
    const dap = new Adapter(scratchFolder(), task.name.match(/--[a-z\d=-]+/g) ?? []);
    await use(dap);
    await dap.end();
    removeFolder(dap.folder);
  },
});

const ECHO = "main(^) -> ^ { write(read()); }";

const SQUARES = `int total;
int square(int n) {
    int result;
    result = n * n;
    return result;
}

int main() {
    int i;
    for (i = 1; i <= 6; i++) {
        // Add it up.
        total = total + square(i);
        draw(circle(total, (700, 450)));
    }
    print(total);
}
`;

const KOCH = `gram koch = {
    alphabet: [F, l, r],
    init: 'F',
    rules: {
        'F' -> 'F l F r r F l F',
        'F' -> move(10),
        'l' -> lturn(60),
        'r' -> rturn(60)
    }
}
main() {
    draw(koch, 2);
    print("done");
}
`;

const COPY = `main(^) -> ^ {
    $ line;
    open("out"; "log.txt");
    write(read() + "\\n");
    open("in"; "data.txt");
    line <- read();
    write(line + "\\n");
    open("out"; "stdout");
    write("got " + line + "\\n");
    write("bye\\n");
}
`;

/** SplitMix64, as docs/languages/curve.md gives it. */
function firstRandom(seed) {
  const wrap = (n) => BigInt.asUintN(64, n);
  let z = wrap(BigInt(seed) + 0x9e3779b97f4a7c15n);
  z = wrap((z ^ (z >> 30n)) * 0xbf58476d1ce4e5b9n);
  z = wrap((z ^ (z >> 27n)) * 0x94d049bb133111ebn);
  return (z ^ (z >> 31n)) >> 1n;
}

describe("breakpoints", () => {
  it.for([
    ["a.ff", "i = 1\ni = 3\n"],
    ["a.ff3d", "int main() { int i = 1;\nreturn 0; }"],
    ["a.frac", "main() { int i = 1;\ni = 3; }"],
    ["a.cv", "int main() { int i;\ni = 3; }"],
    ["a.str", "main(^) -> ^ { # i;\ni <- 3; }"],
  ])("in %s say once that a wrong condition is ignored", async ([name, text], { dap }) => {
    const wrong = ["i = 2", "j == 2"].map((condition) => ({ line: 2, condition }));
    await dap.load(name, text);
    await dap.breakAt(...wrong);
    expect(await dap.breakAt(...wrong)).toMatchObject([{ verified: false }, { verified: false }]);
    expect(await dap.go("configurationDone")).toBe("exit 0");
    expect(dap.printed.console.split("The breakpoint on line 2 is ignored: ")).toEqual([
      "",
      expect.stringContaining("`==`"),
      expect.stringContaining("`j`"),
    ]);
  });

  it("move to the next statement, and say why they cannot be set", async ({ dap }) => {
    await dap.load("squares.cv", SQUARES);
    const answers = await dap.breakAt(
      11,
      17,
      { line: 4, condition: "totl > 1" },
      { line: 4, hitCondition: "often" },
    );
    expect(answers).toMatchObject([
      { verified: true, line: 12 },
      { verified: false, message: expect.stringContaining("no statement") },
      { verified: false, message: expect.stringContaining("no variable called `totl`") },
      { verified: false, message: expect.stringContaining("a hit count is a number") },
    ]);
    expect(await dap.go("configurationDone")).toBe("breakpoint 12");
    expect(dap.stopped.hitBreakpointIds).toEqual([answers[0].id]);
  });

  it("have conditions, hit counts and log messages, in both directions", async ({ dap }) => {
    const log = { line: 13, logMessage: "{i}: {total * 2} {nothing}" };
    await dap.debug("squares.cv", SQUARES, [{ line: 4, condition: "n == 3" }, log]);
    expect(await dap.variables()).toEqual({ n: "3", result: "0" });
    const unknown = "{there is no variable called `nothing` here}";
    expect(dap.printed.console).toBe(`1: 2 ${unknown}\n2: 10 ${unknown}\n`);

    await dap.breakAt({ line: 12, hitCondition: "% 2" });
    const rounds = [];
    for (const move of ["continue", "continue", "reverseContinue", "reverseContinue", "continue"]) {
      await dap.go(move);
      rounds.push(await dap.value("i"));
    }
    expect(rounds).toEqual(["4", "6", "4", "2", "4"]);

    await dap.breakAt({ line: 12, condition: "1 / (i - 5) > 7" });
    expect(await dap.go("continue")).toBe("breakpoint 12");
    expect(dap.stopped.text).toMatch(/condition failed.*(zero|by 0)/);
  });

  it("on a closing brace stop as its block ends, with the locals", async ({ dap }) => {
    const text = `int twice(int n) {
      if (n > 9) {
        return 0;
      } else {
        n = n * 2;
      } // doubled
      return n;
    }
    int never() {
      return 0;
    }
    int main() {
      print(twice(4));
      print(twice(10));
    }`;
    await dap.load("twice.cv", text);
    expect((await dap.breakAt(4, 6, 8, 15)).map(({ line }) => line)).toEqual([5, 6, 8, 15]);
    expect(await dap.lines("configurationDone", "continue", "continue")).toEqual([5, 6, 8]);
    expect(await dap.stack()).toEqual(["twice 8", "main 13"]);
    expect(await dap.variables()).toEqual({ n: "8" });
    expect(await dap.go("continue")).toBe("breakpoint 8");
    expect(await dap.variables()).toEqual({ n: "10" });
    expect(await dap.lines("stepBack", "reverseContinue")).toEqual([3, 8]);
    expect(await dap.lines("next", "stepBack", "continue", "continue")).toEqual([13, 8, 8, 15]);
    expect(dap.printed.stdout).toBe("8\n0\n");
    expect(await dap.go("next")).toBe("exit 0");
  });

  it.for([
    ["a.ff", "let f(1) = {\n  n = $1 * 2\n}\nf(4)\n", "8.0"],
    ["a.ff3d", "int f(int m) {\n  int n = m * 2; return 0;\n}\nint main() { return f(4); }", "8"],
    ["a.frac", "f(int m) {\n  int n = m * 2;\n}\nmain() { f(4); }", "8"],
    ["a.str", "f(# m) -> ^ {\n  # n; n <- m * 2; ->;\n}\nmain(^) -> ^ { f(4); }", "8"],
  ])("on the closing brace of a function in %s stop there", async ([name, text, n], { dap }) => {
    expect(await dap.debug(name, text, [{ line: 3, condition: `n == ${n}` }])).toBe("breakpoint 3");
    expect(await dap.value("n")).toBe(n);
  });

  it("on the end of a gram do not move into the next function", async ({ dap }) => {
    await dap.load("koch.frac", KOCH);
    const refused = { verified: false, message: expect.stringContaining("end of a gram") };
    expect(await dap.breakAt(1, 9, 10)).toMatchObject([{ line: 3 }, refused, refused]);
  });

  it("on a rule stop where the turtle performs it, under the chain of rules", async ({ dap }) => {
    expect(await dap.debug("koch.frac", KOCH, [8])).toBe("breakpoint 8");
    expect(await dap.stack()).toEqual(["r (turn) 8", "F 5", "F 5", "init 3", "main 12"]);
    expect(await dap.variables("Turtle")).toMatchObject({
      x: "15.0",
      heading: "60.0",
      scale: "1.0",
    });
    expect(dap.progress.strokes).toBe(2);
    await dap.breakAt(5);
    expect(await dap.go("reverseContinue")).toBe("breakpoint 5");
    expect(await dap.stack()).toEqual(["F 5", "F 5", "init 3", "main 12"]);
    await dap.breakAt();
    await dap.go("stepOut");
    expect(dap.progress.strokes).toBe(4);
    expect(await dap.go("stepOut")).toBe("step 13");
  });

  it("on data stop after a change, and backwards on its statement", async ({ dap }) => {
    await dap.debug("squares.cv", SQUARES, [15]);
    await dap.breakAt();
    const [, globals] = await dap.scopes();
    const { dataId } = await dap.ask("dataBreakpointInfo", { ...globals, name: "total" });
    await dap.ask("setDataBreakpoints", { breakpoints: [{ dataId }] });
    expect(await dap.go("reverseContinue")).toBe("data breakpoint 12");
    expect(dap.stopped.text).toBe("Line 12 changes `total` from 55 to 91.");
    expect(await dap.go("reverseContinue")).toBe("data breakpoint 12");
    expect(await dap.value("total")).toBe("30");
    expect(await dap.go("continue")).toBe("data breakpoint 13");
    expect(await dap.value("total")).toBe("55");

    // A local is that of one call, and a parameter comes from its caller.
    await dap.lines("next", "next", "stepIn");
    await dap.watch("n");
    expect(await dap.go("reverseContinue")).toBe("data breakpoint 12");
    expect(dap.stopped.text).toBe("Line 12 starts `n` as 6.");
    expect(await dap.go("reverseContinue")).toBe("entry 9");
  });
});

describe("stepping", () => {
  it("goes in, over, out and back, and passes over the library", async ({ dap }) => {
    expect(await dap.debug("squares.cv", SQUARES, [], { stopOnEntry: true })).toBe("entry 9");
    expect(await dap.go("stepBack")).toBe("entry 9");
    expect(await dap.lines("next", "next", "next", "stepIn", "next")).toEqual([10, 10, 12, 3, 4]);
    expect(await dap.stack()).toEqual(["square 4", "main 12"]);
    expect(await dap.variables("Locals", 2)).toEqual({ i: "1" });
    expect(await dap.lines("stepOut", "next", "stepIn", "next", "next")).toEqual([
      12, 13, 10, 12, 13,
    ]);
    expect(dap.progress.strokes).toBe(4);
    expect(await dap.lines("stepBack", "stepBack", "stepBack")).toEqual([12, 10, 13]);
    expect(dap.progress.strokes).toBe(0);
    expect(await dap.go("restart")).toBe("entry 9");
    expect(await dap.go("continue")).toBe("exit 0");
    expect(dap.printed.stdout).toBe("91\n");
  });

  it("pauses an empty endless loop, and ends with its client", async ({ dap }) => {
    await dap.load("spin.ff", "x = 1\nwhile x > 0 {}\n");
    await dap.send("configurationDone");
    await expect(dap.stack()).rejects.toThrow("has not stopped");
    await expect.poll(() => dap.go("pause").finally(() => dap.send("continue"))).toBe("pause 2");
    const arrival = dap.arrival();
    await dap.breakAt(2);
    expect((await arrival).body.reason).toBe("breakpoint");
    await dap.breakAt();
    await dap.send("continue");
    await dap.end();
    expect(dap.process.exitCode).toBe(0);
  });

  it("gives up a long Reverse Continue on a pause, and stays where it was", async ({ dap }) => {
    const text = `int fib(int n) { if (n < 2) return n; return fib(n - 1) + fib(n - 2); }
      int main() { int i;
        for (i = 0; i < 100000; i++)
          random(2);
        print(i);
      }`;
    await dap.debug("long.cv", text, [5]);
    await dap.breakAt({ line: 4, condition: "fib(30) == i" });
    await dap.send("reverseContinue");
    expect(await dap.go("pause")).toBe("pause 5");
    expect(await dap.value("i")).toBe("100000");
  });

  it("pauses a search that backtracks, and goes back from there", async ({ dap }) => {
    const text = String.raw`main(^) -> ^ { $ s;
      s <- "word word word word word word word word word word word word word word word word !";
      write(s / "^(\\w+\\s?)*$");
    }`;
    await dap.debug("search.str", text, [3]);
    for (const move of ["continue", "next"]) {
      await dap.send(move);
      expect(await dap.go("pause")).toBe("pause 3");
      expect(await dap.value('s / "w.."')).toBe('"wor"');
    }
    expect(await dap.go("stepBack")).toBe("step 2");
    await dap.breakAt();
    await dap.send("continue");
    expect(await dap.go("restart", { arguments: { program: dap.file, stopOnEntry: true } })).toBe(
      "entry 1",
    );
  });

  it("reads the input file beside the program, unless it is given input", async ({ dap }) => {
    writeFiles(dap.folder, { "echo.input.txt": "filed\n" });
    await dap.debug("echo.str", ECHO, [], { stopOnEntry: true });
    expect(await dap.value("read()")).toBe('"filed"');
    writeFiles(dap.folder, { "echo.input.txt": Buffer.from("caf\xe9\n", "latin1") });
    await dap.go("restart");
    expect(await dap.value("read()")).toBe('"caf\ufffd"');
    expect(dap.printed.console).toContain("In echo.input.txt, line 1");
    await dap.go("restart", {
      arguments: { program: dap.file, stopOnEntry: true, input: "typed" },
    });
    expect(await dap.value("read()")).toBe('"typed"');
  });

  it("says that a source does not decode, and takes its encoding", async ({ dap }) => {
    const latin1 = (text) => Buffer.from(text, "latin1");
    const program = 'main(^) -> ^ {\n write("é" + read());\n open("in"; "b.txt"); write(read()); }';
    writeFiles(dap.folder, { "a.input.txt": latin1("ü"), "b.txt": latin1("ß") });
    await dap.debug("a.str", latin1(program), [], { stopOnEntry: true });
    expect(dap.printed.console).toMatch(/In a.str, line 2 .*--encoding/);
    dap.printed.console = "";
    await dap.restartWith([], { program: dap.file, encoding: "windows-1252" });
    expect(dap.printed.stdout).toBe("éüß");
    expect(dap.printed.console).not.toContain("--encoding");
  });

  it("with --encoding=windows-1252 reads every launch's files so", async ({ dap }) => {
    await dap.debug("a.str", Buffer.from('main(^) -> ^ { write("é"); }', "latin1"), []);
    expect(dap.printed.stdout).toBe("é");
  });

  it("with --no-files reads no input file", async ({ dap }) => {
    writeFiles(dap.folder, { "echo.input.txt": "filed\n" });
    await dap.debug("echo.str", ECHO, [], { stopOnEntry: true });
    expect(await dap.value("end_input()")).toBe("1");
  });

  it("reads and writes once, however often it goes back", async ({ dap }) => {
    writeFiles(dap.folder, { "data.txt": "first\nsecond\n" });
    await dap.debug("copy.str", COPY, [10], { input: "typed\n" });
    expect(dap.progress.output).toBe("got first\n");
    expect(await dap.value("read() + to_string(end_input())")).toBe('"second1"');
    expect(await dap.value('open("out"; "other.txt")')).toBe("(no value)");
    expect(existsSync(join(dap.folder, "other.txt"))).toBe(false);
    writeFiles(dap.folder, { "data.txt": "changed\n" });
    expect(await dap.go("reverseContinue")).toBe("entry 2");
    expect(dap.progress.output).toBe("");
    await dap.go("continue");
    expect(await dap.variables()).toEqual({ line: '"first"' });
    expect(await dap.go("continue")).toBe("exit 0");
    expect(readFileSync(join(dap.folder, "log.txt"), "utf8")).toBe("typed\nfirst\n");
    expect(dap.printed.stdout).toBe("got first\nbye\n");
  });

  it("repeats the seed's numbers, and tells the frame of an animation", async ({ dap }) => {
    const dice = `int main() {
      int n;
      while (1) {
        n = random(1000000);
        draw([(0, 0)(1, 1)(2, 2)(n, n)]);
        pause(20);
        clear();
      }
    }`;
    await dap.debug("dice.cv", dice, [{ line: 4, hitCondition: "3" }], { seed: 7 });
    const next = await dap.value("random(1000000)");
    await dap.lines("next", "stepBack", "next", "next");
    expect(await dap.value("n")).toBe(next);
    expect(dap.progress).toMatchObject({ clears: 2, time: 40, strokes: 1 });
    await dap.go("restart", { arguments: { program: dap.file, seed: 8 } });
    expect(await dap.value("random(1000000)")).not.toBe(next);
  });

  it("stops at a run-time error in the right call, and steps back from it", async ({ dap }) => {
    const text = `int down(int n) {
      if (n == 0) { return 0; } else {}
      return 6 / (down(n - 1) * 0 + 2 - n);
    }
    int main() { return down(9); }`;
    expect(await dap.debug("down.ff3d", text)).toBe("exception 3");
    expect(await dap.variables()).toEqual({ n: "2" });
    expect(await dap.stack()).toHaveLength(9);
    expect(await dap.ask("exceptionInfo")).toMatchObject({ exceptionId: "division-by-zero" });
    expect(await dap.lines("stepBack", "stepBack")).toEqual([3, 3]);
    expect(await dap.value("n")).toBe("1");
    expect(await dap.go("continue")).toBe("exception 3");
    expect(await dap.go("continue")).toBe("exit 3");
  });

  it("starts just before a stroke is drawn", async ({ dap }) => {
    expect(await dap.debug("squares.cv", SQUARES, [4], { stopAtStroke: 9 })).toBe("step 13");
    expect(await dap.value("i")).toBe("3");
    dap.save("koch.frac", KOCH);
    const launch = { program: dap.file, stopAtStroke: 15 };
    expect(await dap.go("restart", { arguments: launch })).toBe("step 6");
    expect(dap.progress.strokes).toBe(15);
  });

  it("takes a text program's writes for its strokes", async ({ dap }) => {
    const code = 'main(^) -> ^ {\n  write("a");\n  write("b");\n  write("c");\n}';
    expect(await dap.debug("abc.str", code, [], { stopAtStroke: 2 })).toBe("step 4");
    expect(dap.progress).toMatchObject({ strokes: 2, output: "ab" });
  });
});

describe("values", () => {
  it("are written as in Firefly, with its firefly", async ({ dap }) => {
    const text = "v = [3, 4]\nlet go(1) = {\n  $1 on v\n  $1 on v\n}\ngo(5)\nlater = 1\n";
    await dap.debug("go.ff", text, [4]);
    expect(await dap.variables()).toEqual({ $1: "5.0" });
    expect(await dap.variables("Globals")).toEqual({ v: "[3.0, 4.0]" });
    expect(await dap.open(await dap.evaluation("v"))).toEqual({ x: "3.0", y: "4.0" });
    expect(await dap.value("$1 * 2 on [1, 0]")).toBe("[13.0, 4.0]");
    expect(await dap.value("go(1, 2)")).toContain("takes 1 argument");
    expect(await dap.value("$1 +")).toContain("missing");
    expect(await dap.variables("Firefly")).toEqual({
      position: "[3.0, 4.0]",
      heading: "[0.6, 0.8]",
    });
    expect(dap.progress).toMatchObject({ strokes: 1, pose: { position: { x: 3, y: 4 } } });
    expect(await dap.value("$1", 2)).toContain("not inside a function");
  });

  it("open, and a large map comes in pages", async ({ dap }) => {
    const text = `main(^) -> ^ {
      %[#;$] big; %[$;#] small; # i;
      <i < 5000> { big[i] <- to_string(i * i); i <- i + 1; }
      small["b"] <- 2; small["a"] <- 1;
      write("");
    }`;
    await dap.debug("maps.str", text, [5]);
    const locals = { big: "{5,000 entries}", small: '{"a": 1, "b": 2}', i: "5000" };
    expect(await dap.variables()).toEqual(locals);
    const big = await dap.evaluation("big");
    expect(big.indexedVariables).toBe(5000);
    const page = await dap.open(big, { filter: "indexed", start: 100, count: 2 });
    expect(page).toEqual({ 100: '"10000"', 101: '"10201"' });
    expect(await dap.value('small["c"] <- 3')).toBe("3");
    expect(await dap.variables()).toEqual(locals);
    await dap.watch("big");
    expect(await dap.go("reverseContinue")).toBe("data breakpoint 3");
    expect(await dap.value("i")).toBe("4999");
    await expect(dap.open(big)).rejects.toThrow("given at this stop");
  });

  it.for([
    ["a.ff", "v = [3, 4]\nposition = 1\nlet f(1) = { $1 on v\n v = v }\nf(2)", 11],
    ["a.ff3d", "int main() {\n vec3<int> v = (1, 2, 3);\n\n return 0;\n}", 25],
    ["a.cv", "int main() {\n Layer l;\n l = [(0, 1)(2, 3)(4, 5)(6, 7)];\n}", 14],
    ["a.frac", KOCH.replace(/main[^]*/, "main() { int x = 7; draw(koch, 1);\n}"), 5],
    [
      "a.str",
      String.raw`main(^) -> ^ { %[$;#] s; %[#;$] n;
        s["a\"\\\n\t\0é"] <- 1; s[""] <- 2;
        n[-3] <- "b"; n[-2147483647 - 1] <- "c";
      }`,
      6,
    ],
  ])("in %s each have a name that Add to Watch can use", async ([name, text, count], { dap }) => {
    await dap.debug(name, text, [name === "a.frac" ? 12 : 4]);
    const shown = [];
    const unopened = await dap.scopes();
    for (const { variablesReference } of unopened) {
      const { variables } = await dap.ask("variables", { variablesReference });
      shown.push(...variables);
      unopened.push(...variables.filter((each) => each.variablesReference));
    }
    for (const { evaluateName, value } of shown) {
      expect(await dap.value(evaluateName), evaluateName).toBe(value);
    }
    expect(shown).toHaveLength(count);
  });

  it("of a hidden global have no such name, and are what a request with no frame sees", async ({
    dap,
  }) => {
    const text = "int x = 1;\nint main() {\n  int x = 2; int y = 3;\n  return x;\n}";
    await dap.debug("hidden.ff3d", text, [4]);
    const [, globals] = await dap.scopes();
    const [global] = (await dap.ask("variables", globals)).variables;
    expect(global).toMatchObject({ name: "x", value: "1" });
    expect(global).not.toHaveProperty("evaluateName");
    expect(await dap.ask("evaluate", { expression: "x" })).toMatchObject({ result: "1" });
    await expect(dap.ask("evaluate", { expression: "y" })).rejects.toThrow("no variable");
    expect(await dap.ask("dataBreakpointInfo", { name: "x" })).toMatchObject({ dataId: "x" });
    expect((await dap.ask("dataBreakpointInfo", { name: "y" })).dataId).toBeFalsy();
  });

  it("are copied whole, however long", async ({ dap }) => {
    const text = `main(^) -> ^ { $ s; %[#;#] m;
      <^s < 20000> { s <- s + "0123456789"; m[^s] <- 1; }
    }`;
    await dap.debug("long.str", text, [3]);
    const copy = async (expression) =>
      (await dap.ask("evaluate", { expression, frameId: 1, context: "clipboard" })).result;
    expect(await dap.value("s")).toBe(`"${"0123456789".repeat(1000)}"…`);
    expect(await copy("s")).toBe(`"${"0123456789".repeat(2000)}"`);
    expect((await copy("m")).split(", ")).toHaveLength(2000);
  });

  it("of the turtle serve in conditions and data breakpoints", async ({ dap }) => {
    await dap.debug("koch.frac", KOCH, [{ line: 6, condition: "heading == 300.0" }, 12]);
    expect(await dap.value("x")).toContain("no turtle");
    expect(await dap.go("continue")).toBe("breakpoint 6");
    expect(await dap.value("x * 2.0")).toBe("30.0");
    await dap.breakAt();
    const turtle = (await dap.scopes()).at(-1);
    const { dataId } = await dap.ask("dataBreakpointInfo", { ...turtle, name: "heading" });
    await dap.ask("setDataBreakpoints", { breakpoints: [{ dataId }] });
    expect(await dap.go("reverseContinue")).toBe("data breakpoint 8");
    expect(dap.stopped.text).toBe("Line 8 changes `heading` from 0.0 to 300.0.");
  });

  it.for([
    ["a.ff", "color(1, 2, 3)\n1 on [1, 0]"],
    ["a.cv", "int main() { color(1, 2, 3);\nclear(); }"],
    [
      "a.frac",
      `gram g = { alphabet: [F, c], init: 'c F', rules: { 'F' -> 'F F', 'c' -> color(1, 2, 3),
        'F' -> move(1) } } main() { draw(g, 1); }`,
    ],
  ])("include the colour in %s", async ([name, text], { dap }) => {
    await dap.debug(name, text, [2]);
    if (name === "a.frac") await dap.go("continue");
    expect(await dap.value("red * 100 + green * 10 + blue")).toBe("123");
  });

  it("leave chance as it is, and a step back replays it", async ({ dap }) => {
    await dap.debug("a.ff", "a = random\nb = random\nprint(a + b)\n", [2]);
    const coming = await dap.value("random");
    expect(await dap.value("random")).toBe(coming);
    await dap.go("next");
    expect(await dap.value("b")).toBe(coming);
    await dap.go("stepBack");
    await dap.go("next");
    expect(await dap.value("b")).toBe(coming);
    expect(await dap.value("a")).not.toBe(coming);
  });

  it("come from any expression, which changes nothing and has a limit", async ({ dap }) => {
    const more = "int spin() { while (total > 0) { total = 1; } return 0; }\n";
    await dap.debug("squares.cv", SQUARES + more, [{ line: 13, hitCondition: "2" }]);
    expect(await dap.value("total = square(i + 1);")).toBe("9");
    expect(await dap.value("draw(circle(5, (0, 0))) + print(1)")).toBe("0");
    expect(await dap.value("spin()")).toContain("still working");
    expect(await dap.value("total")).toBe("5");
    expect(dap.printed).toMatchObject({
      stdout: "",
      console: expect.stringContaining("on a copy"),
    });

    const layer = await dap.evaluation("translateL([(0, 0)(1, 1)(2, 2)(3, 3)], i, 0)");
    const [curve] = (await dap.ask("variables", layer)).variables;
    expect(await dap.open(curve)).toEqual({ 0: "(2, 0)", 1: "(3, 1)", 2: "(4, 2)", 3: "(5, 3)" });

    expect(await dap.value("result")).toContain("no variable called `result`");
    expect(await dap.value("i + (1, 2)")).toContain("Point");
    expect(await dap.value("i / (i - 2)")).toMatch(/zero|by 0/);
    for (const broken of ["", "1 +", "1; int y = 2", "/*", "}"]) {
      await expect(dap.evaluation(broken), broken).rejects.toThrow(/^(?!.*(bug|linework))/i);
    }
    await dap.go("next");
    expect(dap.progress.strokes).toBe(8);
  });
});

describe("launching", () => {
  it("refuses errors, and tells of an edit, which Restart takes", async ({ dap }) => {
    await expect(dap.load("a.ff", "x = 1\ny = z\n")).rejects.toThrow(/1 error.\nline 2: .*`z`/);
    dap.save("a.ff", "x = 1\ny = 2\n");
    await dap.launchRequest({ program: dap.file });
    await dap.breakAt(2);
    await dap.go("configurationDone");
    dap.save("a.ff", "x = z\ny = 2\n");
    dap.printed.stderr = "";
    expect(await dap.go("restart")).toBe("breakpoint 2");
    expect(dap.stopped.preserveFocusHint).toBe(true);
    expect(dap.printed.stderr).toMatch(/cannot start.*\nline 1: .*`z`/);
    const [{ source }] = (await dap.ask("stackTrace", { threadId: 1 })).stackFrames;
    expect(dap.printed.console).toContain("older text");
    expect(await dap.ask("source", source)).toEqual({ content: "x = 1\ny = 2\n" });
    expect(await dap.value("x")).toBe("1");
    dap.save("a.ff", "x = 4\nx = 5\ny = 2\n");
    const announced = [];
    dap.on("breakpoint", ({ body }) => announced.push(body));
    expect(await dap.restartWith([3])).toBe("breakpoint 3");
    expect(await dap.value("x")).toBe("5");
    // dape would move its breakpoint back to the line that such an event names.
    expect(announced).toEqual([]);
  });

  it("never fails a restart, and says why the old run goes on", async ({ dap }) => {
    await dap.debug("a.ff", "x = 1\ny = 2\n", [2]);
    for (const [launch, reason] of [
      [{ program: "missing.ff" }, "no such file"],
      [{ program: dap.file, seed: "x" }, "`seed` must be"],
      [{ program: dap.file, cwd: "nowhere" }, "`cwd` must be a folder"],
      [{}, "`program` must be given"],
    ]) {
      expect(await dap.go("restart", { arguments: launch })).toBe("breakpoint 2");
      expect(dap.printed.console).toContain(reason);
    }
    expect(await dap.go("continue")).toBe("exit 0");
  });

  it("forgets a breakpoint whose line was deleted, of which nvim-dap tells nothing", async ({
    dap,
  }) => {
    await dap.debug("a.ff", "x = 1\ny = 2\nz = 3\n", [2]);
    dap.save("a.ff", "x = 1\nz = 3\n");
    await Promise.all([dap.waitForEvent("initialized"), dap.send("restart")]);
    expect(await dap.go("configurationDone")).toBe("exit 0");
  });

  it("takes the later of an update and a restart's changed argument", async ({ dap }) => {
    const text = "int main() { print(1); }";
    const started = [];
    dap.on("linework/started", ({ body }) => started.push(`${body.seed} ${body.text}`));
    await dap.debug("a.cv", text, [], { seed: 1, stopOnEntry: true });
    const launch = { program: dap.file, seed: 1, stopOnEntry: true };
    await dap.send("linework/update", { seed: 2, text });
    await dap.go("restart", { arguments: launch });
    await dap.go("restart", { arguments: { ...launch, seed: 3 } });
    dap.save("b.ff", "x = 1");
    await dap.go("restart", { arguments: { ...launch, seed: 3, program: dap.file } });
    expect(started).toEqual([`1 ${text}`, `2 ${text}`, `3 ${text}`, "3 x = 1"]);
  });

  it("follows a rename", async ({ dap }) => {
    await dap.debug("a.ff", "x = 1\ny = 2\nz = 3\n", [2]);
    renameSync(dap.file, (dap.file = join(dap.folder, "b.ff")));
    await dap.breakAt(3);
    expect(await dap.go("linework/update", { program: dap.file })).toBe("breakpoint 2");
    const [{ source }] = (await dap.ask("stackTrace", { threadId: 1 })).stackFrames;
    expect(source).toEqual({ name: "b.ff", path: dap.file });
    expect(await dap.go("continue")).toBe("breakpoint 3");
    dap.save("b.ff", "x = 9\ny = 2\n");
    expect(await dap.restartWith([2])).toBe("breakpoint 2");
    expect(await dap.value("x")).toBe("9");
  });

  it("takes and gives URIs if the client asks for them", async ({ dap }) => {
    dap.save("my café.ff", "x = 1\ny = 2\n");
    dap.file = pathToFileURL(dap.file).href;
    await dap.start();
    await dap.initializeRequest({ adapterID: "linework", pathFormat: "uri" });
    expect(await dap.breakAt(2)).toMatchObject([{ verified: true }]);
    await dap.launchRequest({ program: dap.file });
    expect(await dap.go("configurationDone")).toBe("breakpoint 2");
    const [{ source }] = (await dap.ask("stackTrace", { threadId: 1 })).stackFrames;
    expect(source).toEqual({ name: "my café.ff", path: dap.file });
  });

  it("finds the program and its files from cwd", async ({ dap }) => {
    writeFiles(dap.folder, { "work/data.txt": "here\n", "work/code/data.txt": "beside\n" });
    const launch = { program: "code/copy.str", cwd: join(dap.folder, "work") };
    expect(await dap.debug("work/code/copy.str", COPY, [10], launch)).toBe("breakpoint 10");
    expect(dap.printed.stdout).toBe("got here\n");
  });

  it("keeps every digit of a seed above 2^53", async ({ dap }) => {
    const text = "int main() { print(random(1000000000)); }";
    const seeds = [
      "9007199254740993",
      "9007199254740995",
      "-9223372036854775807",
      "9007199254740997",
    ];
    const started = [];
    dap.on("linework/started", ({ body }) => started.push(body.seed));
    await dap.debug("dice.cv", text, [], { seed: bare(seeds[0]) });
    await dap.go("restart", { arguments: { program: dap.file, seed: bare(seeds[1]) } });
    await dap.send("linework/update", { seed: bare(seeds[2]) });
    await dap.go("restart");
    await dap.go("restart", { arguments: { program: dap.file, seed: seeds[3] } });
    expect(started).toEqual(seeds);
    expect(dap.printed.stdout).toBe(
      seeds.map((seed) => `${firstRandom(seed) % 10n ** 9n}\n`).join(""),
    );
  });

  it("takes a text that has no file, and its updates", async ({ dap }) => {
    dap.file = "untitled:Untitled-1";
    await dap.start();
    await dap.initializeRequest({ adapterID: "linework", linesStartAt1: false });
    await dap.launchRequest({ program: dap.file, language: "firefly", text: "x = 1\ny = 2" });
    await dap.breakAt(1);
    expect(await dap.go("configurationDone")).toBe("breakpoint 1");
    await dap.send("linework/update", { text: "\nx = 7\ny = 2" });
    expect(await dap.breakAt(2)).toMatchObject([{ verified: false }]);
    await Promise.all([dap.waitForEvent("initialized"), dap.send("restart")]);
    expect(await dap.go("configurationDone")).toBe("breakpoint 2");
    expect(await dap.value("x")).toBe("7");
  });

  it("never stops with noDebug", async ({ dap }) => {
    const text = "int main() {\n int n;\n print(1);\n print(1 / n);\n}";
    expect(await dap.debug("a.cv", text, [3], { noDebug: true, stopOnEntry: true })).toBe("exit 3");
    expect(dap.printed).toMatchObject({ stdout: "1\n", stderr: expect.stringContaining("error[") });
  });

  it("answers malformed and early requests, and leaves on disconnect", async ({ dap }) => {
    dap.save("squares.cv", SQUARES);
    await dap.start();
    await expect(dap.launchRequest({ program: dap.file })).rejects.toThrow("`initialize`");
    dap.process.stdin.write("Content-Length: 3\r\n\r\n{{{Content-Length: many\r\n\r\n");
    await dap.initializeRequest();
    for (const [command, args, message] of [
      ["next", {}, "No program"],
      ["evaluate", { expression: "1" }, "No program"],
      ["fly", {}, "Unsupported request method: fly"],
      ["attach", {}, "does not offer"],
      ["launch", {}, "`program` must be given"],
      ["launch", { program: 5 }, "`program` must be"],
      ["launch", { program: dap.file, seed: "x" }, "`seed` must be"],
      ["launch", { program: "missing.cv" }, "no such file"],
      ["launch", { program: dap.folder }, "it is a folder"],
      ["setBreakpoints", {}, "`source` must be given"],
      [
        "setBreakpoints",
        { source: { path: "a" }, breakpoints: [{ line: "x" }] },
        "could not be parsed",
      ],
    ]) {
      await expect(dap.send(command, args), command).rejects.toThrow(message);
    }
    expect(await dap.breakAt(11)).toMatchObject([{ verified: true, line: 12 }]);
    await dap.send("configurationDone");
    expect(await dap.go("launch", { program: dap.file })).toBe("breakpoint 12");
    await expect(dap.scopes(99)).rejects.toThrow("`frameId` must be");
    await Promise.all([once(dap.process, "exit"), dap.disconnectRequest()]);
  });

  it("runs a launch's call in place of main, and shows only written code", async ({ dap }) => {
    const launch = { call: "square(square(3))", stopOnEntry: true };
    expect(await dap.debug("squares.cv", SQUARES, [], launch)).toBe("entry 3");
    expect(await dap.stack()).toEqual(["square 3"]);
    expect(await dap.value("n")).toBe("3");
    expect(await dap.lines("stepIn", "stepIn", "stepIn")).toEqual([4, 5, 3]);
    expect(await dap.value("n")).toBe("9");
    expect(await dap.lines("next", "stepBack")).toEqual([4, 3]);
    expect(await dap.go("continue")).toBe("exit 0");
    expect(dap.printed.stdout).toBe("");
  });

  it("stops inside a launch's call of a Firefly function", async ({ dap }) => {
    const text = "let side(1) = {\n    $1 on [1, 0]\n}\nside(0.5)\n";
    expect(await dap.debug("side.ff", text, [2], { call: "side(0.25)" })).toBe("breakpoint 2");
    expect([await dap.stack(), await dap.value("$1")]).toEqual([["side 2"], "0.25"]);
    expect(await dap.go("continue")).toBe("exit 0");
  });

  it("sets a launch's numbers, and names what the program lacks", async ({ dap }) => {
    expect(await dap.debug("squares.cv", SQUARES, [], { set: { i: 6 } })).toBe("exit 0");
    expect(dap.printed.stdout).toBe("36\n");
    for (const [launch, message] of [
      [{ call: "cube(2)" }, "`cube(2)`"],
      [{ set: { size: 2 } }, "`size`"],
      [{ set: { i: "2" } }, "`set.i` must be a number"],
    ])
      await expect(dap.send("launch", { program: dap.file, ...launch })).rejects.toThrow(message);
  });

  it("runs on no input beside an input file, if the launch says so", async ({ dap }) => {
    writeFiles(dap.folder, { "echo.input.txt": "filed\n" });
    await dap.debug("echo.str", ECHO, [], { useInputFile: false });
    expect(dap.printed.stdout).toBe("");
  });

  it("with --no-files reads and writes none, whatever its launch says", async ({ dap }) => {
    writeFiles(dap.folder, { "data.txt": "secret\n" });
    expect(await dap.debug("copy.str", COPY, [], { trusted: true })).toBe("exception 5");
    expect(await dap.value('open("in"; "data.txt")')).toContain("cannot open");
    expect(existsSync(join(dap.folder, "log.txt"))).toBe(false);
  });
});
