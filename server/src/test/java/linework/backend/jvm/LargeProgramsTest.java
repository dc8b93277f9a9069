package linework.backend.jvm;

import static java.util.stream.Collectors.joining;
import static linework.backend.jvm.Recording.run;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Programs past the JVM's sizes for a method, a constant pool and a list of parameters. */
class LargeProgramsTest {
  private static String each(int count, String separator, IntFunction<String> piece) {
    return IntStream.range(0, count).mapToObj(piece).collect(joining(separator));
  }

  @Test
  void drawsAHundredThousandStatementsAtTheTopLevel() {
    Recording run = run("firefly", each(100_000, "\n", i -> i + ".5 on [1, 0]"));
    assertThat(run.strokes).isEqualTo(100_000);
    assertThat(run.drawers.get(4_321)).isEqualTo("4321.5 on [1, 0]");
  }

  @Test
  void drawsAHundredThousandStatementsInOneFunction() {
    Recording run =
        run(
            "firefly3d",
            "int main() { float d = 0.5;\n"
                + each(100_000, "\n", i -> "forward(d + " + i + ".0);")
                + " return 0; }");
    assertThat(run.strokes).isEqualTo(100_000);
    assertThat(run.outcome.pose().position().x()).isEqualTo(100_000 * 50_000.0);
  }

  @Test
  void addsFiveThousandTerms() {
    assertThat(
            run(
                    "curve",
                    "int main() { int x; x = 2; print(" + each(5_000, " + ", i -> "x") + "); }")
                .printed())
        .isEqualTo("10000\n");
  }

  @Test
  void returnsFromAThousandBranches() {
    String branches = each(1_000, " else ", i -> "if (n == " + i + ") return " + 3 * i + ";");
    assertThat(
            run(
                    "curve",
                    "int f(int n) { "
                        + branches
                        + " return -1; } int main() { print(f(0)); print(f(617)); print(f(999)); print(f(1000)); }")
                .printed())
        .isEqualTo("0\n1851\n2997\n-1\n");
  }

  @Test
  void recursesDeeplyThroughAFunctionThatIsSplit() {
    String branches = each(1_000, " else ", i -> "if (n == " + -i + ") return 0;");
    assertThat(
            run(
                    "curve",
                    "int f(int n) { "
                        + branches
                        + " else return 1 + f(n - 1); } int main() { print(f(10000)); }")
                .printed())
        .isEqualTo("10000\n");
  }

  @Test
  void nestsTwoHundredLoops() {
    String loops =
        each(200, "", i -> "repeat 1 { int v" + i + " = n + 1; n = v" + i + "; print(\"\");")
            + "}".repeat(200);
    assertThat(
            run("firefly3d", "int main() { int n; " + loops + " print(n); return 0; }")
                .printed()
                .strip())
        .isEqualTo("200");
  }

  @Test
  void holdsThousandsOfGlobalsLocalsAndFunctions() {
    String text =
        each(
                8_000,
                "\n",
                i -> "int g" + i + "; int f" + i + "() { return g" + i + " = " + i + "; }")
            + "int main() {"
            + each(8_000, "", i -> "int v" + i + ";")
            + "int sum;"
            + each(8_000, "", i -> "v" + i + " = f" + i + "();")
            + each(8_000, "", i -> "sum = sum + v" + i + " + g" + i + ";")
            + "print(sum); }";
    assertThat(run("curve", text).printed()).isEqualTo(8_000 * 7_999 + "\n");
  }

  @Test
  void passesThousandsOfArguments() {
    String text =
        "int f("
            + each(5_000, ", ", i -> "int p" + i)
            + ") { return p1 * p4999; } int main() { print(f("
            + each(5_000, ", ", i -> "" + 2 * i)
            + ")); }";
    assertThat(run("curve", text).printed()).isEqualTo("19996\n");
  }

  @Test
  void sharesVariablesAmongHundredsOfArguments() {
    String text =
        "f("
            + each(300, "; ", i -> "# p" + i)
            + ") -> ^ { p0 <- p0 + p299; } main(^) -> ^ { # x; x <- 4; f(x; "
            + each(299, "; ", i -> "" + i)
            + "); write(to_string(x)); }";
    assertThat(run("strlang", text).printed()).isEqualTo("302");
  }

  @Test
  void holdsLongAndManyStringsAndLongNames() {
    String name = "n".repeat(70_000);
    String text =
        "$ "
            + name
            + "; "
            + name
            + "f(^) -> ^ { "
            + name
            + " <- \""
            + "é".repeat(100_000)
            + "\"; }"
            + "main(^) -> ^ { "
            + name
            + "f(); write(to_string(^"
            + name
            + "));"
            + each(20_000, "", i -> "write(\"," + i + "\");")
            + "}";
    assertThat(run("strlang", text).printed())
        .isEqualTo("100000," + each(20_000, ",", i -> "" + i));
  }
}
