package linework.features.ide;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import linework.base.source.Edit;
import linework.base.source.Source;
import linework.compiler.Checks;
import linework.compiler.Language;
import linework.compiler.languages.Languages;
import linework.compiler.syntax.Samples.Sample;
import linework.compiler.syntax.Snippets;
import linework.features.ide.fix.FixAll;
import linework.features.ide.fix.QuickFix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Runs fixed programs. A ⏎ is a line end, and … starts the body of `main`; see {@link Snippets}.
 */
class FixesKeepTheMeaningTest {
  /** Fix All gives a program that runs as the one that was meant. */
  @ParameterizedTest
  @CsvSource(
      delimiterString = " ¦ ",
      quoteCharacter = '§',
      textBlock =
          """
          firefly ¦ d = 0.5;⏎d on [1, 0];⏎e = 2.0;⏎-d on [0, 1]; ¦ 0.5 on [1, 0]  0.5 on [0, -1]
          firefly ¦ d = 0.5; e = 2.0; -d on [0, 1] ¦ 0.5 on [0, -1]
          firefly ¦ d = 0.5; /* down */⏎⏎- d on [0, 1]; +d on [1, 0] ¦ 0.5 on [0, -1]  0.5 on [1, 0]
          firefly ¦ let f(1) = { e = 2.0;⏎-$1 on [0, 1]; }  f(0.5); ¦ 0.5 on [0, -1]
          firefly ¦ int i = 0⏎while i < 2 {⏎float d = 0.5⏎d on [1, i]⏎i++⏎} ¦ 0.5 on [1, 0]  0.5 on [1, 1]
          firefly ¦ d = Math.sqrt(0.25) // half⏎d on [1, 0] ¦ 0.5 on [1, 0]
          frac ¦ …for (a = 0; a < 2; a++) if (a > 0) b++; else b--;⏎b++;⏎print(b); ¦ …print(1);
          frac ¦ …a = 3; print(++a); print(a *= 1 + 1); ¦ …print(4); print(8);
          frac ¦ …if (a < 1 & b < 1) print(1);⏎if (a is not 0 and 6 / a > 1) print(2); ¦ …print(1);
          firefly3d ¦ …a = 7;⏎a -= 2 - 1;⏎print(20 - 2 * a % 5);⏎print(1.5f); ¦ …print(18); print(1.5);
          firefly3d ¦ …setPenColor(red); setPen(True); forward(2 * 3); ¦ …setPenColor((255, 0, 0)); forward(6.0);
          curve ¦ …a = 5; b = 9;⏎a += b > 1;⏎print(a);⏎p.x = 2.0 * a;⏎print(p.x); ¦ …print(6); print(12);
          curve ¦ …a += b++; print(a); ¦ …print(1);
          curve ¦ …print(17 % 10 - 4);⏎print(2 && 4); ¦ …print(3); print(1);
          curve ¦ int g = 2; int main() { int a = g; int b = a + 1; print(b); } ¦ …print(3);
          strlang ¦ …s = "ab";⏎[^s > 1 && s % "b" >= 0 || a / 2 > 1] { write("x"); } ¦ …write("x");
          strlang ¦ …a++;⏎a += 2;⏎write("a is " + a + b); ¦ …write("a is 30");
          firefly ¦ int n = 0;⏎float d = 0.5;⏎d on [1, n]; ¦ 0.5 on [1, 0]
          firefly ¦ d = 0.5; // go⏎-d on [1, 0]; // go⏎-d on [0, 1]; // go ¦ 0.5 on [-1, 0]  0.5 on [0, -1]
          firefly ¦ i = 0⏎while i < 1: # once⏎    0.5 on [1, 0] // go⏎    i = i + 1 ¦ 0.5 on [1, 0]
          firefly3d ¦ …if (a == 0) {⏎    print(1)⏎}⏎while (a > 0) a = a - 1;⏎print(2) ¦ …print(1); print(2);
          frac ¦ …if (a > 1 { print(1); }⏎else if a < 2 { print(2); } ¦ …print(2);
          firefly3d ¦ …if (a > 5)⏎    if (b > 1) print(1);⏎else print(2); ¦ …print(2);
          frac ¦ …a = 1 // first⏎a = a + 1 // first⏎print(a) // a is 2 ¦ …print(2);
          frac ¦ gram g = { alphabet = [F], init = 'F', rules = { 'F' -> move(1) } } main() { draw(g, 1); } ¦ gram g = { alphabet: [F], init: 'F', rules: { 'F' -> move(1) } } main() { draw(g, 1); }
          strlang ¦ …write('it\\'s "so"\\n'); ¦ …write("it's \\"so\\"\\n");
          strlang ¦ …# say hello⏎write("hi"); ¦ …write("hi");
          strlang ¦ main(^) -> # { # n <- 2; write(n); } ¦ …write("2");
          strlang ¦ main(^) -> ^ { $s; [1] { $s <- "a"; } write(s); } ¦ main(^) -> ^ { write("a"); }
          strlang ¦ main(^) -> ^ { $s; $s <- "a"; write(s); } ¦ main(^) -> ^ { write("a"); }
          firefly3d ¦ int main() {⏎2      /* six sides */⏎3      repeat 6 {⏎4          forward(1.0);⏎5      }⏎6      return 0;⏎7  } ¦ …repeat 6 { forward(1.0); }
          strlang ¦ main(^) -> # { # a <- 1; # b <- a + 1; write(b); $ s = "x"; write(s); } ¦ …write("2x");
          strlang ¦ # g <- 3;⏎int main() {⏎# n <- g + 1⏎write(n)⏎return 0;⏎} ¦ …write("4");
          strlang ¦ main(^) -> ^ { $s; [1] { # k <- 2; $s <- "a"; write(k); } write(s); } ¦ main(^) -> ^ { write("2a"); }
          strlang ¦ …s <- "ab";⏎while a < 2:⏎    write(s.length)⏎    a += 1 ¦ …write("22");
          strlang ¦ …if (a == 0) {⏎write('y');⏎} else {⏎write('n');⏎} ¦ …write("y");
          firefly ¦ let sq(size) = { size on [1,0]; }  sq(0.5) ¦ 0.5 on [1, 0]
          firefly ¦ let sq(size) = {⏎size on [1,0];⏎-size on [0,1];⏎}⏎d = 2.0⏎d /= 2 * 2⏎sq(d); ¦ 0.5 on [1, 0]  0.5 on [0, -1]
          firefly ¦ i = 0⏎while i < 9 and not i > 1:⏎    .5 on (1, i);⏎    i++ ¦ 0.5 on [1, 0]  0.5 on [1, 1]
          firefly ¦ if 1 < 0 { 1 on [1, 0] } else { 1 on [0, 1] }⏎1 on [1, 1] ¦ 1 on [0, 1]  1 on [1, 1]
          firefly3d ¦ …while a < 2:⏎    forward(1)⏎    a += 1 ¦ …forward(1.0); forward(1.0);
          firefly3d ¦ #include <stdio.h>⏎void side(float d) { forward(d); }⏎void main() { side(2); } ¦ …forward(2.0);
          frac ¦ int main() { double x = 1.5; x++; print(x); return 0; } ¦ …print(2.5);
          frac ¦ …print(a);⏎int c = 1, d = 2;⏎print(c + d); ¦ …print(0); print(3);
          frac ¦ …if (a < 1) { int c = 1; print(c); } while (a < 2) { int c; c = c + 2; print(c); a++; } ¦ …print(1); print(2); print(2);
          curve ¦ …for (int i = 0; i < 2; i++) for (int j = 0; j < 1; j++) print(i + j);⏎for (int i = 5; i < 6; i++) print(i); ¦ …print(0); print(1); print(5);
          curve ¦ int i;⏎i = 1;⏎while i < 3:⏎    print(i)⏎    i++ ¦ …print(1); print(2);
          curve ¦ int main() {⏎    int f() {⏎        return 1;⏎    }⏎    print(f());⏎} ¦ …print(1);
          firefly3d ¦ …if a == 1:⏎    print(1)⏎print(2) ¦ …print(2);
          curve ¦ …while a < 2:⏎    if a == 1:⏎        print(a)⏎    a += 1 ¦ …print(1);
          strlang ¦ …if a > 2:⏎    write("big")⏎else:⏎    write("small") ¦ …write("small");
          firefly ¦ let d = .5;⏎d += .25;⏎d on [1, 0]; ¦ 0.75 on [1, 0]
          """)
  void fixAllGivesWhatWasMeant(String id, String slip, String meant) {
    assertThat(run(id, afterFixAll(id, slip))).isEqualTo(run(id, Snippets.text(id, meant)));
  }

