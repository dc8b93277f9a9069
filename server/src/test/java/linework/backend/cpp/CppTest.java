package linework.backend.cpp;

import static org.assertj.core.api.Assertions.assertThat;

import linework.base.source.Source;
import linework.compiler.languages.Languages;
import org.junit.jupiter.api.Test;

/** What the C++ looks like. Other tests build and run it. */
class CppTest {
  static String translate(String fileName, String text) {
    Source source = new Source(text);
    return Cpp.translate(Languages.ofFile(fileName).orElseThrow().analyze(source), fileName);
  }

  @Test
  void keepsNamesAndOperators() {
    assertThat(
            translate(
                "a.cv",
                "int area(int w, int new) { return (w + 1) * new / 2; } int main() { area(2, 3); }"))
        .contains("i64 area(i64 w, i64 new_) {\n  return (w + 1) * new_ / 2;\n}");
  }

  @Test
  void usesATemporaryOnlyWhereOrderMatters() {
    String cpp =
        translate(
            "a.cv",
            """
        int n;
        int twice(int x) { return 2 * x; }
        int next() { return n++; }
        int main() { int a; a = n + twice(n); a = a + next(); a = n + next(); }
        """);
    assertThat(cpp)
        .contains(
            """
          a = n + twice(n);
          a = a + next();
          i64 t1 = n;
          a = t1 + next();
        """);
  }

  @Test
  void includesOnlyThePartsThatItUses() {
    assertThat(translate("a.str", "main(^) -> ^ { write(\"hi\"); }"))
        .contains("==== output")
        .doesNotContain("pcre2", "pthread.h", "==== maps", "==== canvas", "#include \"");
  }

  @Test
  void breaksALongLineBetweenArguments() {
    String word = "\"" + "a, (b".repeat(12) + "\"";
    assertThat(translate("a.str", "main(^) -> ^ { $ s; s <- " + word + " + " + word + "; }"))
        .contains("          " + word + "_t,\n          " + word + "_t},\n");
  }

  @Test
  void translatesALongSum() {
    assertThat(translate("a.ff", "x = 1 y = x" + " + x".repeat(5000)))
        .contains("y = x" + " + x".repeat(5000) + ";");
  }
}
