package linework.app.lsp;

import java.util.Random;
import linework.compiler.Analysis;
import linework.compiler.Language;
import linework.compiler.languages.Languages;
import linework.compiler.syntax.Snippets;
import linework.compiler.syntax.recovery.GrammarWalk;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The fuzzer's checks on a few inputs, and on each kind that it has found to fail. */
class FuzzingTest {
  @ParameterizedTest
  @MethodSource("linework.compiler.languages.Languages#all")
  void anyWalkThroughTheGrammar(Language language) throws Exception {
    GrammarWalk grammar = GrammarWalk.of(language);
    Random random = new Random(1);
    for (int i = 0; i < 40; i++) {
      byte[] choices = new byte[10 + random.nextInt(100)];
      random.nextBytes(choices);
      check(language, grammar.program(choices));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '§',
      textBlock =
          """
      firefly ¦ const side = function (size
      curve ¦ bnt m#ainint , { int a; int b; Point p;⏎    draw([]); p = (1, 2), (3, 4);p;⏎    dcwrc%(airle(9, p).tr+airle(9,p)t .r+anslate(1, 2));⏎}⏎
      strlang ¦ main(Y) -> #$ s;⏎    if strcatean(
      frac ¦ gram g = { alphabet: [F], init: 'F', rules: { 'F' -> 'F F' move(1), 'G' -> move(1) } } main() { draw(g, 1); }
      frac ¦ main() { int a"; int b;⏎nt b;⏎+ 1;⏎+ 1;⏎}⏎
      firefly ¦ side(0)0side(0)= { let side(0)00= { 1 on [$ e3 0side(0)= { let sidede(0)= { let side(0)00= { 1 on [de(0)0side(0)= { let side(0)00= { 1 on [⏎v⏎(0)00= { 1 on [⏎v⏎vide;)
      firefly ¦ a =⏎   nil⏎    fl⏎
      strlang ¦ main(^) -> # { $ s; s ~ s <- "a" ~ "b"; }
      """)
  @Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  void pastFindings(String id, String snippet) throws Exception {
    check(Languages.withId(id).orElseThrow(), Snippets.text(id, snippet));
  }

  private static void check(Language language, String text) throws Exception {
    Analysis analysis = Fuzzing.analyze(language, text);
    Fuzzing.checkFixes(language, analysis, text.length());
    Fuzzing.use(language, analysis, text.length() / 2);
  }
}
