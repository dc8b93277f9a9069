package linework.compiler.syntax;

import static linework.compiler.syntax.Snippets.language;
import static org.assertj.core.api.Assertions.assertThat;

import linework.base.source.Edit;
import linework.compiler.Checks;
import linework.features.ide.fix.FixAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Beginners' slips of shape and order: the one error of each, and the one fix that is offered. */
class SyntaxSlipsTest {
  private static final String GRAM =
      "gram g = { alphabet: [F], init: 'F', rules: { 'F' -> move(1) } }";

  @ParameterizedTest(name = "{0}: {1}")
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '§',
      textBlock =
          """
          firefly3d ¦ …repeat 4⏎    forward(1.0); /* on */⏎    a = 1;⏎b = 1; ¦ between braces ¦ …repeat 4 {⏎    forward(1.0); /* on */⏎    a = 1;⏎}⏎b = 1;
          firefly3d ¦ …repeat 4 (⏎    a = 1;⏎) ¦ braces, not parentheses ¦ …repeat 4 {⏎    a = 1;⏎}
          strlang ¦ …[a > 0] write("p"); ¦ between braces ¦ …[a > 0] { write("p"); }
          strlang ¦ …<a < 3>⏎    a <- a + 1; ¦ between braces ¦ …<a < 3> {⏎    a <- a + 1;⏎}
          curve ¦ …if (a)⏎    a = 1;⏎    b = 1;⏎else b = 2; ¦ between braces ¦ …if (a) {⏎    a = 1;⏎    b = 1;⏎}⏎else b = 2;
          firefly ¦ let f(1) =⏎  $1 on [1, 0]⏎  $1 on [$1, 1]⏎f(1) ¦ between braces ¦ let f(1) = {⏎  $1 on [1, 0]⏎  $1 on [$1, 1]⏎}⏎f(1)
          firefly ¦ let f(1) = {⏎  i = 1⏎$1 on [1, 0]⏎f(1) ¦ `}` is missing ¦ let f(1) = {⏎  i = 1⏎$1 on [1, 0]⏎}⏎f(1)
          firefly ¦ …if a > 0 {⏎    a = 2⏎} endif ¦ `else` is missing ¦ …if a > 0 {⏎    a = 2⏎} else {} endif
          frac ¦ …if (a > 0) { a = 1; else a = 2; } ¦ inside the braces ¦ …if (a > 0) { a = 1; } else { a = 2; }
          firefly ¦ 0.5 on -1, 1] ¦ `[` is missing ¦ 0.5 on [-1, 1]
          firefly ¦ 0.5 on 1, 0 ¦ square brackets ¦ 0.5 on [1, 0]
          curve ¦ …p = 1, 2; ¦ parentheses ¦ …p = (1, 2);
          curve ¦ …a = a + b) * 2; ¦ `(` is missing ¦ …a = (a + b) * 2;
          curve ¦ …printa); ¦ `(` is missing after `print` ¦ …print(a);
          curve ¦ …draw(circle(a (1, 2))); ¦ `,` is missing ¦ …draw(circle(a, (1, 2)));
          curve ¦ …draw([lineP((0, 0) (9, 9))]); ¦ `,` is missing ¦ …draw([lineP((0, 0), (9, 9))]);
          firefly3d ¦ …forward 2.5 ¦ needs parentheses ¦ …forward(2.5);
          frac ¦ main() {⏎  GRAM;⏎  draw(g, 1);⏎} ¦ inside a function ¦ GRAM⏎⏎main() {⏎  draw(g, 1);⏎}
          frac ¦ gram g = { alphabet: F], init: 'F', rules: { 'F' -> move(1) } } main() {} ¦ `[` is missing ¦ GRAM main() {}
          frac ¦ gram g = { alphabet: [F], init: 'F', rules:⏎  'F' -> move(1)⏎} main() {} ¦ between braces ¦ gram g = { alphabet: [F], init: 'F', rules: {⏎  'F' -> move(1)⏎}⏎} main() {}
          frac ¦ gram g = { alphabet: [F], init: 'F', rules: {⏎'F' -> move 1,⏎'F' -> 'F' } } main() {} ¦ needs parentheses ¦ gram g = { alphabet: [F], init: 'F', rules: {⏎'F' -> move(1),⏎'F' -> 'F' } } main() {}
          frac ¦ gram g = { alphabet: [F], init: 'F', rules: {⏎  'F' -> move(1⏎  'F' -> 'F' } } main() {} ¦ `)` is missing ¦ gram g = { alphabet: [F], init: 'F', rules: {⏎  'F' -> move(1),⏎  'F' -> 'F' } } main() {}
          firefly3d ¦ …a = 1; while (a < b) a = 2; b = 2; ¦ between braces ¦ …a = 1; while (a < b) { a = 2; } b = 2;
          firefly3d ¦ …setPenfalse); ¦ missing after `setPen` ¦ …setPen(false);
          curve ¦ …draw([⏎    (1,⏎     exp2, 3))⏎    (4, 5)(6, 7)(8, 9)⏎]); ¦ missing after `exp` ¦ …draw([⏎    (1,⏎     exp(2, 3))⏎    (4, 5)(6, 7)(8, 9)⏎]);
          frac ¦ gram g = { alphabet: [F], init: 'F', rules: {⏎  'F' -> 'F⏎    F'⏎  'F' -> move(1) } } main() {} ¦ `,` is missing ¦ gram g = { alphabet: [F], init: 'F', rules: {⏎  'F' -> 'F⏎    F',⏎  'F' -> move(1) } } main() {}
          curve ¦ int main {} ¦ needs parentheses ¦ int main() {}
          strlang ¦ …write(s + "!";⏎write(s); ¦ `)` is missing after `"!"` ¦ …write(s + "!");⏎write(s);
          strlang ¦ …write(to_string(a + "!"); ¦ `)` is missing ¦ …write(to_string(a) + "!");
          strlang ¦ main(^) -> ^ { %[#;#] m; m[1 <- 5; } ¦ `]` is missing after `1` ¦ main(^) -> ^ { %[#;#] m; m[1] <- 5; }
          strlang ¦ …write("a" s); ¦ `+` is missing ¦ …write("a" + s);
          strlang ¦ …write("a + s + "!"); ¦ closing `"` ¦ …write("a" + s + "!");
          strlang ¦ …write(a b"); ¦ opening `"` ¦ …write("a b");
          firefly3d ¦ …rotate("left, 90); ¦ closing `"` ¦ …rotate("left", 90);
          firefly3d ¦ …rotate("left', 90); ¦ must be alike ¦ …rotate("left", 90);
          frac ¦ gram g = { alphabet: [F], init: 'F', rules: {⏎'F -> move(1),⏎'F' -> 'F' } } main() {} ¦ closing `'` ¦ gram g = { alphabet: [F], init: 'F', rules: {⏎'F' -> move(1),⏎'F' -> 'F' } } main() {}
          firefly3d ¦ forward(1.0);⏎resetPos(); ¦ outside a function ¦ int main() {⏎    forward(1.0);⏎    resetPos();⏎    return 0;⏎}
          strlang ¦ $ s;⏎write(s); ¦ outside a function ¦ main(^) -> # {⏎    $ s;⏎    write(s);⏎}
          frac ¦ GRAM⏎draw(g, 1); ¦ outside a function ¦ GRAM⏎main() {⏎    draw(g, 1);⏎}
          curve ¦ int main() {⏎  return 0;⏎}⏎clear();⏎ ¦ outside a function ¦ int main() {⏎  clear();⏎  return 0;⏎}⏎
          frac ¦ main() {⏎  GRAM⏎  draw(g, 1);⏎} ¦ inside a function ¦ GRAM⏎⏎main() {⏎  draw(g, 1);⏎}
          curve ¦ int main() {⏎  int f() {⏎    return 1;⏎  }⏎  f();⏎} ¦ inside another ¦ int f() {⏎  return 1;⏎}⏎⏎int main() {⏎  f();⏎}
          frac ¦ gram g = { init: 'F', alphabet: [F], rules: { 'F' -> move(1) } } main() {} ¦ wrong order ¦ GRAM main() {}
          frac ¦ gram g = { alphabet: [F], init: 'F', rules: { 'F' -> move(1) lturn(5) } } main() {} ¦ only one action ¦ none
          frac ¦ gram g = { alphabet: [F], init: 'F', rules: { 'F' -> 'F', move(1) } } main() {} ¦ not both ¦ none
          frac ¦ gram g = { alphabet: [F], init: 'F', rules: { 'F' -> move(1) }⏎draw(g, 1); } main() {} ¦ inside a gram ¦ none
          frac ¦ gram g = { alphabet: [F], rules: { 'F' -> move(1) }, init: 'F' } main() {} ¦ wrong order ¦ GRAM main() {}
          frac ¦ gram g = { init: 'F', rules: { 'F' -> move(1) } } main() { draw(g, 1); } ¦ three parts ¦ none
          frac ¦ GRAM⏎int n = 2;⏎draw(g, n); ¦ outside a function ¦ GRAM⏎main() {⏎    int n = 2;⏎    draw(g, n);⏎}
          frac ¦ f();⏎f() {} ¦ outside a function ¦ f() {}⏎⏎main() {⏎    f();⏎}
          curve ¦ clear();⏎int main() {⏎  int a;⏎  print(a);⏎} ¦ outside a function ¦ int main() {⏎  int a;⏎  clear();⏎  print(a);⏎}
          firefly3d ¦ int main() {⏎  int a;⏎}⏎return a; ¦ outside a function ¦ int main() {⏎  int a;⏎  return a;⏎}
          strlang ¦ main(^) -> ^ {⏎  f(^) -> ^ {}⏎  # a;⏎  f();⏎} ¦ inside another ¦ f(^) -> ^ {}⏎⏎main(^) -> ^ {⏎  # a;⏎  f();⏎}
          frac ¦ GRAM main() { draw("g", 1); } ¦ without quotes ¦ GRAM main() { draw(g, 1); }
          frac ¦ GRAM main() { int n; draw(n, g); } ¦ wrong order ¦ GRAM main() { int n; draw(g, n); }
          firefly3d ¦ …rotate(90, "left"); ¦ wrong order ¦ …rotate("left", 90);
          curve ¦ …draw(rectangleP(3, 4, p)); ¦ wrong order ¦ …draw(rectangleP(p, 3, 4));
          firefly ¦ …v on -0.5 ¦ wrong order ¦ …(-0.5) on v
          firefly3d ¦ …resetPos; ¦ needs parentheses ¦ …resetPos();
          firefly3d ¦ …rotate "up", 9; ¦ needs parentheses ¦ …rotate("up", 9);
          firefly ¦ let f(1) = {}⏎f 0.5 ¦ needs parentheses ¦ let f(1) = {}⏎f(0.5)
          curve ¦ …5 = a; ¦ only a variable ¦ none
          curve ¦ int n; int main() { n = 5; int n; print(n); } ¦ top of its block ¦ none
          """)
  void hasOneErrorAndTheRightFix(String id, String before, String message, String after) {
    for (String lineEnd : new String[] {"\n", "\r\n"}) {
      String text = text(id, before).replace("\n", lineEnd);
      var error = Checks.only(language(id), text);
      assertThat(error.message()).contains(message);
      var fixes = Checks.verifier(language(id)).offered(Checks.checked(language(id), text), error);
      assertThat(
              fixes.stream().map(fix -> Edit.apply(text, fix.edits())).findFirst().orElse("none"))
          .isEqualTo(text(id, after).replace("\n", lineEnd));
    }
  }

  @ParameterizedTest(name = "{0}: {1}")
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '§',
      textBlock =
          """
          firefly3d ¦ forward(1)⏎rotate(90, "up") ¦ int main() {⏎    forward(1.0);⏎    rotate("up", 90);⏎    return 0;⏎}
          firefly3d ¦ …repeat 4⏎    if (a < b)⏎        resetPos; ¦ …repeat 4 {⏎    if (a < b) {⏎        resetPos();⏎    } else {}⏎}
          frac ¦ GRAM main() { draw(4, "g"); } ¦ GRAM main() { draw(g, 4); }
          curve ¦ …for (a = 0, a < 5, a++) {} ¦ …for (a = 0; a < 5; a++) {}
          curve ¦ …a = 1⏎b = 2⏎print(a; ¦ …a = 1;⏎b = 2;⏎print(a);
          """)
  void fixAllMendsSeveralAtOnce(String id, String before, String after) {
    String text = text(id, before);
    FixAll all =
        FixAll.of(Checks.checked(language(id), text), Checks.verifier(language(id))).orElseThrow();
    assertThat(Edit.apply(text, all.fix().edits())).isEqualTo(text(id, after));
  }

  private static String text(String id, String snippet) {
    return Snippets.text(id, snippet.replace("GRAM", GRAM));
  }
}
