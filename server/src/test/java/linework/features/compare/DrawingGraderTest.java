package linework.features.compare;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import linework.drawing.scene.Recorder;
import linework.drawing.scene.Stage;
import linework.features.compare.Grade.Result;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DrawingGraderTest {
  private static final GradingRules RULES = new GradingRules(null, Integer.MAX_VALUE);

  /** The scribble crosses the target, and with some seeds reaches far beyond it. */
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6})
  void moreWrongInkNeverScoresBetter(int seed) {
    Random random = new Random(seed);
    Recorder target = canvas();
    scribble(target, random, 5 * seed, 1);
    DrawingGrader grader = new DrawingGrader(Animation.ofTrace(target.scene()), RULES);
    Recorder drawing = canvas();
    target.scene().replay(0, 1 + random.nextInt(5 * seed), drawing);
    Grade before = grader.grade(drawing.scene());
    for (int count = 1; count < (seed == 1 ? 5_000 : 300); count *= 4) {
      scribble(drawing, random, count, seed % 2 == 1 ? 1 : Math.pow(10, random.nextInt(4)));
      Grade after = grader.grade(drawing.scene());
      assertThat(after.extra()).isGreaterThan(before.extra());
      assertThat(after.missing() + after.extra()).isGreaterThan(before.missing() + before.extra());
      assertThat(after.percent()).isLessThanOrEqualTo(before.percent());
      before = after;
    }
  }

  @Test
  void aComparisonThatRunsOutOfStepsSaysSo() {
    Recorder lines = canvas();
    scribble(lines, new Random(1), 500, 1);
    Animation target = Animation.ofTrace(lines.scene());
    assertThat(new DrawingGrader(target, RULES).grade(lines.scene()).result())
        .isEqualTo(Result.MATCH);
    Grade grade = new DrawingGrader(target, RULES, 9_000).grade(lines.scene());
    assertThat(grade.result()).isEqualTo(Result.FAILED);
    assertThat(grade.hint()).contains("limit of 9,000 steps");
  }

  @Test
  void aPictureThatGrowsTakesStepsInProportionToItsStrokes() {
    Recorder whole = canvas();
    Recorder halves = canvas();
    for (int i = 0; i < 1000; i++) {
      whole.line(0, i * i, 0, 1000, i * i, 0, 0, 0);
      halves.line(0, i * i, 0, 500, i * i, 0, 0, 0);
      halves.line(500, i * i, 0, 1000, i * i, 0, 0, 0);
      whole.pause(1);
      halves.pause(1);
    }
    DrawingGrader grader = new DrawingGrader(Animation.ofTrace(whole.scene()), RULES, 1_000_000);
    assertThat(grader.grade(halves.scene()).result()).isEqualTo(Result.MATCH);
  }

  private static Recorder canvas() {
    return new Recorder(new Stage(Stage.Medium.LINES));
  }

  private static void scribble(Recorder canvas, Random random, int count, double reach) {
    for (int i = 0; i < count; i++) {
      double[] at = random.doubles(4, -reach, reach).toArray();
      canvas.line(at[0], at[1], 0, at[2], at[3], 0, 0, 0);
    }
  }
}
