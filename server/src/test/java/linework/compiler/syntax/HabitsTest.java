package linework.compiler.syntax;

import static linework.compiler.syntax.Snippets.language;
import static linework.compiler.syntax.Snippets.text;
import static org.assertj.core.api.Assertions.assertThat;

import linework.base.source.Code;
import linework.base.source.Diagnostic;
import linework.base.source.Edit;
import linework.compiler.Checks;
import linework.features.ide.fix.FixAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Habits from other languages, and text pasted from documents. */
class HabitsTest {
  @ParameterizedTest(name = "{0}: {1}")
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '§',
      textBlock =
          """
      firefly ¦ …a = 3; ¦ Firefly has no `;` ¦ …a = 3
      firefly ¦ …a = 3 // it's /* three ¦ `//` does not start a comment ¦ …a = 3 /* it's  three */
      firefly ¦ …# three ¦ `#` does not start a comment ¦ …/* three */
      firefly ¦ …if a < b { a = 2 } endif ¦ `else` is missing ¦ …if a < b { a = 2 } else {} endif
      firefly ¦ …if a < b { a = 2 } else {}⏎b = 1 ¦ `endif` is missing ¦ …if a < b { a = 2 } else {} endif⏎b = 1
      firefly ¦ …if a < b { a = 2 }⏎b = 1 ¦ `else` is missing ¦ …if a < b { a = 2 } else {} endif⏎b = 1
      firefly ¦ …if a < b then a = 2 else {} endif ¦ no `then` ¦ …if a < b a = 2 else {} endif
      firefly ¦ …if a < b {} else {} end ¦ `end` is written `endif` ¦ …if a < b {} else {} endif
      firefly ¦ …if a < b and b < 3 {} else {} endif ¦ `and` is written `&&` ¦ …if a < b && b < 3 {} else {} endif
      firefly ¦ …c = .5 ¦ a digit before its point ¦ …c = 0.5
      firefly ¦ …c = 5. * 2 ¦ a digit after its point ¦ …c = 5.0 * 2
      firefly ¦ …a += 1 ¦ no `+=` ¦ …a = a + 1
      firefly ¦ …a *= b + 1 ¦ no `*=` ¦ …a = a * (b + 1)
      firefly ¦ …a++ ¦ no `++` ¦ …a = a + 1
      firefly ¦ …1 on (1, 0) ¦ square brackets ¦ …1 on [1, 0]
      firefly ¦ …let c = 4 ¦ `let` defines functions ¦ …c = 4
      firefly ¦ …on = 3⏎a = on * 2 ¦ `on` is a keyword ¦ …on1 = 3⏎a = on1 * 2
      firefly ¦ …sin = 0.5⏎1 on [sin, sin] ¦ `sin` is a keyword ¦ …sin1 = 0.5⏎1 on [sin1, sin1]
      firefly ¦ …sqrt = 3⏎a = sqrt + sqrt(4) ¦ `sqrt` is a keyword ¦ …sqrt1 = 3⏎a = sqrt1 + sqrt(4)
      firefly ¦ …größe = 3⏎a = größe ¦ `größe` cannot be a name ¦ …grosse = 3⏎a = grosse
      firefly ¦ …_c = 3 ¦ `_c` cannot be a name ¦ …c = 3
      firefly ¦ …a = −1 ¦ `−` looks like `-` ¦ …a = -1
      firefly ¦ …while a ≤ b {} ¦ `≤` looks like `<=` ¦ …while a <= b {}
      firefly ¦ …a =\u00a01 ¦ a no-break space here (U+00A0) ¦ …a = 1
      firefly ¦ …a = \u200b1 ¦ an invisible character here (U+200B) ¦ …a = 1
      firefly ¦ …a = 😀1 ¦ `😀` has no meaning ¦ …a = 1
      firefly3d ¦ …if (a < b) {} else if (b < a) {} else {} ¦ `else if` is written `elseif` ¦ …if (a < b) {} elseif (b < a) {} else {}
      firefly3d ¦ …if (a < b) {} ¦ `else` is missing ¦ …if (a < b) {} else {}
      firefly3d ¦ …a = 1; // one ¦ `//` does not start a comment ¦ …a = 1; /* one */
      firefly3d ¦ …while a < b {} ¦ between parentheses ¦ …while (a < b) {}
      firefly3d ¦ …while (a = b) {} ¦ a condition must compare ¦ …while (a == b) {}
      firefly3d ¦ …while (a < b) a = b; ¦ between braces ¦ …while (a < b) { a = b; }
      firefly3d ¦ …whlie (a < b) {} ¦ expected `while` ¦ …while (a < b) {}
      firefly3d ¦ …--a; ¦ no `--` ¦ …a = a - 1;
      firefly3d ¦ …double d; ¦ no type `double` ¦ …float d;
      firefly3d ¦ …vec3 v; ¦ must say what it holds ¦ …vec3<float> v;
      firefly3d ¦ …setPenColor([1, 2, 3]); ¦ between parentheses ¦ …setPenColor((1, 2, 3));
      firefly3d ¦ …rotate(“up”, 9); ¦ curly quotes ¦ …rotate("up", 9);
      firefly3d ¦ …rotate("up”, 9); ¦ closing `"` is missing ¦ …rotate("up", 9);
      firefly3d ¦ …rotate('up', 9); ¦ between double quotes ¦ …rotate("up", 9);
      firefly3d ¦ …print("up); ¦ closing `"` is missing ¦ …print("up");
      firefly3d ¦ void main() { return 0; } ¦ no type `void` ¦ int main() { return 0; }
      firefly3d ¦ int main() { return; } ¦ `return` needs a value ¦ int main() { return 0; }
      frac ¦ int main() {} ¦ starts with its name ¦ main() {}
      frac ¦ main() {}; ¦ no `;` follows ¦ main() {}
      frac ¦ …for (a = 0; a < 3; a++) {} ¦ no `++` ¦ …for (a = 0; a < 3; a = a + 1) {}
      frac ¦ …int c = 1, d; ¦ names one variable ¦ …int c = 1; int d;
      frac ¦ …if (not true) {} ¦ `not` is written `!` ¦ …if (!true) {}
      frac ¦ gram g = { alphabet: ['F'], init: 'F', rules: { 'F' -> move(1) } } main() {} ¦ without quotes ¦ gram g = { alphabet: [F], init: 'F', rules: { 'F' -> move(1) } } main() {}
      frac ¦ gram g = { alphabet: [F], init: "F", rules: { 'F' -> move(1) } } main() {} ¦ single quotes ¦ gram g = { alphabet: [F], init: 'F', rules: { 'F' -> move(1) } } main() {}
      frac ¦ gram g = { alphabet: [F], init: ‘F’, rules: { 'F' -> move(1) } } main() {} ¦ curly quotes ¦ gram g = { alphabet: [F], init: 'F', rules: { 'F' -> move(1) } } main() {}
      frac ¦ gram g = { alphabet: [F], init: 'F', rules: { F -> move(1) } } main() {} ¦ single quotes ¦ gram g = { alphabet: [F], init: 'F', rules: { 'F' -> move(1) } } main() {}
      frac ¦ gram g = { alphabet: [F], init: 'F', rules: { 'F' = move(1) } } main() {} ¦ written with `->` ¦ gram g = { alphabet: [F], init: 'F', rules: { 'F' -> move(1) } } main() {}
      frac ¦ gram g = { alphabet: [F], init: 'F', rules: { 'F' -> move(1), } } main() {} ¦ no `,` follows ¦ gram g = { alphabet: [F], init: 'F', rules: { 'F' -> move(1) } } main() {}
      curve ¦ …if (a < b && b < 9) {} ¦ no `&&` ¦ …if ((a < b) * (b < 9)) {}
      curve ¦ …return a == b || p.getX() > 1; ¦ no `||` ¦ …return (a == b) + (p.getX() > 1) > 0;
      curve ¦ …if (a || -b) {} ¦ no `||` ¦ …if ((a != 0) + (-b != 0) > 0) {}
      curve ¦ …a = (a < 1) + 1 && b / 2; ¦ no `&&` ¦ …a = ((a < 1) + 1 != 0) * (b / 2 != 0);
      curve ¦ …a = !b; ¦ no `!` ¦ …a = (b == 0);
      curve ¦ …a = 3 * a % (b + 1); ¦ no `%` ¦ …a = (3 * a - 3 * a / (b + 1) * (b + 1));
      curve ¦ …a = 1.5; ¦ only whole numbers ¦ …a = 1;
      curve ¦ …a = p.x; ¦ no `.x` ¦ …a = p.getX();
      curve ¦ …++a; ¦ follows its variable ¦ …a++;
      curve ¦ …a -= 2; ¦ no `-=` ¦ …a = a - 2;
      curve ¦ …point q; ¦ expected `Point` ¦ …Point q;
      curve ¦ …if (a) {} elif (b) {} ¦ `elif` is written `else if` ¦ …if (a) {} else if (b) {}
      curve ¦ int main() {} /* open ¦ never closed ¦ int main() {} /* open */
      strlang ¦ …a = 1; ¦ assigns with `<-` ¦ …a <- 1;
      strlang ¦ …[a = 1] {} ¦ compares with `==` ¦ …[a == 1] {}
      strlang ¦ …open("in", s); ¦ separates with `;` ¦ …open("in"; s);
      strlang ¦ …if (s == "{") {} ¦ no `if` ¦ …[s == "{"] {}
      strlang ¦ …if a > 1 {} ¦ no `if` ¦ …[a > 1] {}
      strlang ¦ …[a] {} else {} ¦ no `else` ¦ …[a] {} ![] {}
      strlang ¦ …while (a < 3) {} ¦ no `while` ¦ …<a < 3> {}
      strlang ¦ …return 0; ¦ no `return` ¦ …-> 0;
      strlang ¦ …[a && b] {} ¦ `&&` is written `&` ¦ …[a & b] {}
      strlang ¦ …/* one⏎two */ ¦ `/*` does not start a comment ¦ …// one⏎// two
      strlang ¦ int main() {} ¦ the head of `main` ¦ main(^) -> # {}
      frac ¦ …if (not a < b) {} ¦ `not` is written `!` ¦ …if (!(a < b)) {}
      strlang ¦ …int c; ¦ no type `int` ¦ …# c;
      strlang ¦ …a += 1; ¦ no `+=` ¦ …a <- a + 1;
      strlang ¦ …s <- read(^); ¦ empty parentheses ¦ …s <- read();
      strlang ¦ main() -> # {} ¦ needs `^` ¦ main(^) -> # {}
      strlang ¦ …a <- 1;; ¦ ends nothing ¦ …a <- 1;
      firefly3d ¦ …vec3 v = (1, 2, 3); ¦ must say what it holds ¦ …vec3<int> v = (1, 2, 3);
      frac ¦ …for (;;) {} ¦ needs its condition ¦ …for (;true;) {}
      frac ¦ …if (a < b); { a = b; } ¦ follows the head of `if` ¦ …if (a < b) { a = b; }
      frac ¦ gram g = { alphabet: [F], init: 'F', rules: { 'F' -> F F } } main() {} ¦ single quotes ¦ gram g = { alphabet: [F], init: 'F', rules: { 'F' -> 'F F' } } main() {}
      curve ¦ …while (1); ¦ follows the head of `while` ¦ …while (1) {}
      curve ¦ …p.y = a + 1; ¦ no `.y` ¦ …p.setY(a + 1);
      curve ¦ …a = p.getX + 1; ¦ with parentheses ¦ …a = p.getX() + 1;
      curve ¦ …a = 2--1; ¦ `--` takes 1 ¦ …a = 2- -1;
      """)
  void eachIsNamedAndItsFixLeavesNoError(String id, String snippet, String message, String fixed) {
    Diagnostic error = Checks.only(language(id), text(id, snippet));
    assertThat(error.code()).isEqualTo(Code.SYNTAX);
    assertThat(error.message()).contains(message);
    assertThat(Checks.fixed(language(id), text(id, snippet))).isEqualTo(text(id, fixed));
  }

  @ParameterizedTest(name = "{0}: {1}")
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '§',
      textBlock =
          """
      firefly ¦ let f(1) = { $1 = 2 } ¦ the argument `$1` cannot be assigned | copy it into a variable
      firefly ¦ let f(x, y) = {} ¦ the number of arguments, not their names
      firefly ¦ …for (i = 0; i < 3; i++) { 1 on v } ¦ no `for` loop | count with a variable
      firefly ¦ …a = a ^ 2 ¦ no `^` for powers in this language | multiply instead
      firefly3d ¦ …for (int i = 0; i < 3; i++) {} ¦ no `for` loop | write `repeat
      firefly3d ¦ …var c = 1; ¦ no `var` in this language | a declaration starts with the variable's type
      curve ¦ …print("hello there"); ¦ Curve has no strings
      curve ¦ …draw([(p, p, p, p)]); ¦ no commas between its Points | write its start
      curve ¦ …draw([p p p p]); ¦ four Points, each written as a pair
      curve ¦ …draw([(0, 0)(1, 1)]); ¦ four Points, each written as a pair
      curve ¦ …a = p[0]; ¦ no `[ ]` after a name
      firefly ¦ …v.x = 2 ¦ `v.x` cannot be assigned | assign the whole vector
      firefly ¦ …1 on [1, 0, 0] ¦ two elements
      firefly ¦ …a = max(a, b) ¦ a call of `max` cannot stand for a value | the only functions
      firefly ¦ let f(1) = {}  f(1) on [1, 0] ¦ a call of `f` cannot stand for a value
      curve ¦ …p = (1, 2), (3, 4); ¦ no commas between its Points
      curve ¦ …draw([(1, 2)(3, 4)(5 6)(7, 8)]); ¦ `,` is missing
      firefly ¦ let f(1) = $a on [1, 0] ¦ the number of an argument
      firefly3d ¦ …vec3<bool> v; ¦ holds ints or floats
      firefly3d ¦ …int f() { return 1; } ¦ inside another | move `f`
      strlang ¦ …[a] {} ![b] {} ¦ takes no condition
      strlang ¦ …%[#;%[#;#]] m; ¦ cannot hold a map
      """)
  void thoseWithNoSafeFixAreExplained(String id, String snippet, String said) {
    assertThat(Checks.said(language(id), text(id, snippet))).contains(said);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "if (a != 0 && 6 / a > 1) {}",
        "if (a || b++) {}",
        "a = a && print(1);",
        "a = a +⏎b || a;",
        "a = random(9) % 2;"
      })
  void noFixIsOfferedThatWouldChangeWhatRuns(String statement) {
    assertThat(Checks.errors(language("curve"), text("curve", "…" + statement)))
        .singleElement()
        .satisfies(error -> assertThat(error.message()).containsPattern("no `(&&|\\|\\||%)`"))
        .satisfies(error -> assertThat(error.fixes()).isEmpty());
  }

  @ParameterizedTest(name = "{0}: {1}")
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '§',
      textBlock =
          """
      firefly ¦ x = 7.5⏎y = x % 2 ¦ no `%`
      firefly ¦ a = pi / 2.0 ¦ take degrees
      firefly ¦ function side(s) {⏎  s on [1, 0]⏎}⏎side(0.5) ¦ no `function`
      firefly ¦ t = turtle.Turtle()⏎t.forward(100)⏎t.left(90) ¦ no `turtle.Turtle`
      firefly3d ¦ …float[] sizes = {1.0, 2.0};⏎forward(sizes[0]); ¦ no arrays
      frac ¦ def show(n):⏎    print('n')⏎main() { show(1); } ¦ no `def`
      frac ¦ gram g = { alphabet: [F], init: 'F+F', rules: {⏎'F' -> 'F-F',⏎'F' -> move(1) } } main() {} ¦ not the name of a symbol
      curve ¦ …a = a * 0.75; ¦ only whole numbers
      curve ¦ …draw(circle(9, (width / 2, height / 2))); ¦ 1440 wide
      strlang ¦ …%[$;#] m;⏎m[read()]++; ¦ no `++`
      strlang ¦ …when (a, 1) { write(s); } ¦ no keyword `when`
      strlang ¦ …when (a; 1) { write(s); } ¦ no keyword `when`
      curve ¦ …when () { print(a); } ¦ no keyword `when`
      firefly ¦ …when (a < b) { 1 on v } ¦ no keyword `when`
      """)
  void oneErrorCoversAllThatFollowsAndGuessesNoFix(String id, String snippet, String said) {
    assertThat(Checks.said(language(id), text(id, snippet))).contains(said);
    assertThat(Checks.only(language(id), text(id, snippet)).fixes()).isEmpty();
  }

  @ParameterizedTest(name = "{0}: {1}")
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '§',
      textBlock =
          """
      firefly ¦ …v = [v[1], v[0]] ¦ …v = [v.y, v.x]
      curve ¦ …print(p.x + p.y); ¦ …print(p.getX() + p.getY());
      firefly3d ¦ #include <stdio.h>⏎#include <math.h>⏎int main() { return 0; } ¦ ⏎⏎int main() { return 0; }
      frac ¦ gram g = { alphabet: [F], init: "F", rules: {⏎"F" -> move(1) } } main() {} ¦ gram g = { alphabet: [F], init: 'F', rules: {⏎'F' -> move(1) } } main() {}
      """)
  void aRunOfOneHabitHasOneErrorAndOneFix(String id, String snippet, String fixed) {
    assertThat(Snippets.errors(id, snippet)).hasSize(1);
    assertThat(Checks.fixed(language(id), text(id, snippet))).isEqualTo(text(id, fixed));
  }

  @ParameterizedTest(name = "{0}: {1}")
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '§',
      textBlock =
          """
      firefly3d ¦ int lift(int n) { return n; } int main() { left(1); return 0; } ¦ did you mean `lift`?
      firefly3d ¦ int left(int n) { return n; }⏎int main() {⏎left(1)⏎return 0; } ¦ `;` is missing
      curve ¦ …width = 3; ¦ declare it first
      firefly ¦ turn 89.0⏎1 on [cos(turn), 1] ¦ does nothing on its own
      """)
  void aNameOfTheProgramsOwnIsNotTakenForAHabit(String id, String snippet, String said) {
    assertThat(Checks.said(language(id), text(id, snippet))).contains(said);
  }

  @Test
  void aPythonBodyWithNoSemicolonsHasOneError() {
    assertThat(Snippets.errors("firefly3d", "…while a < 4:⏎    forward(1.0)⏎    a = a + 1"))
        .singleElement()
        .asString()
        .contains("not after a `:`");
  }

  @Test
  void aLostSemicolonIsNotBlamedOnTheHabitAfterIt() {
    assertThat(
            Checks.errors(
                language("frac"), text("frac", "…if (a < b) {⏎print(a)⏎} elif (b < a) {}")))
        .extracting(Diagnostic::message)
        .containsExactly(
            "`;` is missing after `)`", "`elif` is written `else if` in this language");
  }

  @Test
  void oneFixReplacesEveryPastedCharacter() {
    String pasted = "main() {\n\u00a0\u00a0print(“a”);\n\u00a0\u00a0print(2 × –3);\n}";
    assertThat(fixedAll("frac", pasted))
        .isEqualTo("main() {\n  print(\"a\");\n  print(2 * -3);\n}");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '§',
      textBlock =
          """
          main() { return; }                ¦ main(^) -> ^ { ->; }
          main() { [1] { return; } }        ¦ main(^) -> ^ { [1] { ->; } }
          void main() { write("a"); }       ¦ main(^) -> ^ { write("a"); }
          int main() { [1] { return 1; } }  ¦ main(^) -> # { [1] { -> 1; } }
          """)
  void theHeadOfMainSuitsItsReturns(String wrong, String right) {
    assertThat(fixedAll("strlang", wrong)).isEqualTo(right);
  }

  @ParameterizedTest
  @CsvSource({"'\"', ⏎", "'\"', ' '", "'', ⏎"})
  void aGramGetsBothItsQuotesAndItsCommas(String quote, String gap) {
    String right =
        """
        gram g = { alphabet: [F, l],⏎init: 'F',⏎rules: {
          'F' -> 'F l F',⏎'F' -> move(1),⏎'l' -> lturn(60) } }
        main() { draw(g, 1); }
        """;
    String between = gap.replace('⏎', '\n');
    String wrong = right.replace(",⏎", between).replace("'", quote);
    assertThat(fixedAll("frac", wrong)).isEqualTo(right.replace("⏎", between));
  }

  @Test
  void aBraceLostBeforeMainIsNoForeignKeyword() {
    String open = "gram g = {\n  alphabet: [F], init: 'F',\n  rules: {\n    'F' -> move(1)\n  }\n";
    String main = "main() { draw(g, 1); }";
    assertThat(fixedAll("frac", open + main)).isEqualTo(open + "}\n" + main);
  }

  @Test
  void aRowOfImportsIsOneMistake() {
    String text = "import math\nimport random\nfrom os import path\nint main() { return 0; }";
    assertThat(Checks.errors(language("firefly3d"), text))
        .extracting(Diagnostic::message)
        .containsExactly("Firefly3D has no `import`");
  }

  private static String fixedAll(String id, String text) {
    FixAll all =
        FixAll.of(Checks.checked(language(id), text), Checks.verifier(language(id))).orElseThrow();
    return Edit.apply(text, all.fix().edits());
  }

  @Test
  void stringsAndCommentsMayHoldAnything() {
    assertThat(Snippets.errors("frac", "…print(\"“−\u00a0\"); // ‘x’ += \0")).isEmpty();
    assertThat(Snippets.errors("firefly", "…a = b //* half */ 2")).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "while (a) unless (b) { a = 1; }, has no `unless`",
    "if (a) when (b) { a = 1; }, has no keyword `when`"
  })
  void aForeignStatementIsRecognisedAsABodyWithoutBraces(String code, String message) {
    assertThat(Snippets.errors("curve", "…" + code)).singleElement().asString().contains(message);
  }
}