  /** Fix All leaves the slip, and no fix for it is preferred, but one is offered as a guess. */
  @ParameterizedTest
  @CsvSource(
      delimiterString = " ¦ ",
      quoteCharacter = '§',
      textBlock =
          """
          strlang ¦ …[b != 0 && a / b > 1] { write("x"); } ¦ &&
          strlang ¦ …[b == 0 || a % b] { write("x"); } ¦ ||
          strlang ¦ …[a and read() == "y"] {} ¦ and
          strlang ¦ …[^s < 3 or s - 3 == "y"] {} ¦ or
          strlang ¦ …%[$;#] m;⏎[a && m - "key"] {} ¦ &&
          strlang ¦ …write(a + s); ¦ a + s
          strlang ¦ …[!s] {} ¦ !s
          strlang ¦ …a <- read(); write(s); ¦ <- read
          frac ¦ f() { print(1); return true; } main() { print(false & f()); } ¦ false & f
          frac ¦ …print(true | false && false); ¦ true | false
          frac ¦ f() {⏎static int calls = 0;⏎print(calls); } main() { f(); } ¦ static
          frac ¦ …long c = 100000; print(c * c); ¦ long
          frac ¦ …a = b, 5; ¦ b, 5
          frac ¦ …a => 2; ¦ =>
          frac ¦ double f(int n) { return n; } main() { print(f(3) / 2); } ¦ double
          firefly3d ¦ …if (a < b) print(1); print(2); ¦ b) print
          firefly3d ¦ …print(1f / 2); ¦ 1f
          firefly3d ¦ …forward(7 / 2); ¦ 7 / 2
          firefly3d ¦ …print(red); ¦ red
          curve ¦ …print(a * 0.5 * 4); ¦ 0.5
          curve ¦ …print(a / 2.0 * 4); ¦ 2.0
          curve ¦ …print(a *⏎b % 3); ¦ %
          firefly ¦ float d = 1⏎e = d / 2 ¦ float
          firefly ¦ d = Math.sqrt(2) ¦ Math
          frac ¦ …a = b // a⏎print(a); ¦ b // a
          frac ¦ …print(a) // 7⏎print(b); ¦ (a) // 7
          curve ¦ …a = b # 2;⏎print(a); ¦ b # 2;
          strlang ¦ …# d e⏎write(s); ¦ # d e
          strlang ¦ …# low high⏎low <- 1; high <- 2; ¦ # low high
          strlang ¦ …# total sum; ¦ total sum
          strlang ¦ …write("left: " + a - 1 + "!"); ¦ + a - 1
          strlang ¦ …write('it's'); ¦ 'it's'
          strlang ¦ …(a > 5) { write(s); } ¦ 5) {
          curve ¦ …if (a > 9) { print(1); }⏎else (a > 7) { print(2); } ¦ else (a > 7) {
          frac ¦ …if (a > 9) print(1); else (a > 7) print(2); ¦ else (a > 7) print
          frac ¦ …(a > 9)⏎print(1); ¦ 9)
          curve ¦ …random(2) { print(1); } ¦ 2) {
          firefly ¦ n = 8⏎k = n // sqrt(4) ¦ //
          firefly ¦ n = 7  parts = 2⏎e = n // parts ¦ //
          firefly ¦ let f(0) = {⏎int i = 0⏎}⏎i = 0  while i < 2 { f()  i = i + 1 } ¦ int
          firefly ¦ let f(1) = {⏎float d = $1⏎if d > 0.1 f(d / 2) else {} endif  d on [1, 0] }  f(1) ¦ float
          curve ¦ int f(int n) {⏎  if (n) {⏎    print(n);⏎  return 0;⏎}⏎int g() { return 1; }⏎}⏎int main() { f(g()); } ¦ return 0;⏎}⏎int g
          firefly3d ¦ int f() {⏎  repeat 2 {⏎    forward(1.0);⏎  int g() { return 1; }⏎}⏎  return 0;⏎}⏎int main() { return f(); } ¦ (1.0);⏎  int g
          frac ¦ f() {⏎  print(1);⏎g() {⏎  print(2);⏎  }⏎  print(3);⏎}⏎main() { f(); g(); } ¦ print(1);⏎g()
          strlang ¦ f(^) -> ^ {⏎  write("a");⏎main(^) -> ^ {⏎  f();⏎}⏎} ¦ write("a");⏎main
          curve ¦ int f() {⏎  return 1; }⏎  print(2); ¦ }⏎  print(2);
          curve ¦ int f(int n) { print(n); } int main() { print(f(1)); } ¦ print(n); }
          curve ¦ …for (int a = 0; a < 2; a++) print(a); print(a); ¦ (int a
          firefly ¦ if 1 < 2 {} else {}⏎1 on [1, 1]⏎endif ¦ {}⏎1 on
          """)
  void aFixThatMayChangeTheMeaningIsAGuess(String id, String slip, String kept) {
    assertThat(afterFixAll(id, slip)).contains(kept.replace("⏎", "\n"));
    assertThat(offers(id, slip)).isNotEmpty().noneMatch(QuickFix::preferred);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ¦ ",
      quoteCharacter = '§',
      textBlock =
          """
          frac ¦ …print(a++);
          frac ¦ …b = a--;
          frac ¦ …a *= b // 2;⏎print(a);
          firefly3d ¦ int a = 1;⏎int main() {⏎int a = 2;⏎int f() { return a; }⏎return f();⏎}
          frac ¦ …a *= b⏎- 1;
          strlang ¦ …%[#;#] m;⏎m[a++] <- 1;
          curve ¦ …a = p.x = 5;
          firefly ¦ i = 0  j = i++
          firefly ¦ d = 0.5  e = 0.0⏎e += d⏎-d on [0, 1]
          firefly ¦ d = 0.5  v = [1, 0]⏎e = v[0]⏎-d on [0, 1]
          curve ¦ int main() { int a; { int a = a + 1; print(a); } }
          curve ¦ int a = 1; int main() { int a; print(a); }
          firefly3d ¦ …repeat 2 { int n = 5; print(n); }⏎print(n);
          frac ¦ int calls; f() { calls = calls + 1; print(calls); } main() { f(); f(); }
          """)
  void aFixThatWouldChangeTheMeaningIsNotOffered(String id, String slip) {
    String text = Snippets.text(id, slip);
    assertThat(Checks.errors(language(id), text)).isNotEmpty();
    assertThat(Checks.offered(language(id), text)).isEmpty();
    assertThat(afterFixAll(id, slip)).isEqualTo(text);
  }

