package linework.generator;

import java.util.List;

final class Firefly3DGenerator extends Generator {
  Firefly3DGenerator(long seed) {
    super(seed, "int", "float", "bool", "string", "vec3<int>", "vec3<float>");
    words("int", "0", "1", "7", "(-3)", "90", "46341", "2147483647", "(-2147483648)");
    words("float", "0.0", ".1", "1.5", "(-2.25)", "30.", "0.333333", "random()");
    words("bool", "true", "false", "getPen()");
    words(
        "string",
        "\"left\"",
        "\"right\"",
        "\"up\"",
        "\"down\"",
        "\"clockwise\"",
        "\"counterclockwise\"");
    words("vec3<int>", "(1, 2, 3)", "getPenColor()");
    words("vec3<float>", "(0.5, 0.0, -1.0)");
    words("compare", "==", "!=", "<", "<=", ">", ">=");
    words("equal", "==", "!=");
    words("operator", "+", "-", "*");
    words("get", "getX", "getY", "getZ");
    words("any", "`int`", "`float`", "`bool`", "`string`", "`vec3<int>`", "`vec3<float>`");
    words("idle", "resetPos()");
    forms(
        "int",
        "(`int` `operator` `int`)",
        "(`int` `operator` `int`)",
        "(`int` / (`int` * 2 + 1))",
        "(-`int.var`)",
        "toInt(1000.0 * cos(`int`))",
        "`get`(`vec3<int>`)");
    forms(
        "float",
        "(`float` + `float`)",
        "(`float` - `float`)",
        "(`float` * 0.7)",
        "(`float` / 3.0)",
        "(-`float.var`)",
        "sqrt(1.0 + sin(`float`))",
        "toFloat(`int`)",
        "`get`(`vec3<float>`)");
    forms(
        "bool",
        "(`int` `compare` `int`)",
        "(`float` / `float` `compare` `float`)",
        "(`bool` && `bool`)",
        "(`bool` || `bool`)",
        "(!`bool`)",
        "(`bool` `equal` `bool`)",
        "(`string` `equal` `string`)",
        "(`vec3<int>` `equal` `vec3<int>`)",
        "(`vec3<float>` `equal` `vec3<float>`)");
    forms("string", "`string`");
    forms("vec3<int>", "(`int`, `int`, `int`)");
    forms("vec3<float>", "(`float`, `float`, `float`)");
    forms(
        "statement",
        "`int.var` = `int`;",
        "`float.var` = `float`;",
        "`bool.var` = `bool`;",
        "`string.var` = `string`;",
        "`vec3<int>.var` = `vec3<int>`;",
        "`vec3<float>.var` = `vec3<float>`;",
        "print(`any`);",
        "print(`any`);",
        "print(`float` / `float`);",
        "forward(`float`);",
        "forward(`float`);",
        "rotate(`string`, `float`);",
        "rotate(`string`, `int`);",
        "setPen(`bool` || `bool`);",
        "setPenColor((`int` / 16777216 + 128, 0, 255));",
        "`call`;",
        "if (`bool` && `bool`) { clearScr(); } else {}");
    forms(
        "branch",
        "if (`bool`) {`body`} else {`body`}",
        "if (`bool`) {`body`} elseif (`bool`) {`body`} else {}");
    forms("return", "if (`bool`) { return `result`; } else {}");
  }

  @Override
  String program() {
    return declarations("g")
        + functions(types, types, true, this::function)
        + "int main() {\n"
        + declarations("v")
        + statements(3)
        + "return 0;\n}\n";
  }

  private String declarations(String prefix) {
    return each(
        declare(prefix),
        variable ->
            variable.type()
                + " "
                + variable.name()
                + (variable.type().equals("string") ? " = \"up\";\n" : ";\n"));
  }

  private String function(Signature function) {
    return function.result()
        + " "
        + function.name()
        + "(int fuel"
        + each(function.parameters(), p -> ", " + p.type() + " " + p.name())
        + ") {\n"
        + declarations("v")
        + statements(2)
        + "if (fuel > 0) { print("
        + callOfItself(function, "fuel - 1")
        + "); } else {}\n"
        + fill("return `result`;\n}\n", 2);
  }

  @Override
  String loop(String counter, int times, String body) {
    return "repeat " + times + " {\n" + body + "}";
  }

  @Override
  String call(String name, String fuel, List<String> arguments) {
    return name + "(" + fuel + each(arguments, argument -> ", " + argument) + ")";
  }
}
