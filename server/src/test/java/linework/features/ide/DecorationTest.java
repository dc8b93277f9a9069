package linework.features.ide;

import static linework.features.ide.Snippet.*;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import linework.base.source.Edit;
import linework.compiler.model.Reference;
import org.junit.jupiter.api.Test;

class DecorationTest {
  @Test
  void hintsShowInferredTypes() {
    assertThat(hinted(firefly("n = 1  v = [n, 0]  n = 2")))
        .isEqualTo("n = 1  v«: vec2» = [n, 0]  n = 2");
    assertThat(hinted(firefly("a = -0.5  v = [1, -2]  b = 1 + 2")))
        .isEqualTo("a = -0.5  v = [1, -2]  b«: int» = 1 + 2");
    assertThat(hinted(frac("half(double d) { return d / 2.0; } main() { int n; }")))
        .isEqualTo("half(double d)«-> double» { return d / 2.0; } main() { int n; }");
  }

  @Test
  void hintsNameArgumentsThatDoNotSpeakForThemselves() {
    assertThat(
            hinted(
                curve(
                    "int f(int width, int height) { return 0; } int main() { int boxWidth; f(boxWidth, 2); pause(1); }")))
        .endsWith("f(boxWidth, «height:»2); pause(1); }");
    assertThat(hinted(curve("int main() { Curve arc; translateC(arc, 1, 2); }")))
        .contains("(arc, «right:»1, «up:»2)");
    assertThat(hinted(curve("int f(int x, int y1) { return f(1, 2); }"))).doesNotContain("«");
    assertThat(hinted(firefly("let f(2) = { }  f(1, 2)"))).doesNotContain("«");
    assertThat(hinted(firefly3d("int main() { rotate(\"up\", ")))
        .endsWith("rotate(«direction:»\"up\", ");
  }

  @Test
  void valuesShowBesideTheVariablesThatAStopCanSee() {
    assertThat(
            withValues(
                curve(
                    "int g;\nint f(int n) { return g; }\nint main() {\nint n; { int gone; }\n{ int n;\n‸g = f(n);\ng = 2; } }")))
        .isEqualTo(
            "int g;\nint f(int n) { return g; }\nint main() {\nint n; { int gone; }\n{ int «n»;\n«g» = f(«n»);\ng = 2; } }");
    assertThat(withValues(firefly("a = 1\nlet f(1) = { a = 2 }\n‸f(a)")))
        .isEqualTo("«a» = 1\nlet f(1) = { a = 2 }\nf(«a»)");
    assertThat(withValues(firefly("let f(1) = {\n‸$1 on [1, 0] }"))).contains("«$1» on");
    assertThat(withValues(frac("main() {\n‸for (int i = 0; i < 3; i = i + 1) {\n} }")))
        .contains("«i» < 3");
  }

  private static String withValues(Snippet snippet) {
    return snippet.marked(
        InlineValues.at(snippet.model(), snippet.cursor()).stream().map(Reference::span).toList());
  }

  @Test
  void namesAreColouredByWhatTheyMean() {
    Snippet snippet = curve("int f(Point p) { return p.getX(); }");
    assertThat(roles(snippet, Highlight.ofNames(snippet.model())))
        .containsExactly("f FUNCTION", "p PARAMETER", "p PARAMETER", "getX METHOD");
  }

  @Test
  void symbolsSplitTheirQuotesAndLinesSplitAComment() {
    Snippet snippet =
        frac("/* a\r\nb */ gram g = { alphabet: [F], init: 'F F', rules: { 'F' -> move(1) } }");
    assertThat(roles(snippet, Highlight.ofEverything(snippet.model())))
        .startsWith("/* a COMMENT", "b */ COMMENT", "gram KEYWORD", "g STRUCT")
        .containsSequence("' STRING", "F ENUM_MEMBER", "  STRING", "F ENUM_MEMBER", "' STRING");
  }

  @Test
  void typesAreColouredAsTypes() {
    Snippet snippet = strlang("# n;");
    assertThat(roles(snippet, Highlight.ofEverything(snippet.model())))
        .containsExactly("# TYPE", "n VARIABLE");
  }

  private static String hinted(Snippet snippet) {
    return snippet.edited(
        Hint.in(snippet.model(), snippet.model().source().whole()).stream()
            .map(hint -> Edit.insert(hint.offset(), "«" + hint.label() + "»"))
            .toList());
  }

  private static List<String> roles(Snippet snippet, List<Highlight> highlights) {
    return highlights.stream()
        .map(highlight -> snippet.text(highlight.span()) + " " + highlight.role())
        .toList();
  }
}
