package linework.generator;

import java.util.List;

final class CurveGenerator extends Generator {
  CurveGenerator(long seed) {
    super(seed, "int", "Point", "Curve", "Layer");
    words(
        "int",
        "0",
        "1",
        "7",
        "(-3)",
        "450",
        "3037000500",
        "9223372036854775807",
        "(-9223372036854775808)",
        "random(100)");
    words("Point", "(3, 4)", "(-10, 900)");
    words("Curve", "lineXY(0, 0, 5, 9)", "nullC()");
    words("Layer", "circle(40, (7, 8))", "squareXY(1, 2, 30)");
    words("compare", "==", "!=", "<", "<=", ">", ">=");
    words("operator", "+", "-", "*");
    words("point", "0", "1", "2", "3");
    // Every layer has at least two curves.
    words("curve", "0", "1");
    words("idle", "clear()");
    forms(
        "int",
        "sin(`int`, `int`)",
        "cos(`int`, `int`)",
        "sqrt(`int` / 2 + 4611686018427387904)",
        "(`int` `operator` `int`)",
        "(`int` `operator` `int`)",
        "(`int` / (`int` * 2 + 1))",
        "(`int` `compare` `int`)",
        "(-`int.var`)",
        "(`int.var` = `int`)",
        "`int.var`++",
        "`int.var`--",
        "`Point`.getX()",
        "`Point`.getY()",
        "`Layer`.getSize()",
        "equalsC(`Curve`, `Curve`)",
        "`Point.var`.setY(`int`)");
    forms("Point", "(`int`, `int`)", "(`Point.var` = `Point`)", "(`Curve`).getPoint(`point`)");
    forms(
        "Curve",
        "((`int`, `int`)(1, 2)(`int`, 4)(5, `int`))",
        "lineP(`Point`, `Point`)",
        "(`Curve.var` = `Curve`)",
        "`Layer`.getCurve(`curve`)",
        "translateC(`Curve`, `int`, `int`)");
    forms(
        "Layer",
        "[`Curve`, `Curve`]",
        "[`Curve`, `Curve`, `Curve`]",
        "(`Layer.var` = `Layer`)",
        "scaleL(`Layer`, `int`, 5, 3, 2)",
        "rotateL(`Layer`, 0, `int`, 3, 4, 5)");
    forms(
        "statement",
        "`int.var` = `int`;",
        "`Point.var` = `Point`;",
        "`Curve.var` = `Curve`;",
        "`Layer.var` = `Layer`;",
        "`Point.var`.setX(`int`);",
        "`Curve.var`.setPoint(`point`, `Point`);",
        "`Curve.var`.setPoint(`point`, `Point.var`);",
        "`Layer.var`.setCurve(`curve`, `Curve`);",
        "print(`int`);",
        "print(`int`);",
        "printp(`Point`);",
        "draw(`Layer`);",
        "draw(`Layer`);",
        "color(random(256), 0, random(2) * 255);",
        "pause(random(50));",
        "`call`;");
    forms("branch", "if (`int`) {`body`}", "if (`int` `compare` `int`) {`body`} else {`body`}");
    forms("return", "if (`int`) return `result`;");
  }

  @Override
  String program() {
    return each(declare("g"), this::declaration)
        + functions(types, types, true, this::function)
        + "int main() {\n"
        + locals()
        + "g3 = v3;\n"
        + statements(3)
        + fill("printp(g2.getPoint(random(9) / 2));\nprint(`int` / random(8));\n}\n", 0);
  }

  private String declaration(Variable variable) {
    return variable.type() + " " + variable.name() + ";\n";
  }

  private String locals() {
    return each(declare("v"), this::declaration)
        + each(COUNTERS, counter -> "int " + counter + ";\n")
        + "v3 = [v2, nullC()];\n";
  }

  private String function(Signature function) {
    return function.result()
        + " "
        + function.name()
        + "(int fuel"
        + each(function.parameters(), p -> ", " + p.type() + " " + p.name())
        + ") {\n"
        + locals()
        + statements(2)
        + "if (fuel > 0) "
        + callOfItself(function, "fuel - 1")
        + fill(";\nreturn `result`;\n}\n", 2);
  }

  @Override
  String loop(String counter, int times, String body) {
    return "for (%1$s = 0; %1$s < %2$d; %1$s++) {\n%3$s}".formatted(counter, times, body);
  }

  @Override
  String call(String name, String fuel, List<String> arguments) {
    return name + "(" + fuel + each(arguments, argument -> ", " + argument) + ")";
  }
}
