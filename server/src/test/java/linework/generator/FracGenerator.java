package linework.generator;

import java.util.List;

final class FracGenerator extends Generator {
  FracGenerator(long seed) {
    super(seed, "int", "double", "bool", "string");
    words("int", "0", "1", "7", "(-3)", "90", "46341", "2147483647", "(-2147483648)");
    words("double", "0.0", ".125", "2.675", "(-2.25)", "30.", "0.333333");
    words("bool", "true", "false");
    words("string", "\"\"", "\"a\\tb\"", "'fern'");
    words("compare", "==", "!=", "<", "<=", ">", ">=");
    words("operator", "+", "-", "*");
    words("any", "`int`", "`double`", "`bool`", "`string`");
    words("idle", "print(0)");
    words("letter", "A", "B", "F", "F", "l", "r", "j", "s", "E", "c", "k");
    words("level", "0", "0", "128", "255");
    words("factor", "0.5", "2", "0.7071", "1.1");
    words(
        "letters",
        "`letter` `letter`",
        "`letter` F `letter`",
        "`letter` open `letter` `letter` close `letter`");
    words("angle", "90", "60", "22.5", "-137.50776", "450");
    words("weight", "1", "2", "0.3", "12.5");
    words(
        "more",
        "",
        "'A' -> '`letters`' : `weight`,",
        "'A' -> '' : `weight`, 'A' -> 'F A' : `weight`,");
    words("depth", "1", "2", "3", "4");
    forms(
        "int",
        "(`int` `operator` `int`)",
        "(`int` `operator` `int`)",
        "(`int` / (`int` * 2 + 1))",
        "(`int` % (`int` * 2 + 1))",
        "(-`int.var`)",
        "(`int.var` = `int`)");
    forms(
        "double",
        "(`double` `operator` `double`)",
        "(`double` `operator` `double`)",
        "(`double` / `double`)",
        "(-`double.var`)",
        "(`double.var` = `double`)");
    forms(
        "bool",
        "(`int` `compare` `int`)",
        "(`double` `compare` `double`)",
        "(`bool` && `bool`)",
        "(`bool` || `bool`)",
        "(!`bool`)",
        "(`bool` == `bool`)",
        "(`bool.var` = `bool`)");
    forms("string", "(`string.var` = `string`)");
    forms(
        "statement",
        "`int.var` = `int`;",
        "`double.var` = `double`;",
        "`bool.var` = `bool`;",
        "`string.var` = `string`;",
        "print(`any`);",
        "print(`any`);",
        "print(`int`);",
        "`call`;");
    forms("branch", "if (`bool`) {`body`}", "if (`bool`) {`body`} else {`body`}");
    forms("return", "if (`bool`) { return `result`; }");
  }

  @Override
  String program() {
    String gram =
        """
        gram g = {
          alphabet: [A, B, F, l, r, j, s, E, c, k, open, close],
          init: 'A F `letter` E',
          rules: { 'A' -> '`letters`' : `weight`, `more` 'B' -> '`letters`', 'F' -> '`letters`', 'B' -> move(-2), 'F' -> move(3), 'j' -> jump(1),
            'l' -> lturn(`angle`), 'r' -> rturn(`angle`), 's' -> scale(`factor`), 'E' -> '', 'E' -> move(1), 'open' -> push(), 'close' -> pop(),
                   'c' -> color(`level`, 40, `level`), 'k' -> color(0, 0, `level`) }
        }
        """;
    return fill(gram, 0)
        + functions(types, types, true, this::function)
        + "main() {\n"
        + declarations()
        + statements(3)
        + fill("draw(g, `depth`);\ngrow(g, `depth`);\nprint(`int` % (`int` % 4 - 1));\n}\n", 0);
  }

  private String declarations() {
    return each(declare("v"), variable -> variable.type() + " " + variable.name() + ";\n");
  }

  private String function(Signature function) {
    return function.name()
        + "(int fuel"
        + each(function.parameters(), p -> ", " + p.type() + " " + p.name())
        + ") {\n"
        + declarations()
        + statements(2)
        + "if (fuel > 0) "
        + callOfItself(function, "fuel - 1")
        + fill(";\nreturn `result`;\n}\n", 2);
  }

  @Override
  String loop(String counter, int times, String body) {
    return "for (int %1$s = 0; %1$s < %2$d; %1$s = %1$s + 1) {\n%3$s}"
        .formatted(counter, times, body);
  }

  @Override
  String call(String name, String fuel, List<String> arguments) {
    return name + "(" + fuel + each(arguments, argument -> ", " + argument) + ")";
  }
}
