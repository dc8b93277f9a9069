package linework.features.ide;

import static java.util.stream.Collectors.joining;
import static linework.features.ide.Snippet.*;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class CompletionTest {
  @Test
  void offersNamesBuiltInsKeywordsAndSnippets() {
    assertThat(labels(firefly3d("int main() { int sides = 5; ‸ return 0; }")))
        .contains("sides", "forward", "repeat", "int");
    assertThat(labels(curve("int main() { ‸ }"))).contains("circle", "draw", "Layer");
    assertThat(labels(strlang("main(^) -> ^ { ‸ }")))
        .contains("write", "if", "while")
        .doesNotContain("$", "#");
  }

  @Test
  void leavesOutWhatIsNotInScope() {
    assertThat(labels(firefly("early = 1  x = ‸ \n late = 2")))
        .contains("early")
        .doesNotContain("x");
    assertThat(
            labels(
                firefly3d(
                    "int f(int other) { return 1; } int main() { print(‸); int late; return 0; }")))
        .contains("f")
        .doesNotContain("other", "late");
    assertThat(labels(frac("above() { } main() { ‸ }"))).contains("above");
  }

  @Test
  void thePointOfANumberOffersNothing() {
    assertThat(labels(firefly("v = [1, 0]  a = 0.‸"))).isEmpty();
  }

  @Test
  void offersNothingWhereANewNameIsWanted() {
    assertThat(labels(firefly("size = 1\nlet ‸"))).isEmpty();
    assertThat(labels(firefly("size = 1\nlet s‸\nsize = 2"))).isEmpty();
    assertThat(labels(frac("gram ‸\nmain() { }"))).isEmpty();
    String rest = ", init: 'F', rules: { 'F' -> move(1) } }\nmain() { }";
    assertThat(labels(frac("gram g = { alphabet: [F, ‸]" + rest))).isEmpty();
    assertThat(labels(frac("gram g = { alphabet: [‸]" + rest))).isEmpty();
    assertThat(labels(frac("gram g = { alphabet: [F, m‸]" + rest))).isEmpty();
    assertThat(labels(frac("gram g = {\n  alphabet: [F, ‸\n}\nmain() { }"))).isEmpty();
    assertThat(labels(firefly("size = 1\nle‸"))).contains("let");
  }

  @Test
  void anEmptyGramOffersItsPartsAndNoActions() {
    assertThat(labels(frac("gram g = {\n  ‸\n}"))).contains("alphabet").doesNotContain("push");
  }

  @Test
  void onlyWhatTheGrammarAllowsIsOffered() {
    assertThat(labels(curve("int f(‸) { return 0; }")))
        .containsExactlyInAnyOrder("int", "Point", "Curve", "Layer");
    assertThat(labels(frac("gram g = {\n  alphabet: [F],\n  ‸\n}"))).containsExactly("init");
    assertThat(labels(firefly3d("int main() { if (true) { } ‸ }")))
        .containsExactlyInAnyOrder("else", "elseif");
    assertThat(labels(firefly("if 1 < 2 { 1 on [1, 0] } e‸"))).contains("else");
    assertThat(labels(firefly3d("int main() { print(‸); }")))
        .contains("true")
        .doesNotContain("int", "while");
    assertThat(labels(curve("‸"))).contains("int", "main").doesNotContain("draw", "if");
  }

  @Test
  void anErrorAboveDoesNotHideWhatIsAllowed() {
    assertThat(labels(curve("int main() {\n int n;\n n = * 2;\n print(‸);\n}")))
        .contains("n")
        .doesNotContain("while");
    assertThat(labels(curve("int main() {\n int n;\n n = 1\n wh‸\n}"))).contains("while");
  }

  @Test
  void anArgumentOffersTheStringsThatItKnows() {
    assertThat(labels(firefly3d("int main() { rotate(‸); return 0; }")))
        .startsWith("\"left\"", "\"right\"", "\"up\"", "\"down\"");
    assertThat(labels(firefly3d("int main() { rotate(\"up\", ‸); return 0; }")))
        .doesNotContain("\"left\"");
  }

  @Test
  void aCommentInARowOffersNothing() {
    String gram = "gram g = { alphabet: [F], init: 'F // base ‸\n F', rules: { 'F' -> move(1) } }";
    assertThat(labels(frac(gram))).isEmpty();
    assertThat(labels(frac(gram.replace("‸\n", "\n‸")))).containsExactly("F");
  }

  @Test
  void aCallHasAPlaceForEachArgument() {
    assertThat(complete(strlang("main(^) -> ^ { op‸ }")).items())
        .filteredOn(item -> item.label().equals("open"))
        .extracting(item -> ((Completion.Name) item).template().body())
        .containsExactly("open(${1:way}; ${2:file})");
  }

  @Test
  void anEmptyLayerAsksForACurve() {
    assertThat(labels(curve("int main() { Curve c; Layer l; draw([‸]); }"))).startsWith("c");
  }

  @Test
  void aLocalHidesAGlobal() {
    assertThat(complete(curve("Point a; int main() { int a; print(‸); }")).items())
        .filteredOn(item -> item.label().equals("a"))
        .singleElement()
        .matches(item -> ((Completion.Name) item).symbol().type().equals("int"));
  }

  @Test
  void theExpectedTypeComesFirst() {
    assertThat(labels(firefly3d("int main() { float d = 1.0; int n = 2; forward(‸); return 0; }")))
        .startsWith("d");
    assertThat(labels(firefly("way = [1, 0]  n = 3  0.5 on ‸"))).startsWith("way");
    assertThat(labels(strlang("main(^) -> ^ { $ line; # n; write(‸); }"))).startsWith("line");
    assertThat(labels(curve("int main() { Layer l; int n; draw(‸); }")))
        .startsWith("l")
        .containsSubsequence("circle", "n");
  }

  @Test
  void afterAPointThereAreOnlyTheValuesMembers() {
    assertThat(labels(curve("int main() { Point p; p.‸ }")))
        .containsExactlyInAnyOrder("getX", "getY", "setX", "setY");
    assertThat(labels(curve("int main() { Point p;\n p.‸\n clear(); }")))
        .containsExactlyInAnyOrder("getX", "getY", "setX", "setY");
    assertThat(labels(curve("int main() { Curve c; print(c.getPoint(0).g‸); }")))
        .contains("getX")
        .doesNotContain("getPoint");
    assertThat(labels(firefly("v = [1, 0]  a = v.‸"))).containsExactly("x", "y");
  }

  @Test
  void quotesHoldKnownWordsOrAGramsSymbols() {
    assertThat(labels(firefly3d("int main() { rotate(\"‸\", 90); return 0; }")))
        .containsExactlyInAnyOrder("left", "right", "up", "down", "clockwise", "counterclockwise");
    assertThat(labels(firefly3d("int main() {\n rotate(\"‸\n return 0; }")))
        .containsExactlyInAnyOrder("left", "right", "up", "down", "clockwise", "counterclockwise");
    assertThat(
            labels(
                frac("gram g = { alphabet: [F, turn], init: 'F ‸', rules: { 'F' -> move(1) } }")))
        .containsExactlyInAnyOrder("F", "turn");
    assertThat(
            labels(frac("gram g = { alphabet: [F], init: 'F', rules: { 'F' -> move(1),\n'‸\n} }")))
        .containsExactly("F");
  }

  @Test
  void snippetsAreForStatementsAndNotForValues() {
    assertThat(labels(firefly("v = [1, 0]\nrep‸\n0.5 on v"))).contains("repeat");
    assertThat(labels(firefly("v = [1, 0]\n0.5 on rep‸"))).doesNotContain("repeat");
  }

  @Test
  void aDollarOffersTheArgumentsAndIsReplacedWithThem() {
    Snippet snippet = firefly("let f(2) = { a = $‸ }");
    assertThat(labels(snippet)).containsExactly("$1", "$2");
    assertThat(snippet.text(complete(snippet).word())).isEqualTo("$");
  }

  @Test
  void worksInHalfTypedCode() {
    assertThat(labels(firefly3d("int main() { int sides = 5;\n repeat si‸"))).contains("sides");
    assertThat(labels(firefly3d("int main() { int sides = 5;\n ‸"))).contains("sides");
    assertThat(labels(firefly3d("int f(int n) { repeat 2 { int gone; }\n ‸")))
        .contains("n")
        .doesNotContain("gone");
    assertThat(labels(firefly3d("int main() {\n forw‸\n return 0; }"))).contains("forward");
    assertThat(labels(firefly3d("int main() { int n;\n forw‸\n n = 1; return 0; }")))
        .contains("forward");
    assertThat(labels(frac("main() { int depth = 3; if (dep‸ }"))).contains("depth");
    assertThat(labels(strlang("main(^) -> ^ { $ line; [li‸"))).contains("line");
    assertThat(labels(firefly("count = 1\nwhile cou‸"))).contains("count");
  }

  @Test
  void offersNothingInCommentsLiteralsOrANewName() {
    assertThat(labels(firefly("/* si‸ */"))).isEmpty();
    assertThat(labels(firefly("/* si‸"))).isEmpty();
    assertThat(labels(curve("int main() { // dr‸\n }"))).isEmpty();
    assertThat(labels(strlang("main(^) -> ^ { write(\"re‸\"); }"))).isEmpty();
    assertThat(labels(frac("main() { print(1.‸); }"))).isEmpty();
    assertThat(labels(curve("int main() { int cir‸; }"))).isEmpty();
    assertThat(labels(firefly("/* done */‸"))).contains("while");
  }

  @Test
  void aCallGetsParenthesesUnlessItHasThem() {
    assertThat(callsDraw(curve("int main() { dr‸ }"))).isTrue();
    assertThat(callsDraw(curve("int main() { dr‸([]); }"))).isFalse();
  }

  @Test
  void aHugeListIsNarrowedToWhatWasTyped() {
    String many = IntStream.range(0, 2000).mapToObj(i -> "v" + i + " = 1\n").collect(joining());
    Snippet snippet = firefly("first = 1\n" + many + "x = fir‸");
    assertThat(complete(snippet).cut()).isTrue();
    assertThat(labels(snippet)).containsExactly("first");
  }

  @Test
  void aTemplateHasAPlainForm() {
    assertThat(new Template("for (${1:i} = 0; $1 < ${2|n,m|}; ${1}++) { \\$1 $0}").plainText())
        .isEqualTo("for (i = 0; i < n; i++) { $1 }");
  }

  private static boolean callsDraw(Snippet snippet) {
    return complete(snippet).items().stream()
        .anyMatch(
            item ->
                item instanceof Completion.Name name && name.label().equals("draw") && name.call());
  }

  private static Completion complete(Snippet snippet) {
    return Completion.at(snippet.model(), snippet.cursor());
  }

  private static List<String> labels(Snippet snippet) {
    return complete(snippet).items().stream().map(Completion.Item::label).toList();
  }
}