  /** Whichever offered fix is picked, again and again, the program runs as it was meant to. */
  @ParameterizedTest
  @CsvSource(
      delimiterString = " ¦ ",
      quoteCharacter = '§',
      textBlock =
          """
          curve ¦ int main() {⏎for (int i = 0; i < 2; i++) {⏎for (int i = 0; i < 3; i++) {⏎print(i);⏎}⏎}⏎} ¦ …for (a = 0; a < 2; a++) for (b = 0; b < 3; b++) print(b);
          curve ¦ …a = 7; for (int a = a; a < 9; a++) print(a); print(a); ¦ …print(7); print(8); print(7);
          curve ¦ int i; int f() { for (int i = 0; i < 2; i++) print(i); return 0; } int main() { for (i = 0; i < 2; i++) f(); } ¦ …print(0); print(1); print(0); print(1);
          curve ¦ …for (int i = 0; i < 1; i++) print(i);⏎for (int i = 5; i < 6; i++) print(i); ¦ …print(0); print(5);
          frac ¦ …while (a < 2) { int c; c = c + 1; print(c); a = a + 1; } ¦ …print(1); print(1);
          firefly3d ¦ int main() {⏎repeat 4 {⏎forward(1.0);⏎return 0;⏎}⏎} ¦ …repeat 4 { forward(1.0); }
          frac ¦ …a = 7; print(a // 2); ¦ …print(3);
          frac ¦ …a = 7; if (a // 2 == 3) { print(1); } ¦ …print(1);
          curve ¦ …a = 9; b = 4;⏎a = (a + 1) // b; // a quarter⏎print(a); ¦ …print(2);
          curve ¦ …a = 8;⏎print(a    // a)⏎print(a); ¦ …print(1); print(8);
          strlang ¦ …s <- "ab"; a <- 8 // ^s;⏎write(to_string(a)); ¦ …write("4");
          curve ¦ …a = 9;⏎a = a // 2⏎print(a); ¦ …print(4);
          curve ¦ …if (a > 9) { print(1); } else (a > 7) { print(2); } print(3); ¦ …print(3);
          strlang ¦ …a <- 7;⏎a <- a // 2;⏎write(to_string(a)); ¦ …write("3");
          strlang ¦ …a <- 5; write("left: " + a - 1 - 2 + "!"); ¦ …write("left: 2!");
          firefly3d ¦ …float s = 9.0; forward(s // 2.0); ¦ …forward(4.5);
          firefly3d ¦ …a = 7; b = 2; print(a // b); print(1); ¦ …print(3); print(1);
          firefly ¦ n = 7⏎m = (n + 2) // 2 + 1⏎1 on [m, 1] ¦ 1 on [5, 1]
          firefly ¦ let side(1) = { size on [1, 0]  size on [0, 1] }  side(0.2) ¦ 0.2 on [1, 0]  0.2 on [0, 1]
          """)
  void everyQuickFixGivesWhatWasMeant(String id, String slip, String meant) {
    Deque<String> texts = new ArrayDeque<>(List.of(Snippets.text(id, slip)));
    while (!texts.isEmpty()) {
      String text = texts.pop();
      if (Checks.errors(language(id), text).isEmpty()) {
        assertThat(run(id, text)).as(text).isEqualTo(run(id, Snippets.text(id, meant)));
      } else {
        List<String> fixed = Checks.offered(language(id), text);
        assertThat(fixed).as(text).isNotEmpty();
        texts.addAll(fixed);
      }
    }
  }

