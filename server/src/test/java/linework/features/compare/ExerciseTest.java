package linework.features.compare;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import linework.app.cli.Shell;
import linework.base.source.Source;
import linework.compiler.Language;
import linework.compiler.languages.Languages;
import linework.features.compare.Grade.Result;
import linework.features.compare.required.Requirement;
import linework.run.PreviewLimits;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExerciseTest {
  private static final String DASHES = "n = 3 while n > 0 { 1 on [1, 0] 1 off [1, 0] n = n - 1 }";
  private static final String BY_HAND =
      " 1 on [1, 0] 1 off [1, 0] 1 on [1, 0] 1 off [1, 0] 1 on [1, 0]";
  private static final String COPY = "main(^) -> ^ { <!end_input()> { write(read() + \"\\n\"); } }";
  private static final String BALL =
      "int main() { int x; for (x = 1; x < 5; x++) { clear(); draw(circle(50, (100 * x, 99))); %s } }";

  @TempDir Path folder;
  private Shell shell;
  private String extension = "";

  @BeforeEach
  void start() {
    shell = new Shell(folder);
  }

  @Test
  void aChangedNumberShowsAProgramThatIgnoresIt() throws IOException {
    exercise(".ff", DASHES, "{'cases': [{}, {'set': {'n': 5}, 'points': 2.5}]}");
    assertThat(verdict(DASHES).points()).isEqualTo(3.5);
    Verdict fixed = verdict("n = 3" + BY_HAND);
    assertThat(fixed.grade().hint()).startsWith("In the case \"n = 5\", ");
    assertThat(List.of(fixed.points(), fixed.maxPoints())).containsExactly(1.0, 3.5);
    assertThat(hint("k = 3" + BY_HAND))
        .isEqualTo("In the case \"n = 5\", the program has no number named `n`; it has `k`.");
  }

  @Test
  void aCallRunsInPlaceOfTheProgram() throws IOException {
    exercise(".ff", "let bar(1) = $1 on [1, 0] bar(1)", "{'cases': [{'call': 'bar(2)'}]}");
    assertThat(hint("let bar(1) = $1 on [1, 0] 5 on [0, 1]")).isEmpty();
    assertThat(hint("let bar(1) = 1 on [1, 0] bar(1)")).startsWith("In the case \"bar(2)\", ");
    Grade missing = verdict("1 on [1, 0]").grade();
    assertThat(missing.result()).isEqualTo(Result.DIFFERS);
    assertThat(missing.hint()).contains("no function", "`bar`");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          .cv   | int f(int n) { return %s; } int main() {}               | f(3)   | n * n           | n + 6           | n + n   | 6, but should give 9
          .ff3d | float f(float n) { return %s; } int main() { return 0; } | f(0.1) | n * 3.0         | 0.3             | n * 3.1 | but should give 0.3
          .frac | f(int n) { return %s; } main() {}                       | f(3)   | n > 2           | true            | n > 3   | false, but should give true
          .str  | f(# n) -> $ { -> %s; } main(^) -> ^ {}                  | f(3)   | to_string(n)    | "3"             | "3.0"   | "3.0", but should give "3"
          """)
  void aCallsValueIsCompared(
      String language,
      String program,
      String call,
      String key,
      String same,
      String other,
      String hint)
      throws IOException {
    exercise(language, program.formatted(key), "{'cases': [{'call': '" + call + "'}]}");
    assertThat(hint(program.formatted(same))).isEmpty();
    assertThat(hint(program.formatted(other))).contains("the call gives ", hint);
  }

  @Test
  void aSeedChangesBothPrograms() throws IOException {
    String key = "int main() { draw(circle(100 + 50 * random(9), (0, 0))); }";
    exercise(".cv", key, "{'cases': [{'seed': 1}, {'seed': 2}, {'seed': 3}]}");
    assertThat(hint(key)).isEmpty();
    assertThat(verdict(key.replace("random(9)", "3")).points()).isLessThan(2);
  }

  @Test
  void casesMayBringAllTheirOwnFiles() throws IOException {
    shell.write("a.txt", "a\n").write("none.txt", "").write("x.str", COPY);
    String cases =
        "{'cases': [{'input': 'a.txt', 'target': 'a.txt'},\r\n {'input': 'none.txt', 'target': 'none.txt'}]}";
    for (var charset : List.of(UTF_8, UTF_16)) {
      String mark = charset.equals(UTF_8) ? "\uFEFF" : "";
      shell.write("x.exercise.json", (mark + cases.replace('\'', '"')).getBytes(charset));
      assertThat(shell.run("compare x.str").out()).startsWith("x.str: match");
    }
    shell.write("x.str", "main(^) -> ^ { write(\"a\\n\"); }");
    assertThat(shell.run("compare x.str").out()).contains("With none.txt, line 1");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          loop      | true  | n = 3 while n > 0 { 1 on [1, 0] 1 off [1, 0] n = n - 1 }
          loop      | true  | let d(0) = { 1 on [1, 0] 1 off [1, 0] } n = 3 while n > 0 { d() n = n - 1 }
          loop      | false | HAND
          loop      | false | n = 3 while n > 0 n = n - 1 HAND
          loop      | false | n = 1 while n > 0 { HAND n = n - 1 }
          loop      | false | n = 2 while n > 0 { HAND 5 off [-1, 0] n = n - 1 }
          loop      | false | n = 2 while n > 0 { if n == 1 { HAND } else {} endif n = n - 1 }
          loop      | false | n = 3 while n > 0 { 0 on [1, 0] n = n - 1 } HAND
          loop      | false | let d(0) = { n = 1 while n > 0 { 1 on [1, 0] 1 off [1, 0] n = n - 1 } } d() d() d()
          function  | true  | let d(0) = { 1 on [1, 0] 1 off [1, 0] } d() d() d()
          function  | false | let d(0) = { 0 off [1, 0] } d() HAND
          function  | false | let d(0) = { 1 on [1, 0] } HAND
          recursion | true  | let d(1) = if $1 > 0 { 1 on [1, 0] 1 off [1, 0] d($1 - 1) } else {} endif d(3)
          recursion | false | let d(1) = if $1 > 0 d($1 - 1) else {} endif d(3) HAND
          recursion | false | let d(1) = if $1 > 0 d($1 - 1) else { HAND } endif d(3)
          recursion | false | let d(0) = { 1 on [1, 0] 1 off [1, 0] } d() d() d()
          """)
  void aConstructMustDraw(String construct, boolean counts, String program) throws IOException {
    exercise(".ff", DASHES, "{'require': ['" + construct + "']}");
    assertCounts(counts, program.replace("HAND", BY_HAND));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          loop      | true  | main(^) -> ^ { # i; <i < 3> { write("a"); i <- i + 1; } }
          loop      | true  | main(^) -> ^ { $ s; <^s < 3> { s <- s + "a"; } write(s); }
          loop      | true  | add($ t) -> ^ { t <- t + "a"; } main(^) -> ^ { $ s; <^s < 3> { add(s); } write(s); }
          loop      | false | main(^) -> ^ { # i; <i < 3> { write(""); i <- i + 1; } write("aaa"); }
          loop      | false | main(^) -> ^ { # i; <i < 3> { [i == 0] { write("aaa"); } i <- i + 1; } }
          function  | true  | f(^) -> $ { -> "aaa"; } main(^) -> ^ { write(f()); }
          function  | true  | f(^) -> ^ { write("aaa"); } main(^) -> ^ { f(); }
          function  | false | f(^) -> $ { -> "aaa"; } main(^) -> ^ { f(); write("aaa"); }
          recursion | true  | f(# n) -> $ { [n == 0] { -> ""; } -> "a" + f(n - 1); } main(^) -> ^ { write(f(3)); }
          recursion | false | f(# n) -> $ { [n > 0] { f(n - 1); } -> "aaa"; } main(^) -> ^ { write(f(3)); }
          """)
  void aConstructMustWriteOrComputeWhatIsWritten(String construct, boolean counts, String program)
      throws IOException {
    exercise(".str", "main(^) -> ^ { write(\"aaa\"); }", "{'require': ['" + construct + "']}");
    assertCounts(counts, program);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          loop      | 50 | n = 2 while n > 0 { STEP n = n - 1 } STEP STEP
          loop      | 50 | n = 2 while n > 0 { k = 2 while k > 0 { 0.5 on [1, 0] k = k - 1 } n = n - 1 } 0.5 on [1, 0] 0.5 on [1, 0] 0.5 on [1, 0] 0.5 on [1, 0]
          loop      | 80 | n = 2 while n > 0 { STEP n = n - 1 } STEP n = 2 while n > 0 { 0.5 on [1, 0] n = n - 1 }
          function  | 25 | let d(0) = STEP d() STEP STEP STEP
          recursion | 75 | let d(1) = if $1 > 0 { STEP d($1 - 1) } else {} endif d(4)
          """)
  void aConstructMayHaveToDoAShare(String construct, int percent, String program)
      throws IOException {
    for (int asked : List.of(percent, percent + 1)) {
      exercise(
          ".ff", "4 on [1, 0]", "{'require': ['" + construct + "'], 'minPercent': " + asked + "}");
      assertCounts(asked == percent, program.replace("STEP", "1 on [1, 0]"));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          false | x = 1; SHOW x = 2; SHOW x = 3; SHOW
          false | x = 1; MAKE x = 2; MAKE x = 3; MAKE
          true  | for (x = 1; x < 4; x++) { SHOW }
          true  | for (x = 1; x < 4; x++) { MAKE }
          true  | x = x + 1 - x / 3 * 3; SHOW
          """)
  void playingAnAnimationAgainIsNoWorkOfALoop(boolean counts, String round) throws IOException {
    String show = "clear(); draw(circle(50, (100 * x, 99))); pause(9);";
    String make = "clear(); ball = circle(50, (100 * x, 99)); draw(ball); pause(9);";
    String key = "int main() { int x; for (x = 1; x < 4; x++) { " + show + " } }";
    String body = round.replace("SHOW", show).replace("MAKE", make);
    for (String share : List.of("", ", 'minPercent': 90")) {
      exercise(".cv", key, "{'require': ['loop']" + share + "}");
      assertCounts(
          counts,
          "int main() { int x; int n; Layer ball; for (n = 0; n < 30; n++) { " + body + " } }");
    }
  }

  @Test
  void theProgramMustCallItsFunctionUnlessOnlyCasesDo() throws IOException {
    String bar = "let bar(1) = $1 on [1, 0] ";
    exercise(".ff", bar + "bar(1)", "{'cases': [{}, {'call': 'bar(2)'}], 'require': ['function']}");
    assertCounts(true, bar + "bar(1)");
    assertCounts(false, bar + "1 on [1, 0]");
    exercise(".ff", bar, "{'cases': [{'call': 'bar(2)'}], 'require': ['function']}");
    assertCounts(true, bar);
  }

  @Test
  void aFunctionMayMakeAShapeButMainIsNone() throws IOException {
    String key = "int main() { draw(circle(9, (0, 0))); }";
    exercise(".cv", key, "{'require': ['function']}");
    assertCounts(false, key);
    assertCounts(true, "Layer ring() { return circle(9, (0, 0)); } int main() { draw(ring()); }");
  }

  @Test
  void recursionMayComputeACallsValue() throws IOException {
    String key = "int f(int n) { if (n < 2) return 1; return n * f(n - 1); } int main() {}";
    String loop =
        "int f(int n) { int p; p = 1; while (n > 1) { p = p * n; n--; } return p; } int main() {}";
    exercise(
        ".cv", key, "{'cases': [{'call': 'f(1)'}, {'call': 'f(5)'}], 'require': ['recursion']}");
    assertCounts(true, key);
    assertCounts(false, loop);
    exercise(".cv", key, "{'cases': [{'call': 'f(5)'}], 'require': ['loop']}");
    assertCounts(true, loop);
  }

  @Test
  void timingHoldsEachFrameToTheTargets() throws IOException {
    exercise(".cv", BALL.formatted("pause(40);"), "{'require': ['timing']}");
    assertCounts(true, BALL.formatted("pause(10); pause(30);"));
    assertThat(hint(BALL.formatted("pause(80);")))
        .endsWith("frame 1 lasts 80 ms, but should last 40 ms.");
    assertCounts(false, BALL.formatted("pause(10 * x + 30);"));
  }

  @Test
  void statementsAreCountedButNotBraces() throws IOException {
    exercise(".ff", DASHES, "{'maxStatements': 5}");
    assertCounts(true, DASHES);
    assertThat(hint(BY_HAND + " 1 off [1, 0]"))
        .isEqualTo("This exercise allows at most 5 statements, and the program has 6.");
  }

  @Test
  void theFilesToleranceYieldsToTheCommandLine() throws IOException {
    exercise(".ff", "1 on [1, 0]", "{'tolerance': 20}");
    shell.write("x.ff", "1.1 on [1, 0]");
    assertThat(shell.run("compare x.ff").status()).isZero();
    assertThat(shell.run("compare x.ff --tolerance 1").status()).isEqualTo(1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          'requires': []                     | there is no field `requires` here; use `cases`,
          'require': 'loop'                  | `require` must be a list
          'require': ['loops']               | each entry of `require` must be `loop`,
          'allow': ['colours']               | not `colours`
          'tolerance': 101                   | `tolerance` must be from 0 to 100
          'minPercent': 101                  | `minPercent` must be from 1 to 100
          'minPercent': 50                   | must be left out unless `require` has
          'maxStatements': 2.5               | must be a whole number
          'cases': [], 'cases': []           | `cases` is given twice
          'cases': [{},]                     | this is not valid JSON
          'cases': [] // none                | JSON has no comments
          'cases': [{'point': 1}]            | there is no field `point`
          'cases': [{'points': -1}]          | must be 0 or more
          'cases': [{'seed': 1e30}]          | fits 64 bits
          'cases': [{'hidden': 'yes'}]       | `hidden` must be `true` or `false`
          'cases': [{'name': null}]          | `name` must be some text
          'cases': [{'set': {'n': '4'}}]     | `n` must be a number
          'cases': [{'set': {'m': 4}}]       | has no number named `m`
          'cases': [{'call': 'f(1)'}]        | `f(1)`
          'cases': [{'value': 1}]            | this case has no `call`
          'cases': [{'input': 'no.txt'}]     | no.txt cannot be read: there is no such file
          'cases': [{'input': '../out.txt'}] | lies outside the exercise's folder
          'cases': [{'target': 'link.txt'}]  | lies outside the exercise's folder
          'cases': [{}, {'target': 'a.txt'}] | all drawings, or all texts
          'require': ['timing']              | `timing` is for an animation
          """)
  void aMistakeIsRefusedWithItsLine(String field, String words) throws IOException {
    shell.write("in/x.ff", DASHES).write("in/x.target.ff", DASHES).write("in/a.txt", "a");
    Files.createSymbolicLink(
        folder.resolve("in/link.txt"), Files.writeString(folder.resolve("out.txt"), "a"));
    shell.write("in/x.exercise.json", "{\r\n\r\n" + field.replace('\'', '"') + "\r\n}");
    Shell.Result answer = shell.run("compare in/x.ff");
    assertThat(answer.status()).isEqualTo(2);
    assertThat(answer.err()).contains("x.exercise.json: on line 3, ", words);
  }

  @Test
  void aRecordingCannotFollowACase() throws IOException {
    exercise(".trace", "line 0 0 1 0\n", "{'cases': [{'set': {'n': 1}}]}");
    shell.write("x.ff", DASHES);
    assertThat(shell.run("compare x.ff").err()).contains("needs a `target` of its own");
    shell.write("x.target.ff", DASHES);
    assertThat(shell.run("compare x.ff").status()).isZero();
  }

  @Test
  void theEditorsSchemaHasTheSameFields() throws IOException {
    JsonObject fields =
        JsonParser.parseString(
                Files.readString(Path.of("../vscode-extension/schemas/exercise.json")))
            .getAsJsonObject()
            .getAsJsonObject("properties");
    assertKnown("{'?': 0}", fields);
    assertKnown("{'cases': [{'?': 0}]}", itemsOf(fields, "cases").getAsJsonObject("properties"));
    assertThat(itemsOf(fields, "allow").getAsJsonArray("enum"))
        .map(word -> word.getAsString())
        .isEqualTo(Stream.of(Allowance.values()).map(Allowance::id).toList());
    assertThat(itemsOf(fields, "require").getAsJsonArray("enum"))
        .map(word -> word.getAsString())
        .isEqualTo(Stream.of(Requirement.values()).map(Requirement::id).toList());
  }

  private static JsonObject itemsOf(JsonObject fields, String name) {
    return fields.getAsJsonObject(name).getAsJsonObject("items");
  }

  private void assertKnown(String json, JsonObject fields) throws IOException {
    exercise(".ff", DASHES, json);
    String names = String.join("`, `", fields.keySet()).replaceFirst(", (`\\w+)$", " or $1");
    assertThatThrownBy(() -> verdict(DASHES)).hasMessageEndingWith("use `" + names + "`");
  }

  private void assertCounts(boolean counts, String program) {
    Verdict verdict = verdict(program);
    assertThat(verdict.cases()).allMatch(each -> each.grade().result() == Result.MATCH);
    assertThat(verdict.grade().result()).isEqualTo(counts ? Result.MATCH : Result.DIFFERS);
    assertThat(verdict.points()).isEqualTo(counts ? verdict.maxPoints() : 0);
  }

  private void exercise(String language, String target, String json) throws IOException {
    extension = language;
    shell.write("x.target" + language, target).write("x.exercise.json", json.replace('\'', '"'));
  }

  private String hint(String program) {
    return verdict(program).grade().hint();
  }

  private Verdict verdict(String program) {
    String name = "x.target" + extension;
    PreviewLimits limits = PreviewLimits.within(folder);
    Language language = Languages.ofFile(name).orElseThrow();
    return Exercise.load(
            new TargetFile(folder.resolve(name), name),
            List.of(),
            Case.plain(0, Case.Input.NONE),
            new GradingRules(null, Integer.MAX_VALUE),
            Files::newInputStream,
            limits)
        .grade(language.analyze(new Source(program)), language, limits, run -> run);
  }
}
