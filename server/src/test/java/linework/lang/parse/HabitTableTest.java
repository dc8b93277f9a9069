package linework.lang.parse;

import static linework.lang.parse.Snippets.language;
import static linework.lang.parse.Snippets.text;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import linework.lang.Checks;
import linework.lang.parse.habits.Habit;
import linework.lang.parse.habits.HabitTable;
import linework.source.Diagnostic;
import linework.source.Edit;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.FieldSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Every habit is tested by its own before and after, and every foreign word by its row. */
class HabitTableTest {
  private static final List<String> LANGUAGES =
      List.of("firefly3d", "curve", "frac", "firefly", "strlang");

  /** A shared habit is tried in each language in which its after is a program, and at least one. */
  static Stream<Arguments> habits() {
    Map<String, List<Arguments>> fitting = new LinkedHashMap<>();
    for (String id : LANGUAGES) {
      for (Habit habit : HabitTable.of(id).habits()) {
        List<Arguments> cases =
            fitting.computeIfAbsent(
                habit.before() + " → " + habit.after(), key -> new ArrayList<>());
        if (Snippets.errors(id, habit.after()).isEmpty()) {
          cases.add(Arguments.of(id, habit.pattern(), habit));
        }
      }
    }
    assertThat(fitting.keySet())
        .as("habits whose after has errors")
        .noneMatch(key -> fitting.get(key).isEmpty());
    return fitting.values().stream().flatMap(List::stream);
  }

  @ParameterizedTest(name = "{0}: {1}")
  @MethodSource("habits")
  void beforeHasItsOneErrorAndAfterHasNone(String id, Object pattern, Habit habit) {
    String before = text(id, habit.before());
    assertThat(Snippets.errors(id, habit.after())).isEmpty();
    assertThat(Snippets.errors(id, habit.before())).as("%s", pattern).hasSize(1);
    Diagnostic error = Checks.only(language(id), before);
    assertThat(error.message()).matches(habit.message().isEmpty() ? ".+" : filled(habit.message()));
    assertThat(error.help()).matches(filled(habit.help()));
    assertThat(error.fixes().stream().map(fix -> Edit.apply(before, fix.edits())))
        .isEqualTo(habit.fix() == null ? List.of() : List.of(text(id, habit.after())));
  }

  @ParameterizedTest
  @FieldSource("LANGUAGES")
  void eachWordGivesItsAdviceUnlessTheProgramDefinesIt(String id) {
    for (HabitTable.Word word : HabitTable.of(id).words()) {
      String name = word.spelling();
      String call = text(id, "…" + name + "(a)" + (id.equals("firefly") ? "" : ";"));
      if (isTaken(id, name)) {
        continue;
      }
      assertThat(Checks.errors(language(id), call))
          .as(call)
          .singleElement()
          .satisfies(error -> assertThat(error.help()).isNotEmpty().doesNotContain("did you mean"));
      assertThat(Snippets.errors(id, definition(id, name) + call)).as(call).isEmpty();
    }
  }

  /** The shared table has words, such as {@code for}, that some of the languages do have. */
  private static boolean isTaken(String id, String name) {
    var model = Checks.analyze(language(id), "").model();
    return model.vocabulary().keywords().stream().anyMatch(keyword -> keyword.word().equals(name))
        || model.symbols().stream().anyMatch(symbol -> symbol.name().equals(name));
  }

  private static String definition(String id, String name) {
    return switch (id) {
      case "firefly" -> "let " + name + "(1) = {}\n";
      case "frac" -> name + "(int n) {}\n";
      case "strlang" -> name + "(# n) -> ^ {}\n";
      default -> "int " + name + "(int n) { return n; }\n";
    };
  }

  /** A regular expression for a habit's text with any code in its placeholders. */
  private static String filled(String template) {
    return Arrays.stream(template.split("·?[A-Z]{3,}\\d?", -1))
        .map(Pattern::quote)
        .collect(Collectors.joining(".*"));
  }
}
