package linework.features.ide;

import static linework.features.ide.Snippet.*;
import static org.assertj.core.api.Assertions.assertThat;

import linework.base.source.Code;
import org.junit.jupiter.api.Test;

class HoverTest {
  @Test
  void showsAnInferredType() {
    assertThat(hover(firefly("side = [1, 0]  0.5 on si‸de")))
        .contains("```firefly\nside: vec2\n```");
    assertThat(hover(firefly("side = [1, 0]  0.5 on side‸"))).contains("side: vec2");
  }

  @Test
  void showsADeclarationWithItsComment() {
    assertThat(
            hover(
                curve(
                    "// Twice as much.\nint twice(int n) { return 2 * n; }\nint main() { tw‸ice(1); }")))
        .contains("int twice(int n)", "Twice as much.");
  }

  @Test
  void documentsWhatTheLanguageProvides() {
    assertThat(hover(firefly3d("int main() { for‸ward(1.0); return 0; }")))
        .contains("forward(float", "heading");
    assertThat(hover(curve("int main() { draw(cir‸cle(1, (0, 0))); }"))).contains("Layer circle(");
    assertThat(hover(firefly3d("int main() { rotate(\"u‸p\", 1); return 0; }"))).contains("up");
    assertThat(hover(firefly("wh‸ile 1 > 2 { }"))).contains("while");
  }

  @Test
  void marksLineworksAdditions() {
    assertThat(hover(firefly("ran‸dom on [1, 0]"))).contains("random: float", "addition");
    assertThat(hover(firefly3d("int main() { rotate(\"clock‸wise\", 1); return 0; }")))
        .contains("left side rises", "addition");
    assertThat(hover(curve("int main() { print(s‸in(30, 2)); }")))
        .contains("int radius", "addition");
  }

  @Test
  void tellsOfAWeightsShareAndTheAverageSize() {
    String gram =
        "gram g = { alphabet: [F], init: 'F', rules: { 'F' -> 'F' : 3, 'F' -> 'F F F F F' : 1, 'F' -> move(1) } } main() { draw(g, 9); }";
    assertThat(hover(frac(gram.replace(": 3", ": ‸3")))).contains("75%", "addition");
    assertThat(hover(frac(gram.replace("draw", "dr‸aw"))))
        .contains("512 lines on average", "line by line");
  }

  @Test
  void explainsAnOperatorForItsOperands() {
    assertThat(hover(strlang("main(^) -> ^ { write(\"abc\" ‸/ \"b\"); }"))).contains("match");
    assertThat(hover(strlang("main(^) -> # { -> 4 ‸/ 2; }"))).isNotEmpty().doesNotContain("match");
  }

  @Test
  void tellsOfAGramsRulesAndLines() {
    String gram =
        "gram g = { alphabet: [F], init: 'F', rules: { 'F' -> 'F F', 'F' -> move(1) } } main() { draw(g, 9); }";
    assertThat(hover(frac(gram.replace("init: '", "init: '‸")))).contains("'F F'", "move(1)");
    assertThat(hover(frac(gram.replace("draw", "dr‸aw")))).contains("512");
  }

  @Test
  void aDiagnosticExplainsItsCode() {
    assertThat(hover(firefly("0.5 on no‸where")))
        .contains("unknown-name", Code.UNKNOWN_NAME.explanation());
  }

  @Test
  void worksBelowASyntaxError() {
    assertThat(hover(firefly3d("int main() { int n = ; float d = 1.0; forward(‸d); return 0; }")))
        .contains("float d");
  }

  @Test
  void saysNothingOfWhiteSpace() {
    assertThat(hover(firefly("0.5 on [1, 0] ‸ "))).isEmpty();
  }

  @Test
  void aCommentNeverBecomesMarkup() {
    Snippet snippet =
        curve("// # [a](command:x) <b> `c` *d* http://e\nint ‸n; int main() { print(n); }");
    assertThat(hover(snippet))
        .contains("\\# \\[a\\](command:x) \\<b\\> \\`c\\` \\*d\\* http\\://e");
    assertThat(prose(snippet).plainText())
        .isEqualTo("int n\n\n# [a](command:x) <b> `c` *d* http://e");
  }

  @Test
  void codeCannotCloseItsFence() {
    assertThat(Prose.code("frac", "```\n# x").markdown()).isEqualTo("````frac\n```\n# x\n````");
  }

  private static Prose prose(Snippet snippet) {
    return Hover.at(snippet.file(), snippet.cursor(), Prose.NONE, "")
        .map(Hover::prose)
        .orElse(Prose.NONE);
  }

  private static String hover(Snippet snippet) {
    return prose(snippet).markdown();
  }
}
