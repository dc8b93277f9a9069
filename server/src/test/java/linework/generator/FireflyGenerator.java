package linework.generator;

import java.util.List;

final class FireflyGenerator extends Generator {
  private int scope;

  FireflyGenerator(long seed) {
    super(seed, "int", "float", "bool", "vec2");
    words("int", "0", "1", "7", "(-3)", "90", "46341", "2147483647", "(-2147483648)");
    words("float", "0.0", "0.1", "1.5", "(-2.25)", "30.0", "0.333333", "random");
    words("bool", "(1 < 2)", "(1 == 2)");
    words("vec2", "[1, 0]", "[0.5, 2.0]", "[3, (-4)]");
    words("compare", "==", "!=", "<", "<=", ">", ">=");
    words("operator", "+", "-", "*");
    words("any", "`int`", "`float`", "`bool`", "`vec2`");
    words("idle", "0.5 off [1, 1]");
    forms(
        "int",
        "(`int` `operator` `int`)",
        "(`int` `operator` `int`)",
        "(`int` / (`int` * 2 + 1))",
        "(-`int.var`)",
        "(`int.var` = `int`)",
        "sqrt(`int` / 65536 + 32768)");
    forms(
        "float",
        "(`float` + `float`)",
        "(`float` - `float`)",
        "(`float` * sin(`float`))",
        "(`float` / (2.0 + cos(`int`)))",
        "sqrt(1.0 + sin(`int`))",
        "(-`float.var`)",
        "(`float.var` = `float`)",
        "`vec2`.x",
        "`vec2`.y");
    forms(
        "bool",
        "(`int` `compare` `int`)",
        "(`float` `compare` `float`)",
        "(`float` / `float` `compare` `float`)",
        "(`bool` && `bool`)",
        "(`bool` || `bool`)",
        "(!`bool`)",
        "(`bool.var` = `bool`)");
    forms(
        "vec2",
        "[`float`, `float`]",
        "(`vec2` + `vec2`)",
        "(`vec2` - `vec2`)",
        "(`vec2` * [0.5, (-1.5)])",
        "(`vec2` / [3, 7])",
        "(-`vec2.var`)",
        "(`vec2.var` = `vec2`)",
        "(sin(`float`) on [`float`, 1.0])");
    forms(
        "statement",
        "{ `int.var` = `int` }",
        "{ `float.var` = `float` }",
        "{ `bool.var` = `bool` }",
        "{ `vec2.var` = `vec2` }",
        "{ cos(`int`) on `vec2` + [0.01, 0.0] }",
        "{ 1.0 on [`int`, 1000] }",
        "{ color(`int` / 16777216 + 128, 127.5 + 127.5 * cos(`int`), 0) }",
        "{ sin(`float`) off [1.0, `float`] }",
        "{ print(`any`) }",
        "{ `call` }",
        "{ `call` }");
    forms("branch", "if `bool` {`body`} else {`body`} endif");
  }

  @Override
  String program() {
    String start =
        each(declare("g"), global -> global.name() + " = " + first(global) + "\n")
            + each(declare("h"), global -> global.name() + " = " + first(global) + "\n");
    return start + functions(List.of("float"), List.of(""), false, this::function) + statements(3);
  }

  private String first(Variable global) {
    return List.of("5", "0.75", "1 < 2", "[2, 1]").get(types.indexOf(global.type()));
  }

  private String function(Signature function) {
    int count = function.parameters().size() + 1;
    String body = fill("{ `float.var` = $" + count + " }\n", 0) + statements(2);
    scope++;
    return "let %s(%d) = {\n%sif $1 > 0 %s else {} endif\n}\n"
        .formatted(function.name(), count, body, callOfItself(function, "$1 - 1"));
  }

  /** All variables are global, so each function has counters of its own. */
  @Override
  String loop(String counter, int times, String body) {
    return "{ %1$s = 0 while %1$s < %2$d {\n%3$s%1$s = %1$s + 1 } }"
        .formatted(counter + "_" + scope, times, body);
  }

  @Override
  String call(String name, String fuel, List<String> arguments) {
    // An assignment cannot stand directly as an argument.
    return name + "(" + fuel + each(arguments, argument -> ", 0.0 + " + argument) + ")";
  }
}
