package linework.features.ide;

import static linework.features.ide.Snippet.*;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import linework.base.source.Edit;
import linework.base.source.Span;
import linework.compiler.Checks;
import linework.features.ide.fix.QuickFix;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;

class EditsTest {
  @Test
  void fixesComeForTheCursorThenForItsLineAndNoOther() {
    Snippet snippet =
        firefly3d("int main() {\n forward(1); forward(‸2);\n forward(3); return 0; }");
    assertThat(
            QuickFix.near(
                snippet.file(), Span.at(snippet.cursor()), Checks.verifier(snippet.language())))
        .map(offer -> snippet.edited(offer.fix().edits()).lines().toList().get(1))
        .containsExactly(" forward(1); forward(2.0);", " forward(1.0); forward(2);");
  }

  @Test
  void respacingTouchesOnlyTheSpaceThatChanged() {
    assertThat(Respacing.between("a=1  b = 2", "a= 1\nb = 2\n"))
        .isEqualTo(
            List.of(Edit.insert(2, " "), new Edit(new Span(3, 5), "\n"), Edit.insert(10, "\n")));
  }

  @Property(seed = "1", tries = 500)
  void respacingTurnsAnyTextIntoAnyOther(
      @ForAll @Chars({'a', 'b', ' ', '\n'}) @StringLength(max = 8) String before,
      @ForAll @Chars({'a', 'b', ' ', '\n'}) @StringLength(max = 8) String after) {
    assertThat(Edit.apply(before, Respacing.between(before, after))).isEqualTo(after);
  }

  @Test
  void anInsertionComesBeforeAReplacementAtTheSameOffset() {
    Edit insertion = Edit.insert(1, "(");
    Edit replacement = new Edit(new Span(1, 2), "x");
    assertThat(Edit.apply("abc", List.of(replacement, insertion))).isEqualTo("a(xc");
    assertThat(Edit.apply("abc", List.of(insertion, replacement))).isEqualTo("a(xc");
  }
}
