package linework.compiler;

import static linework.compiler.Checks.fixed;
import static org.assertj.core.api.Assertions.assertThat;

import linework.compiler.languages.Languages;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each of the checkers' quick fixes, and the text that it leaves. A ⏎ is a line end. */
class FixesTest {
  @ParameterizedTest
  @CsvSource(
      delimiterString = " ⇒ ",
      quoteCharacter = '§',
      textBlock =
          """
      firefly ⇒ steps = 3⏎steps on [1, 0] ⇒ steps = 3.0⏎steps on [1, 0]
      firefly ⇒ i = 2⏎x = i * 0.5 ⇒ i = 2.0⏎x = i * 0.5
      firefly ⇒ size = 0.5⏎sise on [1, 0] ⇒ size = 0.5⏎size on [1, 0]
      firefly ⇒ while 1 < 2 {⏎  0.5 on aim⏎} ⇒ aim = [1, 0]⏎while 1 < 2 {⏎  0.5 on aim⏎}
      firefly ⇒ d = 2.0⏎-0.5 on [1, 0] ⇒ d = 2.0⏎(-0.5) on [1, 0]
      firefly ⇒ 0.5 on [1, 0]⏎-0.5 on [0, 1] ⇒ 0.5 on [1, 0]⏎(-0.5) on [0, 1]
      firefly ⇒ float size = 0.5 ⇒ size = 0.5
      firefly ⇒ while 1 < 2 do { } ⇒ while 1 < 2 { }
      firefly ⇒ a = sin 15 * 2 ⇒ a = sin(15 * 2)
      firefly ⇒ a = sqrt(2) ⇒ a = sqrt(2.0)
      firefly ⇒ n = 2  a = 1 < n < 3 ⇒ n = 2  a = 1 < n && n < 3
      firefly3d ⇒ int main() { forward(-10); return 0; } ⇒ int main() { forward(-10.0); return 0; }
      firefly3d ⇒ int main() { repeat 4.0 {} return 0; } ⇒ int main() { repeat 4 {} return 0; }
      firefly3d ⇒ int main() { int n = 2; forward(n); return 0; } ⇒ int main() { int n = 2; forward(toFloat(n)); return 0; }
      firefly3d ⇒ int main() { repeat random() * 5.0 {} return 0; } ⇒ int main() { repeat toInt(random() * 5.0) {} return 0; }
      firefly3d ⇒ int main() { rotate("rigth", 9); return 0; } ⇒ int main() { rotate("right", 9); return 0; }
      firefly3d ⇒ int main() { print(1.5 * 2); return 0; } ⇒ int main() { print(1.5 * 2.0); return 0; }
      firefly3d ⇒ int main() { print((1.0, 2, 3.0)); return 0; } ⇒ int main() { print((1.0, 2.0, 3.0)); return 0; }
      firefly3d ⇒ int main() {⏎  far = 1.5;⏎  return 0;⏎} ⇒ int main() {⏎  float far;⏎  far = 1.5;⏎  return 0;⏎}
      firefly3d ⇒ int main() {⏎  forward(1.0);⏎} ⇒ int main() {⏎  forward(1.0);⏎  return 0;⏎}
      firefly3d ⇒ int Main() { return 0; } ⇒ int main() { return 0; }
      firefly3d ⇒ int size;⏎ ⇒ int size;⏎⏎int main() {⏎    return 0;⏎}⏎
      firefly3d ⇒ int main(int n) { return 0; } ⇒ int main() { return 0; }
      firefly3d ⇒ int main() {⏎  return 0;⏎  print(1);⏎  print(2);⏎} ⇒ int main() {⏎  return 0;⏎}
      firefly3d ⇒ int main() { print("a\\d"); return 0; } ⇒ int main() { print("a\\\\d"); return 0; }
      frac ⇒ main() {⏎  int a;⏎  print(a);⏎  if (true) {⏎    int b = 2;⏎  }⏎} ⇒ main() {⏎  int a;⏎  int b;⏎  print(a);⏎  if (true) {⏎    b = 2;⏎  }⏎}
      frac ⇒ f(int n) { if (n > 0) return 1.5; } main() { print(f(1)); } ⇒ f(int n) { if (n > 0) return 1.5; return 0.0; } main() { print(f(1)); }
      frac ⇒ gram g = { alphabet: [F, X], init: 'X', rules: {⏎  'F' -> 'F F' // longer⏎} } main() {} ⇒ gram g = { alphabet: [F, X], init: 'X', rules: {⏎  'F' -> 'F F', // longer⏎  'X' -> move(10)⏎} } main() {}
      frac ⇒ gram g = { alphabet: [F], init: 'FF', rules: { 'F' -> move(1) } } main() {} ⇒ gram g = { alphabet: [F], init: 'F F', rules: { 'F' -> move(1) } } main() {}
      frac ⇒ gram g = { alphabet: [F], init: 'F', rules: { 'F' -> move(1), 't' -> pop() } } main() {} ⇒ gram g = { alphabet: [F, t], init: 'F', rules: { 'F' -> move(1), 't' -> pop() } } main() {}
      frac ⇒ gram g = { alphabet: [F], init: 'F Q', rules: { 'F' -> move(1) } } main() {} ⇒ gram g = { alphabet: [F, Q], init: 'F Q', rules: { 'F' -> move(1), 'Q' -> 'Q' } } main() {}
      frac ⇒ gram g = { alphabet: [F], init: 'F', rules: { 'F' -> jmup(1) } } main() {} ⇒ gram g = { alphabet: [F], init: 'F', rules: { 'F' -> jump(1) } } main() {}
      frac ⇒ gram g = { alphabet: [F], init: 'F', rules: { 'F' -> 'F F', 'F' -> move(1) } } main() { draw(g, 40); } ⇒ gram g = { alphabet: [F], init: 'F', rules: { 'F' -> 'F F', 'F' -> move(1) } } main() { draw(g, 23); }
      curve ⇒ int main() {⏎  int a = 1;⏎  int b = a;⏎  int c;⏎  print(b);⏎} ⇒ int main() {⏎  int a;⏎  int b;⏎  int c;⏎  a = 1;⏎  b = a;⏎  print(b);⏎}
      curve ⇒ int gap = 4;⏎int main() {⏎  print(gap);⏎} ⇒ int gap;⏎int main() {⏎  gap = 4;⏎  print(gap);⏎}
      curve ⇒ int main() {⏎  print(1);⏎  Point p;⏎  printp(p);⏎} ⇒ int main() {⏎  Point p;⏎  print(1);⏎  printp(p);⏎}
      curve ⇒ int main() { if (1) int a; } ⇒ int main() { int a; if (1) {} }
      curve ⇒ int main() { a = 1; int a; } ⇒ int main() { int a; a = 1;  }
      curve ⇒ int main() {⏎  for (int i = 0; i < 3; i++) print(i);⏎} ⇒ int main() {⏎  int i;⏎  for (i = 0; i < 3; i++) print(i);⏎}
      curve ⇒ int main() { int i; for (int i = 0; i < 3; i++) {} } ⇒ int main() { int i; for (i = 0; i < 3; i++) {} }
      frac ⇒ f() {}⏎int d = 3;⏎main() {⏎  int e = d;⏎} ⇒ f() {}⏎main() {⏎  int d = 3;⏎  int e = d;⏎}
      firefly ⇒ x = 5.⏎y = 2 ⇒ x = 5.0⏎y = 2
      firefly ⇒ 1 / 2 on [1, 0] ⇒ 1.0 / 2.0 on [1, 0]
      firefly ⇒ x = 0.5  x = 1 + 2 ⇒ x = 0.5  x = 1.0 + 2.0
      firefly ⇒ v = 0.5 * [1, 0] ⇒ v = [0.5, 0.5] * [1, 0]
      firefly ⇒ n = 1  while n = 0 {} ⇒ n = 1  while n == 0 {}
      firefly3d ⇒ int main() { rotate(up, 9); return 0; } ⇒ int main() { rotate("up", 9); return 0; }
      firefly3d ⇒ int main() { setPenColor(9, 0, 0); return 0; } ⇒ int main() { setPenColor((9, 0, 0)); return 0; }
      curve ⇒ int main() { printp(1, 2); } ⇒ int main() { printp((1, 2)); }
      curve ⇒ int main() { draw(nullC()); } ⇒ int main() { draw([nullC()]); }
      curve ⇒ int main() { while (true) { pause(1); } } ⇒ int main() { while (true()) { pause(1); } }
      strlang ⇒ main(^) -> ^ { write(1 + 2); } ⇒ main(^) -> ^ { write(to_string(1 + 2)); }
      strlang ⇒ main(^) -> # { -> read(); } ⇒ main(^) -> # { -> to_num(read()); }
      strlang ⇒ main(^) -> ^ { # n; [n<-1] {} } ⇒ main(^) -> ^ { # n; [n< -1] {} }
      curve ⇒ int main() { draw(circel(5, (0, 0))); } ⇒ int main() { draw(circle(5, (0, 0))); }
      curve ⇒ int main() { Point p; print(p.getx()); } ⇒ int main() { Point p; print(p.getX()); }
      curve ⇒ Layer f() { } int main() { } ⇒ Layer f() { return []; } int main() { }
      strlang ⇒ main(^) -> ^ { }⏎$ late; ⇒ $ late;⏎main(^) -> ^ { }
      strlang ⇒ main(^) -> ^ { line <- read(); } ⇒ main(^) -> ^ { $ line; line <- read(); }
      strlang ⇒ main(^) -> ^ { write("1" / "\\d"); } ⇒ main(^) -> ^ { write("1" / "\\\\d"); }
      strlang ⇒ main($ s) -> ^ { } ⇒ main(^) -> # { }
      strlang ⇒ $ name; ⇒ $ name;⏎⏎main(^) -> # {⏎}⏎
      """)
  void mendsTheProblem(String id, String before, String after) {
    var language = Languages.withId(id).orElseThrow();
    assertThat(fixed(language, before.replace("⏎", "\n"))).isEqualTo(after.replace("⏎", "\n"));
    if (before.contains("⏎")) {
      assertThat(fixed(language, before.replace("⏎", "\r\n")))
          .isEqualTo(after.replace("⏎", "\r\n"));
    }
  }
}
