package linework.features.ide;

import static linework.features.ide.Snippet.*;
import static org.assertj.core.api.Assertions.assertThat;

import linework.base.command.Refusal;
import org.junit.jupiter.api.Test;

class RenameTest {
  private static final String GRAM =
      "gram g = { alphabet: [‸F, l], init: 'F l F', rules: { 'F' -> move(1), 'l' -> lturn(9) } } main() { draw(g, 1); }";

  @Test
  void renamesEveryUseAndNothingElse() {
    assertThat(rename(firefly("‸a = 1 /* a */ let a(0) = a = a + 1  a()"), "count"))
        .isEqualTo("count = 1 /* a */ let a(0) = count = count + 1  a()");
    assertThat(rename(strlang("$ s; main(^) -> ^ { write(s‸ + \"s\"); }"), "t"))
        .isEqualTo("$ t; main(^) -> ^ { write(t + \"s\"); }");
    assertThat(rename(frac(GRAM), "Go")).isEqualTo(GRAM.replace(CARET, "").replace("F", "Go"));
  }

  @Test
  void allowsANamesakeThatChangesNothing() {
    assertThat(rename(curve("int n; int f(int ‸a) { return a; } int main() { print(f(n)); }"), "n"))
        .contains("f(int n) { return n; }");
    assertThat(rename(curve("int ‸f() { return 1; } int main() { f(); }"), "circle"))
        .contains("circle();");
  }

  @Test
  void refusesAClash() {
    assertThat(rename(firefly3d("int main() { int a; int ‸b; return a + b; }"), "a"))
        .contains("Renaming `b` to `a` would", "already");
    assertThat(rename(firefly3d("int ‸f() { return 1; } int main() { return f(); }"), "forward"))
        .contains("built-in");
    assertThat(rename(frac(GRAM), "l")).startsWith("Renaming `F` to `l` would");
  }

  @Test
  void refusesACapture() {
    assertThat(rename(firefly("a = 1\n‸b = 2"), "a"))
        .isEqualTo("Renaming `b` to `a` would mix it up with another `a`, on line 2.");
    assertThat(rename(curve("int n; int main() { int ‸a;\nprint(n + a); }"), "n"))
        .endsWith("another `n`, on line 2.");
    assertThat(rename(curve("int ‸f() { return 1; } int main() { print(true()); }"), "true"))
        .contains("another `true`");
  }

  @Test
  void refusesWhatIsNoName() {
    assertThat(rename(firefly("‸a = 1"), "endif")).contains("keyword");
    assertThat(rename(firefly("‸a = 1"), "2b")).startsWith("A name starts with a letter");
    assertThat(rename(firefly("‸a = 1"), "größe")).startsWith("A name starts with a letter");
    assertThat(rename(firefly("‸a = 1"), "")).startsWith("A name starts with a letter");
  }

  @Test
  void refusesWhatIsNotTheUsersToName() {
    assertThat(rename(firefly("let f(1) = a = ‸$1"), "x")).contains("named by its position");
    assertThat(rename(curve("int main() { ‸clear(); }"), "x")).contains("comes with the language");
    assertThat(rename(curve("int main() { ‸nullP(); }"), "x")).contains("comes with the language");
    assertThat(rename(curve("int ‸main() { }"), "start"))
        .contains("would cause an error", "`main`");
    assertThat(rename(curve("‸int main() { }"), "x")).contains("no declared name");
  }

  @Test
  void worksBesideErrors() {
    assertThat(rename(curve("int main() { int ‸a; a = 1 print(a); oops(); }"), "bb"))
        .isEqualTo("int main() { int bb; bb = 1 print(bb); oops(); }");
    assertThat(rename(curve("int main() { int ‸lenght; print(length); }"), "length"))
        .isEqualTo("int main() { int length; print(length); }");
  }

  @Test
  void leavesNoUseBehindInTextThatDoesNotParse() {
    assertThat(rename(curve("int main() { int ‸a; a = 1; ) ] a a a ( ; }"), "b"))
        .contains("Fix the syntax error first");
  }

  /** The renamed text, or why not. */
  private static String rename(Snippet snippet, String name) {
    try {
      return snippet.edited(
          Rename.at(
              snippet.file(), snippet.cursor(), name, source -> check(snippet.language(), source)));
    } catch (Refusal refusal) {
      return refusal.getMessage();
    }
  }

  @Test
  void aClashIsNamedRatherThanTheMismatchThatItBrings() {
    assertThat(rename(firefly("side = [1, 0]  si‸ze = 0.5  size on side"), "side"))
        .contains("mix it up with another `side`");
  }
}
