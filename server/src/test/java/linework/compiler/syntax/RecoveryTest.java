package linework.compiler.syntax;

import static linework.compiler.syntax.Snippets.errors;
import static linework.compiler.syntax.Snippets.language;
import static linework.compiler.syntax.Snippets.text;
import static org.assertj.core.api.Assertions.assertThat;

import linework.base.source.Span;
import linework.compiler.Checks;
import linework.compiler.model.Model;
import linework.compiler.model.Token;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RecoveryTest {
  @ParameterizedTest(name = "{0}: {1}")
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '§',
      textBlock =
          """
      curve ¦ …draw(circle(40, ¦ Call<circle Arguments<( , ‹)› 40 ‹›>>
      curve ¦ …draw(circle(40,⏎clear(); ¦ ‹›>>>>> Evaluate<; Call<clear
      curve ¦ …p.⏎a = 1; ¦ Method<. ‹› p Arguments<‹(› ‹)›>>> Evaluate<; Assign<a = 1>>
      curve ¦ …a = ¦ Evaluate<‹;› Assign<a = ‹›>>
      curve ¦ …if (a < ¦ If<if ( ‹)› Binary<< a ‹›> Block<‹{› ‹}›>>
      curve ¦ int main() {⏎    print(1); ¦ Block<{ ‹}› Evaluate<; Call<print
      firefly3d ¦ …rotate("⏎a = 1; ¦ Call<rotate Arguments<( ‹)› ">>> Evaluate<; Assign<a = 1>>
      firefly3d ¦ …a =⏎b = 2; ¦ Assign<a = ‹›>> Evaluate<; Assign<b = 2>>
      firefly ¦ …a = v.⏎b = 1 ¦ Member<. ‹› v>>> Evaluate<Assign<b = 1>>
      firefly ¦ …1 on⏎while a < b {} ¦ Move<on 1 ‹›>> While<while
      strlang ¦ …write(⏎a <- 1; ¦ Call<write Arguments<( ‹)›>>> Evaluate<; Assign<a <- 1>>
      frac ¦ gram g = {⏎ alphabet: [F],⏎ init: 'F',⏎ rules: {⏎  'F' -> 'F ⏎  'F' -> move(1)⏎ }⏎} main() {} ¦ Rewrite<'F' -> 'F > Rewrite<'F' -> Action<move
      """)
  void halfTypedCodeKeepsItsShapeAndHasOneError(String id, String snippet, String shape) {
    assertThat(Snippets.shape(model(id, snippet).tree())).contains(shape);
    assertThat(errors(id, snippet)).hasSize(1);
  }

  @ParameterizedTest(name = "{0}: {1}")
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '§',
      textBlock =
          """
      curve ¦ …a = 1⏎⏎b = 2; ¦ 2 syntax: `;` is missing after `1`
      curve ¦ …a = a b; ¦ 2 syntax: an operator is missing after `a`
      curve ¦ …p = (a b); ¦ 2 syntax: `,` is missing after `a`
      curve ¦ …print(a)); ¦ 2 syntax: this `)` has nothing to close
      curve ¦ …print(a]; ¦ 2 syntax: expected `)` here, but found `]`
      curve ¦ …a = * 2; ¦ 2 syntax: a value is missing after `=`
      curve ¦ main() {} ¦ 1 syntax: a type is missing before `main`
      curve ¦ print(1);⏎print(2);⏎int main() {} ¦ 1 syntax: this cannot stand outside a function
      firefly3d ¦ …forw⏎a = 1; ¦ 2 syntax: the code is unfinished after `forw`
      firefly ¦ a = 1⏎turn(1) = {} ¦ 2 syntax: `let` is missing before `turn`
      firefly ¦ …a < b {⏎    a = 2⏎} else {} endif ¦ 2 syntax: `if` is missing before `a`
      strlang ¦ …write(s;⏎write(s);⏎write(s);⏎write(s); ¦ 2 syntax: `)` is missing after `s`
      """)
  void aSlipIsNamedWhereItWasMade(String id, String snippet, String error) {
    assertThat(errors(id, snippet)).containsExactly(error);
  }

  @Test
  void indentationShowsWhereABraceBelongs() {
    String whole =
        text("curve", "…while (a) {⏎    a = 1;⏎    b = 1;⏎}⏎b = 2;")
            + "int other() { return 1; }\n";
    assertThat(Checks.fixed(language("curve"), whole.replace("    }\n", ""))).isEqualTo(whole);
    assertThat(Checks.fixed(language("curve"), whole.replace("(a) {", "(a)"))).isEqualTo(whole);
  }

  @Test
  void aMissingBracketLinksToItsOpener() {
    String text = text("curve", "…print((a + b) * 2;");
    assertThat(Checks.only(language("curve"), text).related().get(0).span().start())
        .isEqualTo(text.indexOf("(("));
  }

  @Test
  void eachOfSeveralSlipsHasItsError() {
    assertThat(errors("curve", "…a = 1⏎b = 2⏎print(a;⏎a = p.;"))
        .containsExactly(
            "2 syntax: `;` is missing after `1`",
            "3 syntax: `;` is missing after `2`",
            "4 syntax: `)` is missing after `a`",
            "5 syntax: a name is missing after `.`");
  }

  @Test
  void theRestOfTheFileIsStillChecked() {
    assertThat(errors("curve", "…a = p;⏎print(b;⏎b = lost;"))
        .map(error -> error.substring(0, error.indexOf(':')))
        .containsExactly("2 type-mismatch", "3 syntax", "4 unknown-name");
  }

  @Test
  void aDamagedDefinitionExcusesItsUses() {
    assertThat(errors("firefly3d", "…float = 1.0;⏎forward(size);")).hasSize(1);
    assertThat(
            errors("curve", "int twice(n) { return 2 * n; }⏎int main() { print(twice((1, 2))); }"))
        .hasSize(1);
    assertThat(
            errors(
                "curve",
                "int area⏎    int a;⏎    return a * side;⏎}⏎int main() { print(area(2)); }"))
        .containsExactly("1 syntax: the code is unfinished after `area`");
    assertThat(errors("curve", "/* open⏎int main() {}")).hasSize(1);
    assertThat(errors("curve", "int main() {⏎/* open⏎}")).hasSize(1);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "int main() {⏎2      /* sides */⏎3      repeat 6 {⏎4          forward(1.0);⏎5      }⏎6      return 0;⏎7  }",
        "int main() {⏎    forward(1.0);⏎}⏎    return 0;⏎}",
        "int main() {⏎    forward(1.0);⏎}⏎return 0;"
      })
  void aRepairThatEndsAFunctionEarlyMissesNoReturn(String snippet) {
    assertThat(errors("firefly3d", snippet))
        .isNotEmpty()
        .allMatch(error -> error.contains(" syntax: "));
  }

  @Test
  void offsetsCountUtf16Units() {
    assertThat(model("firefly", "/* 😀 */ a = 👩‍🎨 1").tokens())
        .contains(
            new Token(Token.Kind.NAME, "a", new Span(9, 10)),
            new Token(Token.Kind.INVALID, "👩‍🎨", new Span(13, 18)),
            new Token(Token.Kind.NUMBER, "1", new Span(19, 20)));
  }

  @Test
  void linesMayEndInACarriageReturnAlone() {
    String text = text("curve", "…while (a) {⏎    a = 1;⏎}⏎b = 2;").replace('\n', '\r');
    assertThat(Checks.fixed(language("curve"), text.replace("    }\r", ""))).isEqualTo(text);
  }

  private static Model model(String id, String snippet) {
    return Checks.analyze(language(id), text(id, snippet)).model();
  }
}