  @Test
  void aLostElseIsNamedThoughItsLineHasMoreSlips() {
    String slip = "…if (a < 0) { return -1; } if (a > 0) { return 1; } retrun 0;";
    assertThat(
            Checks.errors(language("firefly3d"), Snippets.text("firefly3d", slip)).get(0).message())
        .isEqualTo("`else` is missing after `}`");
  }

  @Test
  void slipsWhoseFixesOverlapAreMendedOnEveryLine() {
    assertThat(afterFixAll("firefly", "d = 0.1;⏎" + "-d on [1, 0]; // go⏎".repeat(30)))
        .isEqualTo("d = 0.1\n" + "(-d) on [1, 0] /* go */\n".repeat(30));
  }

  @Test
  void manyGuessesDoNotKeepFixAllFromTheSureFixes() {
    String slip = "…" + "[b && a / b] {}⏎a = 1;⏎write(to_string(a++));⏎".repeat(30);
    assertThat(afterFixAll("strlang", slip))
        .isEqualTo(Snippets.text("strlang", slip.replace(" = ", " <- ")));
  }

  private static List<QuickFix> offers(String id, String snippet) {
    String text = Snippets.text(id, snippet);
    return QuickFix.near(
        Checks.checked(language(id), text),
        new Source(text).whole(),
        Checks.verifier(language(id)));
  }

  private static String afterFixAll(String id, String snippet) {
    String text = Snippets.text(id, snippet);
    return FixAll.of(Checks.checked(language(id), text), Checks.verifier(language(id)))
        .map(all -> Edit.apply(text, all.fix().edits()))
        .orElse(text);
  }

  private static List<Object> run(String id, String text) {
    assertThat(Checks.errors(language(id), text)).as(text).isEmpty();
    return RenamingKeepsTheRunTest.run(new Sample(id, language(id), text), text);
  }

  private static Language language(String id) {
    return Languages.withId(id).orElseThrow();
  }
}
