package linework.compiler.syntax;

import static linework.compiler.syntax.Snippets.language;
import static linework.compiler.syntax.Snippets.text;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import linework.base.source.Diagnostic;
import linework.compiler.Checks;
import linework.compiler.model.Model;
import linework.compiler.model.Symbol;
import linework.compiler.model.Vocabulary;
import linework.compiler.syntax.habits.Habit;
import linework.compiler.syntax.habits.HabitTable;
import org.junit.jupiter.api.Named;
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
          cases.add(Arguments.of(id, Named.of(habit.pattern().toString(), habit)));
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
  void beforeHasItsOneErrorAndAfterHasNone(String id, Habit habit) {
    String before = text(id, habit.before());
    assertThat(Snippets.errors(id, habit.after())).isEmpty();
    assertThat(Snippets.errors(id, habit.before())).hasSize(1);
    Diagnostic error = Checks.only(language(id), before);
    assertThat(error.message()).matches(habit.message().isEmpty() ? ".+" : filled(habit.message()));
    assertThat(error.help()).matches(filled(habit.help()));
    assertThat(Checks.offered(language(id), before))
        .isEqualTo(habit.fix() == null ? List.of() : List.of(text(id, habit.after())));
  }

  @ParameterizedTest
  @FieldSource("LANGUAGES")
  void eachWordGivesItsAdviceUnlessTheProgramDefinesIt(String id) {
    Set<String> taken = ownWords(id);
    for (HabitTable.Word word : HabitTable.of(id).words()) {
      String name = word.spelling();
      String call = text(id, "…" + name + "(a)" + (id.equals("firefly") ? "" : ";"));
      if (taken.contains(name)) {
        continue;
      }
      List<Diagnostic> errors = Checks.errors(language(id), call);
      assertThat(errors).as(call).hasSize(1);
      if (!hasHabitOfItsOwn(id, name)) {
        assertThat(errors.get(0).help()).as(call).isEqualTo(word.advice());
      }
      assertThat(Snippets.errors(id, definition(id, name) + call)).as(call).isEmpty();
    }
  }

  /** The shared table has words, such as {@code for}, that some of the languages do have. */
  private static Set<String> ownWords(String id) {
    Model model = Checks.analyze(language(id), "").model();
    return Stream.concat(
            model.vocabulary().keywords().stream().map(Vocabulary.Keyword::word),
            model.symbols().stream().map(Symbol::name))
        .collect(Collectors.toSet());
  }

  private static boolean hasHabitOfItsOwn(String id, String name) {
    return HabitTable.of(id).habits().stream()
        .anyMatch(habit -> List.of(habit.pattern().toString().split("\\W+", -1)).contains(name));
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
