package linework.backend.jvm;

import static linework.backend.jvm.Recording.run;
import static org.assertj.core.api.Assertions.assertThat;

import linework.backend.runtime.Limit;
import linework.backend.runtime.Settings;
import org.junit.jupiter.api.Test;

class FractalsTest {
  private static final String DOUBLING = "'F' -> 'F t F'";

  private static String program(String rule, String call) {
    return "gram g = { alphabet: [F, t], init: 'F t', rules: { "
        + rule
        + ", 'F' -> move(1), 't' -> lturn(90) } } main() { "
        + call
        + "; }";
  }

  @Test
  void aSquareClosesExactlyAndEachLineBelongsToItsLetter() {
    Recording run = run("frac", program(DOUBLING, "draw(g, 2)"));
    assertThat(run.events)
        .containsExactly(
            "picture g",
            "[0.0, 0.0, 1.0, 0.0]",
            "[1.0, 0.0, 1.0, 1.0]",
            "[1.0, 1.0, 0.0, 1.0]",
            "[0.0, 1.0, 0.0, 0.0]");
    assertThat(run.drawers).containsOnly("F");
  }

  @Test
  void tooManyLinesAreRefusedBeforeAnyIsDrawn() {
    Recording run = run("frac", program(DOUBLING, "draw(g, 40)"));
    assertThat(run.events).isEmpty();
    assertThat(run.failure())
        .startsWith("limit at `draw(g, 40)`")
        .contains("1,099,511,627,776 lines", "depth 23", "--max-strokes");
  }

  @Test
  void thePreviewDrawsTheDeepestThatFitsAndSaysSo() {
    Recording run =
        run(
            "frac",
            program(DOUBLING, "draw(g, 2147483647)"),
            Settings.PREVIEW.withLimit(Limit.STROKES, 100));
    assertThat(run.strokes).isEqualTo(64);
    assertThat(run.outcome.shrunk()).isTrue();
    assertThat(run.notes).singleElement().asString().startsWith("showing depth 6");
  }

  @Test
  void growingCountsAllItsFrames() {
    Recording run =
        run(
            "frac",
            program(DOUBLING, "grow(g, 6)"),
            Settings.PREVIEW.withLimit(Limit.STROKES, 100));
    assertThat(run.strokes).isEqualTo(2 + 4 + 8 + 16 + 32);
  }

  @Test
  void aGramThatGrowsWithoutDrawingIsRefused() {
    assertThat(run("frac", program("'t' -> 't t'", "draw(g, 60)")).failure())
        .contains("too many symbols", "draws 1 line;");
  }

  @Test
  void aGramThatNeverPopsIsToldTo() {
    String text = program("'t' -> 't t'", "draw(g, 15)").replace("lturn(90)", "push()");
    assertThat(run("frac", text, Settings.COMMAND_LINE.withLimit(Limit.MEMORY, 10_000)).failure())
        .startsWith("limit at `draw(g, 15)`")
        .contains("`pop()`", "--max-memory");
  }

  @Test
  void aSlowGramGoesAMillionDeep() {
    assertThat(run("frac", program("'t' -> 't F'", "draw(g, 1000000)")).strokes)
        .isEqualTo(1_000_001);
  }

  @Test
  void aGramThatNeverChangesCannotGrowForEver() {
    assertThat(run("frac", program("'F' -> 'F'", "grow(g, 1000000)")).failure())
        .startsWith("limit");
    assertThat(run("frac", program("'F' -> 'F'", "draw(g, 2147483647)")).failure())
        .contains("deeper than any gram can go");
  }
}
