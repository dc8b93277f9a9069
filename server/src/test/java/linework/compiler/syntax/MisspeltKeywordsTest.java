package linework.compiler.syntax;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import linework.base.source.Diagnostic;
import linework.base.source.Edit;
import linework.compiler.Checks;
import linework.compiler.Language;
import linework.compiler.model.Token;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MisspeltKeywordsTest {
  /** Each keyword of the program is given capitals, or has a letter lost, doubled or swapped. */
  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '§',
      textBlock =
          """
          firefly ¦ let f(1) = {⏎  $1 on [sin($1), cos $1]⏎  0.5 off [sqrt(2), 1]⏎}⏎n = 0⏎while n < 3 {⏎  if n > 1 {⏎    f(n)⏎    f(2)⏎  } else {⏎    f(1)⏎  } endif⏎  n = n + 1⏎}⏎while (n < 5) n = n + 1
          firefly3d ¦ float g = 1.0;⏎bool f(string s, vec3<int> v) {⏎  return (true);⏎}⏎int main() {⏎  bool b = false;⏎  repeat 4 {⏎    if (b) {} elseif (b) {} else {}⏎  }⏎  while (b) {}⏎  return 0;⏎}
          frac ¦ gram g = {⏎  alphabet: [F, l, r],⏎  init: 'F l r',⏎  rules: {⏎    'F' -> move(1),⏎    'l' -> lturn(9),⏎    'r' -> rturn(9)⏎  }⏎}⏎f(double d, string s) {⏎  return -d;⏎}⏎main() {⏎  int a;⏎  bool b = true;⏎  for (a = 0; a < 2; a = a + 1) print(a);⏎  if (b) print(1);⏎  else print(2);⏎  while (false) {}⏎}
          curve ¦ Layer all;⏎Point f(Curve c) {⏎  return (1, 2);⏎}⏎int main() {⏎  int a;⏎  Point p;⏎  for (a = 0; a < 2; a++) {}⏎  if (a) {⏎    a = 1;⏎  } else {⏎    a = 2;⏎  }⏎  while (a) a--;⏎  return 0;⏎}
          """)
  void theErrorStandsOnTheWordAndAFixRestoresIt(String id, String snippet) {
    Language language = Snippets.language(id);
    String whole = Snippets.text(id, snippet);
    assertThat(Checks.errors(language, whole)).isEmpty();
    List<Token> tokens = Checks.analyze(language, whole).model().tokens();
    List<String> misses = new ArrayList<>();
    for (Token token : tokens.stream().filter(it -> it.kind() == Token.Kind.KEYWORD).toList()) {
      for (String slip : slips(token.text()).stream().filter(it -> !it.equals("off")).toList()) {
        String text = Edit.apply(whole, List.of(new Edit(token.span(), slip)));
        List<Diagnostic> errors = Checks.errors(language, text);
        if (errors.size() != 1
            || errors.get(0).span().start() != token.span().start()
            || !Checks.offered(language, text).contains(whole)) {
          misses.add(slip + ": " + errors.stream().map(Diagnostic::message).toList());
        }
      }
    }

    assertThat(misses).isEmpty();
  }

  @Test
  void aWordBetweenTwoKeywordsGetsBoth() {
    assertThat(Checks.offered(Snippets.language("firefly"), "0.5 of [0, 1]\n0.5 On [1, 0]"))
        .containsExactly(
            "0.5 off [0, 1]\n0.5 On [1, 0]",
            "0.5 on [0, 1]\n0.5 On [1, 0]",
            "0.5 of [0, 1]\n0.5 on [1, 0]");
  }

  @Test
  void aNameOfTheProgramIsNoMisspelling() {
    assertThat(Snippets.errors("firefly", "of = 1⏎of [0, 1]"))
        .containsExactly("2 syntax: `on` or `off` is missing after `of`");
  }

  private static List<String> slips(String word) {
    String lower = word.toLowerCase(Locale.ROOT);
    String head = word.substring(0, word.length() - 1);
    String last = word.substring(head.length());
    return List.of(
        word.equals(lower)
            ? word.substring(0, 1).toUpperCase(Locale.ROOT) + word.substring(1)
            : lower,
        word.toUpperCase(Locale.ROOT),
        word + last,
        word.length() > 2 ? head : word + "e",
        head.substring(0, head.length() - 1) + last + head.substring(head.length() - 1));
  }
}
