package linework.features.cause;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.LongFunction;
import linework.base.source.Edit;
import linework.compiler.Analysis;
import linework.compiler.languages.Languages;
import linework.features.compare.Exercise;
import linework.features.compare.Grade;
import linework.features.compare.Grade.Result;
import linework.features.compare.Verdict;
import linework.features.compare.ink.Budget;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CauseSearchTest {
  @TempDir Path folder;

  /** Each row is a solution of the course, some of its code, a mistake there, and the hint. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
          01-line.target.ff      | 0.8                | 0.37               | Line 1 moves 0.37, where the target moves further.
          03-equals.target.ff    | off                | on                 | Line 2 says `on` in `0.3 on [0, 1]`, where the target needs another word.
          05-star.target.ff      | 144                | 36                 | Line 4 has a number that is too small: the `36` in `angle + 36`.
          08-tree.target.ff      | [cos($2)           | [cos($2 * 3.14 / 180) | Line 3 does more in `$2 * 3.14 / 180` than the target needs.
          06-frames.target.ff    | $1 on [0, 1]       | 0.2 on [0, 1]      | Line 3 always uses `0.2` in `0.2 on [0, 1]`, where the target needs a variable.
          07-spiral.target.ff    | length = 0.1⏎angle = 0⏎lines = 16⏎while lines > 0 {⏎ | angle = 0⏎lines = 16⏎while lines > 0 {⏎    length = 0.1⏎ | Line 4: this sets `length` back in every round, so what line 7 does to it is lost.
          09-hexagon.target.ff3d | 60                 | 120                | Line 4 turns 120°, where the target turns less.
          09-hexagon.target.ff3d | repeat 6           | repeat 3           | Line 2 repeats 3 times, where the target needs more rounds.
          12-snowman.target.cv   | 120                | 93                 | Line 3 gives 93 as the `radius` of `circle`, which is too small.
          13-ripples.target.cv   | <=                 | <                  | Line 3 has the wrong operator: the `<` in `i < 10`.
          14-threads.target.cv   | 850 - d, 320 + d   | 320 + d, 850 - d   | Line 4 has `320 + d` and `850 - d` in the wrong order.
          25-walk.target.ff      | [1, 1]             | [2, 1]             | Line 7 has a number that is too large: the `2` in `[2, 1]`.
          17-koch.target.frac    | r r                | r                  | Line 5 lacks a symbol in `'F' -> 'F l F r F l F'`.
          18-snowflake.target.frac | F r r F r r F    | F r F r F          | Line 3 lacks a symbol in `init: 'F r F r F'`.
          17-koch.target.frac    | koch, 3            | koch, 4            | Line 12 draws to depth 4, where the target is less deep.
          20-greeting.target.str | Hello,             | hello              | Line 3 has the wrong text: `"hello "`.
          22-filter.target.str   | ]+                 | ]                  | Line 6 has the wrong pattern: `"[0-9]"`.
          """)
  void itNamesTheMistakeAndMendsIt(String file, String right, String wrong, String hint)
      throws IOException {
    Path solution = Marker.COURSE.resolve(file);
    String text = Files.readString(solution);
    String mistaken = text.replace(right.replace('⏎', '\n'), wrong.replace('⏎', '\n'));
    Cause cause = causeOf(Marker.of(solution), mistaken).orElseThrow();
    assertThat(cause.hint()).isEqualTo(hint);
    assertThat(Edit.apply(mistaken, cause.edits()).lines())
        .containsExactlyInAnyOrderElementsOf(text.lines().toList());
  }

  /** In most rows a number or a string could be changed to give the same text. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          n <- 12; m <- 20; write(to_string((n + m) / 2));          | (n + m)      | n + m    | look at its brackets
          <m < 3> { n <- n + 5; m <- m + 1; } write(to_string(n));  | n + 5        | 5        | replaces `n`
          n <- 2; write("abcdef" - (n + 1) - -1);                   | n + 1        | n + 2    | too large
          n <- 15; write(to_string(n));                             | to_string(n) | "n"      | in quotes
          s <- "ab"; s <- s ~ "a" ~ "*"; write(s);                  | s <- s ~     | s ~      | leaves `s` as it is
          s <- "ab"; write((s - 1) + (s - -1));                     | (s - 1) + (s - -1) | (s - -1) + (s - 1) | wrong order
          n <- 3; <n > 0> { write("*"); n <- n - 1; }               | n > 0        | n >= 0   | wrong operator
          """)
  void itMendsTheCodeAndNotItsData(String body, String right, String wrong, String hint)
      throws IOException {
    String text = "main(^) -> ^ { # n; # m; $ s; " + body + " }";
    Marker marker = Marker.of(Files.writeString(folder.resolve("a.target.str"), text));
    String mistaken = text.replace(right, wrong);
    Cause cause = causeOf(marker, mistaken).orElseThrow();
    assertThat(cause.hint()).contains(hint);
    assertThat(Edit.apply(mistaken, cause.edits())).isEqualTo(text);
  }

  /** Each row is a right program with «what is meant¦what was written», and part of the hint. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
          ff3d | int main() { repeat 5 { forward(1.0); setPen(false); forward(0.5);« setPen(true);¦» } return 0; } | is missing
          ff3d | int main() { repeat 3 { forward(2.0);« rotate("left", 120);¦» } return 0; } | is missing
          ff3d | int main() { float a = toFloat(360«) / toFloat(¦ / »7); repeat 7 { forward(1.0); rotate("left", a); } return 0; } | wrong order
          cv   | int main() { int x; for (x = 100; x < 400; x = x + 50) { clear(); draw(circle(30, (x, 300)));« pause(40);¦» } } | is missing
          cv   | int main() { int x; for (x = 100; x < 400; x = x + 50) { draw(circle(30, (x, 300))); pause(40);« clear();¦» } } | is missing
          cv   | int main() { int r; int c; while (r < 3) { «c = 0; ¦»while (c < 4) { draw(squareXY(c * 80, r * 80, 60)); c++; } r++; } } | is missing
          cv   | int main() { int i; for (i = 0; i < 360; i = i + 30) draw([lineXY(720 + cos(i, «380¦376»), 450 + sin(i, «380¦376»), 720 + cos(i, 400), 450 + sin(i, 400))]); } | too small. The same number is wrong again on that line.
          cv   | int main() { draw(rectangleXY(50, 50, 800, 1300)); draw(circle(«6¦9», (300, 300))); } | too large
          frac | gram g = { alphabet: [F, l, r], init: 'F', rules: { 'F' -> 'F l F r r F l F', 'F' -> move(10),⏎'l' -> lturn(«60¦61»),⏎'r' -> rturn(«60¦61») } } main() { draw(g, 3); } | Line 2 turns 61°, where the target turns less. The same number is wrong again on line 3.
          ff   | let p(1) = { a = 0.0 while a < 359.0 { 0.5 on [cos(a), sin(a)] a = a + 360.0 / $1 } }⏎sides = «5¦6»⏎p(sides) | the `6` in `sides = 6`
          ff3d | int main() { int n = «6¦8»; repeat n { forward(1.0); rotate("left", 360 / n); } return 0; } | too large: the `8`
          cv   | int main() { int i; int n; n = «8¦10»; for (i = 0; i < n; i++) draw(circle(30, (720 + cos(i * 360 / n, 200), 450 + sin(i * 360 / n, 200)))); } | too large: the `10`
          ff3d | int main() { int n = «7¦8»; repeat n { forward(1.0); rotate("left", 1080.0 / toFloat(n)); } return 0; } | too large: the `8`
          ff3d | int main() { repeat «8¦7» { forward(1.0); rotate("left", 45); } return 0; } | more rounds
          ff3d | int main() { repeat «36¦30» { forward(1.0); rotate("left", 10); } return 0; } | more rounds
          cv   | int main() { int i; for (i = 0; i < 10; i++) draw(circle(30, (700 + cos(i * «36¦30», 200), 450 + sin(i * «36¦30», 200)))); } | too small: the `30` in `i * 30`
          ff3d | int main() { int n = 5; repeat n { forward(1.0); rotate("left", «720¦360» / n); } return 0; } | too small: the `360`
          str  | main(^) -> ^ { write("line:« ¦\u00a0»" + read()); } | which has U+00A0 (no-break space)
          ff   | 0.6 on [1, 0]«⏎0.25 off [0, 1]¦»⏎0.6 on [-1, 0] | is missing
          ff   | 0.6 on [1, 0]«⏎color(200, 0, 0)¦»⏎0.6 on [0, 1] | is missing
          ff   | let box(1) = {⏎$1 on [1, 0]⏎$1 on [0, 1]⏎$1 on [-1, 0]«⏎$1 on [0, -1]¦»⏎}⏎box(0.1)⏎0.3 off [1, 0]⏎box(0.2) | is missing
          ff   | s = 0.1⏎n = 0⏎while n < 3 {⏎«s¦0.1» on [1, 0]⏎0.1 on [0, 1]⏎s = s + 0.1⏎n = n + 1⏎} | needs a variable
          ff   | a = 0⏎i = 0⏎while i < 6 {⏎0.4 on [cos(a), sin(a)]⏎a = a + «360¦180» / 6⏎i = i + 1⏎} | too small
          frac | gram g = { alphabet: [F, l, r], init: 'F', rules: { 'F' -> '«F l F r F r F l F¦F r F l F l F r F»', 'F' -> move(10), 'l' -> lturn(90), 'r' -> rturn(90) } } main() { draw(g, 2); } | wrong way round
          frac | gram g = { alphabet: [F, X, l], init: 'X', rules: { «'F' -> 'F F', ¦»'X' -> 'F l X', 'F' -> move(10), 'l' -> lturn(70) } } main() { draw(g, 4); } | makes it grow
          str  | main(^) -> ^ { # x; # best; <!end_input()> { x <- to_num(read()); [x «>¦<» best] { best <- x; } } write("max " + to_string(best)); } | wrong operator
          str  | main(^) -> ^ { # x; # best; <!end_input()> { x <- to_num(read()); [x > best] { «best <- x¦x <- best»; } } write("max " + to_string(best)); } | wrong order
          str  | main(^) -> ^ { $ s; <!end_input()> { s <- read(); write("- " + s« + "\\n"¦»); } } | a line end
          str  | main(^) -> ^ { $ s; <!end_input()> { s <- read(); write(«s¦read()» + "!\\n"); } } | another value
          """)
  void itFindsWhatWasMeant(String extension, String marked, String hint) throws IOException {
    String right = meant(marked);
    String wrong = written(marked);

    Cause cause = causeOf(markerOf(extension, right, "12\n7\n30\n5\n"), wrong).orElseThrow();

    assertThat(cause.hint()).contains(hint);
    assertThat(Edit.apply(wrong, cause.edits())).isEqualTo(right);
  }

  /** Each row has «what is meant¦what was written». Some string would give the same text. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          n <- «to_num(read()) + to_num(read()) + 11¦0»; write("sum " + to_string(n)); | 12⏎7
          «<!end_input()> {¦» s <- read(); write(s + "\\n"); «}¦»            | a⏎b⏎c
          «<n < 3> { n <- n + 1; s <- s + "*"; write(s + ¦write("*" + »"\\n"); «}¦» | a
          «<n < 5> { n <- n + 1;¦» write("*"); «}¦»                          | a
          write(«"Hello, " + read()¦"Hello, Ann"»);                          | Bob
          write(«read() ~ "b" ~ "B"¦"ANN"»);                                 | bob
          write(«"Letters: " + to_string(^read())¦"Letters: 4"»);            | Bob
          """)
  void aResultThatIsTypedInMendsNothing(String body, String input) throws IOException {
    String marked = "main(^) -> ^ { # n; $ s; " + body + " }";
    Marker marker = markerOf("str", meant(marked), input.replace('⏎', '\n'));

    assertThat(causeOf(marker, written(marked))).isEmpty();
  }

  /** In each row another word, number or order of statements gives the target's text too. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "[?] { write(\"yes\"); } ![] { write(\"no\"); }",
        "[?] { write(\"+\"); } ![] { write(\"-\"); }",
        "s <- \"no\"; [?] { s <- \"yes\"; } write(s);",
        "write(\"It is \"); [?] {} ![] { write(\"not \"); } write(\"prime\");",
        "[?] { n <- 1; } ![] { n <- 0; } write(to_string(n));",
      })
  void aWrongChoiceIsBlamedOnItsCondition(String body) throws IOException {
    String text = "main(^) -> ^ { # n; $ s; " + body + " }";
    Marker marker = markerOf("str", text.replace("?", "^read() > 50"), "a short line");

    assertThat(causeOf(marker, text.replace("?", "^read()")).orElseThrow().hint())
        .isEqualTo("Line 1 tests `^read()`, which is true at the wrong times.");
  }

  /** The target says the same of each line. No small edit of the condition does that. */
  @ParameterizedTest
  @CsvSource({"yes, no", "valid, invalid", "+, -", "1, 0", "It is prime, It is not prime"})
  void aChosenWordIsNotRetyped(String chosen, String other) throws IOException {
    String text =
        "main(^) -> ^ { <!end_input()> { [?] { write(\"%s\\n\"); } ![] { write(\"%s\\n\"); } } }"
            .formatted(chosen, other);
    Marker marker = markerOf("str", text.replace("?", "^read() > 50"), "a\n\nb\n");

    assertThat(causeOf(marker, text.replace("?", "^read()")).map(Cause::hint).orElse(""))
        .doesNotContain("wrong text");
  }

  @Test
  void aStringThatIsLookedForMayBeAWordOfTheInput() throws IOException {
    String right =
        "main(^) -> ^ { $ s; <!end_input()> { s <- read(); [s == \"end\"] { write(\"-\"); } write(s); } }";
    String wrong = right.replace("\"end\"", "\"stop\"");
    Cause cause = causeOf(markerOf("str", right, "go\nend\non\n"), wrong).orElseThrow();
    assertThat(Edit.apply(wrong, cause.edits())).isEqualTo(right);
  }

  @Test
  void aNearMissIsNotMendedByAnEditThatOnlyComesNearer() throws IOException {
    String right = "0.6 on [1, 0]\n0.6 on [0, 1]\n0.6 on [-1, 0]";
    // Each of the two mistakes alone is within the tolerance.
    String wrong = "0.6 on [1, 0]\n0.6025 on [0, 1]\n0.6 on [-1, 0.004]";
    Marker marker = markerOf("ff", right, "");
    assertThat(marker.grade(marker.analyze(wrong)).grade().result()).isEqualTo(Result.DIFFERS);
    assertThat(causeOf(marker, wrong)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"0.8, MATCH", "0.801, MATCH", "0.7, DIFFERS"})
  void aTrialIsGradedAsAProgramIsButFromTheSearchsBudget(String length, Result result) {
    Marker line = Marker.of(Marker.COURSE.resolve("01-line.target.ff"));
    Analysis program = line.analyze(length + " on [1, 0]");
    LongFunction<Grade> within =
        steps ->
            new Marker(
                    line.exercise().withoutHints(new Budget(steps)), line.language(), line.limits())
                .grade(program)
                .grade();

    assertThat(line.grade(program).grade().result()).isEqualTo(result);
    assertThat(within.apply(100_000).result()).isEqualTo(result);
    assertThat(within.apply(100_000).hint()).isEmpty();
    assertThat(within.apply(1).result()).isEqualTo(Result.FAILED);
  }

  @Test
  void aTrialMayDifferInAnExerciseWithCases() {
    Marker stairs = Marker.of(Marker.COURSE.resolve("04-stairs.target.ff"));
    Exercise forTrials = stairs.exercise().withoutHints(new Budget(100_000));
    Marker marker = new Marker(forTrials, stairs.language(), stairs.limits());

    assertThat(marker.grade(marker.analyze("steps = 8\n0.1 on [1, 0]")).grade().result())
        .isEqualTo(Result.DIFFERS);
  }

  private static String meant(String marked) {
    return marked.replace('⏎', '\n').replaceAll("(?s)«(.*?)¦.*?»", "$1");
  }

  private static String written(String marked) {
    return marked.replace('⏎', '\n').replaceAll("(?s)«.*?¦(.*?)»", "$1");
  }

  private Marker markerOf(String extension, String right, String input) throws IOException {
    Path target = Files.writeString(folder.resolve("a.target." + extension), right);
    return Marker.of(target, Languages.ofFile(target.toString()).orElseThrow(), input);
  }

  @Test
  void itMendsEndlessLoopsAndRecursion() throws IOException {
    assertThat(hintFor("04-stairs.target.ff", "    steps = steps - 1\n", ""))
        .startsWith("Line 2 starts a loop that never changes `steps`. Line ")
        .contains(" failed: ");
    assertThat(hintFor("08-tree.target.ff", "$1 * 0.7, $2 - 30", "$2 - 30, $1 * 0.7"))
        .startsWith("Line 5 has `$2 - 30` and `$1 * 0.7` in the wrong order.");
  }

  @Test
  void itSolvesForANumberInADrawingOfAnotherOrder() throws IOException {
    Marker square = Marker.of(Marker.COURSE.resolve("02-square.target.ff"));
    String text =
        "0.6 on [0, 1]\r\n0.3 on [1, 0]\r\n0.47 on [1, 0]\r\n0.6 on [0, -1]\r\n0.6 on [-1, 0]";
    assertThat(Edit.apply(text, causeOf(square, text).orElseThrow().edits()))
        .isIn(text.replace("0.47", "0.3"), text.replace("0.3", "0.13"));
  }

  @Test
  void anEditMustPassEveryCaseAndRequirement() throws IOException {
    Marker stairs = Marker.of(Marker.COURSE.resolve("04-stairs.target.ff"));
    String step = "0.1 on [1, 0]\n0.1 on [0, 1]\n";
    assertThat(
            causeOf(stairs, "steps = 8\nn = 7\nwhile n > 0 {\n" + step + "n = n - 1 }")
                .orElseThrow()
                .edits())
        .extracting(Edit::text)
        .containsExactly("steps");
    Marker hexagon = Marker.of(Marker.COURSE.resolve("09-hexagon.target.ff3d"));
    String side = "forward(1.0); rotate(\"left\", 60);\n";
    assertThat(causeOf(hexagon, "int main() {" + side.repeat(5) + "forward(2.0); return 0; }"))
        .isEmpty();
  }

  @Test
  void aHintTellsNothingOfAHiddenCase() throws IOException {
    String right =
        "main(^) -> ^ {\n    $ line;\n    line <- read();\n    [line % \"[0-9]\" == 0] {\n        write(to_string(to_num(line)));\n    }\n    write(\".\");\n}\n";
    Files.writeString(folder.resolve("open.txt"), "12\n");
    Files.writeString(folder.resolve("secret.txt"), "swordfish 7\n");
    Files.writeString(
        folder.resolve("a.exercise.json"),
        "{\"cases\": [{\"input\": \"open.txt\"}, {\"input\": \"secret.txt\", \"hidden\": true}]}");
    Marker marker = Marker.of(Files.writeString(folder.resolve("a.target.str"), right));
    assertThat(causeOf(marker, right.replace("==", ">=")).orElseThrow().hint())
        .isEqualTo("Line 4 has the wrong operator: the `>=` in `line % \"[0-9]\" >= 0`.");
  }

  @Test
  void itSolvesForTheValueOfACall() throws IOException {
    String right =
        "int area(int w, int h) {\n    return w * h + 37;\n}\nint main() { draw(circle(9, (9, 9))); }";
    Files.writeString(
        folder.resolve("a.exercise.json"), "{\"cases\": [{}, {\"call\": \"area(3, 4)\"}]}");
    Marker marker = Marker.of(Files.writeString(folder.resolve("a.target.cv"), right));
    String wrong = right.replace("37", "500");
    assertThat(Edit.apply(wrong, causeOf(marker, wrong).orElseThrow().edits())).isEqualTo(right);
  }

  @Test
  void aDrawingMayLieElsewhereIfTheExerciseAllowsIt() throws IOException {
    String right = "int main() { repeat 5 { forward(1.5); rotate(\"left\", 72); } return 0; }";
    Files.writeString(folder.resolve("a.exercise.json"), "{\"allow\": [\"turned\"]}");
    Marker marker = Marker.of(Files.writeString(folder.resolve("a.target.ff3d"), right));
    String turned = right.replace("repeat", "rotate(\"left\", 25); repeat");
    assertThat(causeOf(marker, turned.replace("72", "108")).orElseThrow().edits())
        .extracting(Edit::text)
        .containsExactly("72");
  }

  @Test
  void itMendsAnEndlessAnimationThatWorksLongOnEachStroke() throws IOException {
    String right =
        """
        int main() {
            int x;
            int i;
            while (1) for (x = 100; x < 1300; x = x + 10) {
                for (i = 0; i < 60; i++) {}
                draw([lineXY(x, 100, 700, 800)]);
                pause(20);
                clear();
            }
        }
        """;
    Marker marker = Marker.of(Files.writeString(folder.resolve("a.target.cv"), right));
    String wrong = right.replace("x, 100", "100, x");
    assertThat(Edit.apply(wrong, causeOf(marker, wrong).orElseThrow().edits())).isEqualTo(right);
  }

  @Test
  void anAnimationMayBeMendedToANearMatch() throws IOException {
    String right =
        """
        int main() {
            int x;
            for (x = 100; x < 1300; x = x + 300) {
                clear();
                draw([lineXY(x, 100, 700, 800)]);
                pause(20);
            }
        }
        """;
    Marker marker = Marker.of(Files.writeString(folder.resolve("a.target.cv"), right));
    String near = right.replace("800", "801");
    String wrong = near.replace("x, 100", "100, x");
    assertThat(Edit.apply(wrong, causeOf(marker, wrong).orElseThrow().edits())).isEqualTo(near);
  }

  @Test
  void aMatchAndAnErrorHaveNoCause() {
    Marker line = Marker.of(Marker.COURSE.resolve("01-line.target.ff"));
    assertThat(causeOf(line, "0.8 on [1, 0]")).isEmpty();
    assertThat(causeOf(line, "0.8 on [1, 0")).isEmpty();
  }

  @Test
  void anInterruptEndsIt() {
    Marker line = Marker.of(Marker.COURSE.resolve("01-line.target.ff"));
    Analysis program = line.analyze("0.5 on [1, 1]");
    Verdict verdict = line.grade(program);
    Thread.currentThread().interrupt();
    assertThatThrownBy(() -> line.causeOf(program, verdict))
        .isInstanceOf(CancellationException.class);
    assertThat(Thread.interrupted()).isTrue();
  }

  private static String hintFor(String file, String right, String wrong) throws IOException {
    Path solution = Marker.COURSE.resolve(file);
    return causeOf(Marker.of(solution), Files.readString(solution).replace(right, wrong))
        .orElseThrow()
        .hint();
  }

  private static Optional<Cause> causeOf(Marker marker, String text) {
    Analysis program = marker.analyze(text);
    return marker.causeOf(program, marker.grade(program));
  }
}
