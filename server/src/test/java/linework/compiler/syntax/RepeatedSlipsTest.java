package linework.compiler.syntax;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import linework.base.source.Diagnostic;
import linework.base.source.Edit;
import linework.base.source.Source;
import linework.compiler.Analysis;
import linework.compiler.Checks;
import linework.compiler.Language;
import linework.compiler.model.Checked;
import linework.compiler.model.Token;
import linework.compiler.syntax.habits.Habit;
import linework.compiler.syntax.habits.HabitTable;
import linework.features.ide.fix.FixAll;
import linework.features.ide.fix.FixVerifier;
import linework.features.ide.fix.QuickFix;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A slip that is made on every line is read, and mended, as it is on one line. */
class RepeatedSlipsTest {
  private static final long SEED = 1;
  private static final List<String> SIGNS = List.of(";", ",", ")", "]", "(", ":", ".");

  /** Each sign or keyword of the line is left out, doubled or mistaken for another sign. */
  @ParameterizedTest(name = "{0}: {1}")
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '§',
      textBlock =
          """
          firefly ¦ 0.1 on [cos(a), 0]
          firefly ¦ b = (a + 1) * 2
          firefly ¦ if a < b { a = 2 } else { b = 1 } endif
          firefly3d ¦ rotate("left", 90);
          firefly3d ¦ repeat 4 { forward(1.0); }
          firefly3d ¦ setPenColor((a, 0, 9));
          frac ¦ print((a + 1) * b);
          frac ¦ for (a = 0; a < 3; a = a + 1) { print(a); }
          curve ¦ draw(circle(9, (700, 450)));
          curve ¦ if (a < b) p.setX(a);
          curve ¦ draw([lineXY(0, 0, a, b)]);
          strlang ¦ write(to_string(a) + "!");
          strlang ¦ [a < b] { a <- a + 1; }
          """)
  void anySlipIsReadAsOnOneLine(String id, String line) {
    Language language = Snippets.language(id);
    Random random = new Random(SEED);
    assertThat(Snippets.errors(id, "…" + line)).isEmpty();
    List<String> differences = new ArrayList<>();
    for (Token token : Checks.analyze(language, line).model().tokens()) {
      if (token.kind() == Token.Kind.NAME || token.kind() == Token.Kind.NUMBER) {
        continue;
      }
      String sign = SIGNS.get(random.nextInt(SIGNS.size()));
      for (String slip : List.of("", token.text() + " " + token.text(), sign)) {
        String wrong = Edit.apply(line, List.of(new Edit(token.span(), slip)));
        int count = 2 + random.nextInt(50);
        List<String> once = said(language, program(id, List.of(wrong, line, line)));
        List<String> often = said(language, program(id, lines(wrong, count, line)));
        if (!often.equals(
            Collections.nCopies(count, once).stream().flatMap(List::stream).toList())) {
          differences.add(
              wrong
                  + " × "
                  + count
                  + ": "
                  + once
                  + " became "
                  + often.size()
                  + " "
                  + often.stream().distinct().toList());
        }
      }
    }
    assertThat(differences).isEmpty();
  }

  /** Each habit whose example is a line that a program may repeat. */
  @ParameterizedTest
  @ValueSource(strings = {"firefly", "firefly3d", "frac", "curve", "strlang"})
  void anyHabitIsReadAndMendedAsOnOneLine(String id) {
    Language language = Snippets.language(id);
    Random random = new Random(SEED);
    List<String> differences = new ArrayList<>();
    int tried = 0;
    for (Habit habit : HabitTable.of(id).habits()) {
      if (!habit.before().matches("…[^⏎]*")
          || !habit.after().startsWith("…")
          || !said(language, program(id, Collections.nCopies(2, habit.after().substring(1))))
              .isEmpty()) {
        continue;
      }
      tried++;
      int count = 2 + random.nextInt(12);
      String one = program(id, List.of(habit.before().substring(1)));
      String many = program(id, Collections.nCopies(count, habit.before().substring(1)));
      List<String> often = said(language, many);
      if (!often.stream().distinct().toList().equals(said(language, one))
          || (often.size() < count && !habit.oncePerFile())
          || !mendedLines(language, many).equals(mendedLines(language, one))) {
        differences.add(
            habit.before()
                + " × "
                + count
                + ": "
                + often.size()
                + " "
                + often.stream().distinct().toList());
      }
    }
    assertThat(tried).isGreaterThan(20);
    assertThat(differences).isEmpty();
  }

  @ParameterizedTest(name = "{0}: {1} × {3}")
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '§',
      textBlock =
          """
          curve ¦ draw(circle(9, (700, 450)); ¦ draw(circle(9, (700, 450))); ¦ 40
          curve ¦ draw(circle(9, (700, 450)); ¦ draw(circle(9, (700, 450))); ¦ 150
          curve ¦ draw(circle(9, (700, 450)); ¦ draw(circle(9, (700, 450))); ¦ 1000
          curve ¦ print(a ¦ print(a); ¦ 400
          firefly ¦ a = a + 1; ¦ a = a + 1 ¦ 106
          firefly ¦ 0.1 on [1, 0]; ¦ 0.1 on [1, 0] ¦ 1000
          firefly ¦ 0.1 On [1, 0] ¦ 0.1 on [1, 0] ¦ 400
          firefly3d ¦ forward(1) ¦ forward(1.0); ¦ 400
          firefly3d ¦ forward 1.0; ¦ forward(1.0); ¦ 400
          firefly3d ¦ left(90); ¦ rotate("left", 90); ¦ 400
          firefly3d ¦ rotate(“up”, 9); ¦ rotate("up", 9); ¦ 400
          frac ¦ a += 2; ¦ a = a + 2; ¦ 400
          frac ¦ if (a < b) { print(a) } ¦ if (a < b) { print(a); } ¦ 400
          strlang ¦ a = 1 ¦ a <- 1; ¦ 400
          """)
  void aFewChecksMendEveryLine(String id, String wrong, String right, int count) {
    Language language = Snippets.language(id);
    String text = program(id, Collections.nCopies(count, wrong));
    // An editor has only the errors that are shown.
    Analysis analysis = Checks.analyze(language, text);
    Checked file = new Checked(analysis.model(), analysis.diagnostics());
    assertThat(
            QuickFix.near(
                file, Checks.errors(language, text).get(1).span(), Checks.verifier(language)))
        .isNotEmpty();

    AtomicInteger checks = new AtomicInteger();
    FixVerifier counting =
        new FixVerifier(
            source -> {
              checks.incrementAndGet();
              return language.check(source);
            });
    String fixed = Edit.apply(text, FixAll.of(file, counting).orElseThrow().fix().edits());
    assertThat(fixed.lines().distinct())
        .containsExactlyElementsOf(program(id, List.of(right)).lines().toList());
    assertThat(fixed).hasSameSizeAs(program(id, Collections.nCopies(count, right)));
    assertThat(checks).hasValueLessThan(10);
  }

  /** The different lines that Fix All leaves. */
  private static List<String> mendedLines(Language language, String text) {
    return FixAll.of(Checks.checked(language, text), Checks.verifier(language))
        .map(all -> Edit.apply(text, all.fix().edits()))
        .orElse(text)
        .lines()
        .distinct()
        .toList();
  }

  private static List<String> lines(String wrong, int count, String right) {
    List<String> lines = new ArrayList<>(Collections.nCopies(count, wrong));
    lines.addAll(List.of(right, right));
    return lines;
  }

  private static String program(String id, List<String> lines) {
    return Snippets.text(id, "…" + String.join("⏎", lines));
  }

  /** Each error's column and message. */
  private static List<String> said(Language language, String text) {
    Source source = new Source(text);
    return language.check(source).diagnostics().stream()
        .filter(Diagnostic::isError)
        .map(
            error ->
                error.span().start()
                    - source.lineAt(error.span().start()).start()
                    + " "
                    + error.message())
        .toList();
  }
}
