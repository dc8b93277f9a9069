package linework.backend.jvm;

import static linework.backend.jvm.Recording.run;
import static org.assertj.core.api.Assertions.assertThat;

import linework.backend.runtime.Ending;
import linework.backend.runtime.Limit;
import linework.backend.runtime.Settings;
import org.junit.jupiter.api.Test;

class LimitsTest {
  private static final Settings FEW_STROKES = Settings.COMMAND_LINE.withLimit(Limit.STROKES, 100);

  @Test
  void recursionGoesTenThousandDeepEvenInThePreview() {
    assertThat(
            run(
                    "curve",
                    "int f(int n) { if (n) return 1 + f(n - 1); return 0; } int main() { print(f(10000)); }",
                    Settings.PREVIEW)
                .printed())
        .isEqualTo("10000\n");
  }

  @Test
  void endlessRecursionStopsAtAFixedDepthOnTheCall() {
    Recording run = run("firefly", "let f(1) = { 1 on [1, 0] f($1 + 1) } f(0)");
    assertThat(run.strokes).isEqualTo(100_000);
    assertThat(run.failure())
        .startsWith("stack-overflow at `f($1 + 1)`")
        .contains("100,000", "--max-calls");
  }

  @Test
  void aSmallLimitOnCallsIsExact() {
    assertThat(
            run(
                    "firefly",
                    "let f(0) = { 1 on [1, 0] f() } f()",
                    Settings.COMMAND_LINE.withLimit(Limit.CALLS, 7))
                .strokes)
        .isEqualTo(7);
  }

  @Test
  void anAbsurdLimitOnCallsStillEndsOnTheCall() {
    assertThat(
            run(
                    "firefly",
                    "let f(1) = f($1 + 1) f(0)",
                    Settings.COMMAND_LINE.withLimit(Limit.CALLS, Long.MAX_VALUE))
                .failure())
        .startsWith("stack-overflow at `f($1 + 1)`");
  }

  @Test
  void endlessDrawingStopsAtTheLimit() {
    Recording run = run("firefly", "while 1 < 2 { 1 on [1, 0] }", FEW_STROKES);
    assertThat(run.strokes).isEqualTo(100);
    assertThat(run.failure())
        .startsWith("limit at `1 on [1, 0]`")
        .contains("100 strokes", "--max-strokes");
  }

  @Test
  void anAnimationThatNeverClearsIsToldTo() {
    assertThat(
            run("curve", "int main() { while (1) { draw([nullC()]); pause(16); } }", FEW_STROKES)
                .failure())
        .startsWith("limit")
        .contains("clear()");
  }

  @Test
  void clearingWithoutPausingDoesNotEscapeTheLimit() {
    assertThat(
            run("curve", "int main() { while (1) { draw([nullC()]); clear(); } }", FEW_STROKES)
                .strokes)
        .isEqualTo(100);
  }

  @Test
  void pausesOfNoTimeAreCounted() {
    assertThat(run("curve", "int main() { while (1) pause(0); }").failure())
        .startsWith("limit at `pause(0)`")
        .contains("--max-frames");
  }

  @Test
  void anAnimationThatClearsOutlastsEveryLimit() {
    Settings tight =
        FEW_STROKES.withLimit(Limit.FRAMES, 5).withLimit(Limit.OUTPUT, 10).withDuration(10_000);
    Recording run =
        run(
            "curve",
            "int main() { while (1) { draw(nullL()); print(1); pause(3); clear(); } }",
            tight);
    assertThat(run.outcome.ending()).isEqualTo(Ending.CUT);
    assertThat(run.strokes).isEqualTo(33_340);
  }

  @Test
  void theLongestPausesDoNotWrapTheClock() {
    Recording run =
        run(
            "curve",
            "int main() { pause(9223372036854775807); pause(9223372036854775807); print(1); }");
    assertThat(run.printed()).isEqualTo("1\n");
  }

  @Test
  void aStringThatDoublesIsStopped() {
    assertThat(
            run(
                    "strlang",
                    "main(^) -> ^ { $ s; s <- \"x\"; <1> { s <- s + s; } }",
                    Settings.PREVIEW)
                .failure())
        .startsWith("limit")
        .contains("string", "32 MB");
  }

  @Test
  void aMapThatGrowsIsStopped() {
    assertThat(
            run("strlang", "main(^) -> ^ { %[#;#] m; <1> { m[^m] <- 1; } }", Settings.PREVIEW)
                .failure())
        .startsWith("limit")
        .contains("map");
  }

  @Test
  void aFullHeapIsALimit() {
    Recording full =
        new Recording("firefly", "1 on [1, 0]") {
          @Override
          void stroke(long place, Object... numbers) {
            throw new OutOfMemoryError();
          }
        };
    assertThat(full.await(full.start(Settings.COMMAND_LINE, 1_000)).failure())
        .startsWith("limit at `1 on [1, 0]`")
        .contains("memory");
  }
}
