package linework.features.ide;

import static linework.features.ide.Snippet.*;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import linework.base.source.Source;
import linework.compiler.model.Reference;
import org.junit.jupiter.api.Test;

class NavigationTest {
  @Test
  void definitionFindsTheNearestDeclaration() {
    assertThat(definition(firefly("n = 1  n = 2  m = ‸n"))).isEqualTo("«n» = 1  n = 2  m = n");
    assertThat(definition(curve("int a; int main() { int a; print(a‸); }")))
        .isEqualTo("int a; int main() { int «a»; print(a); }");
    assertThat(definition(strlang("main(^) -> ^ { ‸f(); } f(^) -> ^ { }")))
        .endsWith("«f»(^) -> ^ { }");
    assertThat(
            definition(frac("gram g = { alphabet: [F], init: '‸F', rules: { 'F' -> move(1) } }")))
        .contains("[«F»]");
  }

  @Test
  void definitionLeadsIntoTheLibrary() {
    Snippet snippet = curve("int main() { draw(‸circle(1, (0, 0))); }");
    Definition definition = Definition.at(snippet.model(), snippet.cursor()).orElseThrow();
    assertThat(definition.inLibrary()).isTrue();
    assertThat(new Source(snippet.model().vocabulary().library()).text(definition.name()))
        .isEqualTo("circle");
  }

  @Test
  void aBuiltInHasNoDefinition() {
    Snippet snippet = curve("int main() { ‸clear(); }");
    assertThat(Definition.at(snippet.model(), snippet.cursor())).isEmpty();
  }

  @Test
  void referencesTellNamesakesApart() {
    assertThat(references(firefly("let a(0) = { }  ‸a = 1  a()  b = a")))
        .isEqualTo("let a(0) = { }  «a» = 1  a()  b = «a»");
    assertThat(references(firefly("let f(1) = x = ‸$1 * $1  let g(1) = x = $1")))
        .isEqualTo("let f(1) = x = «$1» * «$1»  let g(1) = x = $1");
    assertThat(references(strlang("# n; f(# n) -> ^ { n <- 1; } main(^) -> ^ { f(‸n); }")))
        .isEqualTo("# «n»; f(# n) -> ^ { n <- 1; } main(^) -> ^ { f(«n»); }");
  }

  @Test
  void referencesSurviveASyntaxError() {
    assertThat(references(firefly3d("int main() { int ‸n = 1 print(n); return n; }")))
        .isEqualTo("int main() { int «n» = 1 print(«n»); return «n»; }");
  }

  @Test
  void theOutlineNestsDeclarations() {
    assertThat(
            outline(
                frac(
                    "gram g = { alphabet: [F], init: 'F', rules: { 'F' -> move(1) } } f(int p) { int a; } main() { }")))
        .containsExactly("g", "g.F", "f", "f.a (local)", "main");
    assertThat(outline(firefly("n = 1  let f(1) = { m = $1 }  f(n)")))
        .containsExactly("n", "f", "f.m");
    assertThat(outline(curve("Point p; int main() { int i; i = ")))
        .containsExactly("p", "main", "main.i (local)");
  }

  @Test
  void aSelectionGrowsAlongTheTree() {
    Snippet snippet = curve("int main() { draw(circle(2 * ‸10, p)); }");
    assertThat(SelectionSteps.around(snippet.model(), snippet.cursor()))
        .map(snippet::text)
        .startsWith("10", "2 * 10", "2 * 10, p", "(2 * 10, p)", "circle(2 * 10, p)")
        .endsWith("{ draw(circle(2 * 10, p)); }", "int main() { draw(circle(2 * 10, p)); }");
  }

  @Test
  void aMissingValueIsNoStepOfASelection() {
    Snippet snippet = curve("int main() { int n; n =‸\n}");
    assertThat(SelectionSteps.around(snippet.model(), snippet.cursor()))
        .map(snippet::text)
        .startsWith("n =");
  }

  @Test
  void blocksAndCommentsFold() {
    Snippet snippet =
        curve(
            """
        // One,
        // two.
        int main() {
            if (1) {
                clear();
            } else {
                clear(); // Not
                // together.
            }
        }
        """);
    assertThat(Fold.of(snippet.model()))
        .containsExactly(
            new Fold(0, 1, true),
            new Fold(2, 8, false),
            new Fold(3, 4, false),
            new Fold(5, 7, false));
  }

  @Test
  void anIfWithoutBracesAndAnUnclosedBlockFold() {
    assertThat(Fold.of(firefly("if 1 > 0\n a = 1\nelse\n a = 2\nendif").model()))
        .containsExactly(new Fold(0, 3, false));
    assertThat(Fold.of(strlang("main(^) -> ^ {\n exit(1);\n exit(2);").model()))
        .containsExactly(new Fold(0, 2, false));
  }

  private static String definition(Snippet snippet) {
    return snippet.marked(
        List.of(Definition.at(snippet.model(), snippet.cursor()).orElseThrow().name()));
  }

  private static String references(Snippet snippet) {
    return snippet.marked(
        References.at(snippet.model(), snippet.cursor()).stream().map(Reference::span).toList());
  }

  private static List<String> outline(Snippet snippet) {
    return Outline.flat(snippet.model()).stream()
        .map(
            entry ->
                (entry.container().isEmpty() ? "" : entry.container() + ".")
                    + entry.symbol().name()
                    + (entry.local() ? " (local)" : ""))
        .toList();
  }
}
