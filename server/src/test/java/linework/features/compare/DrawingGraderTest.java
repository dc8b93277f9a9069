package linework.features.compare;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import linework.drawing.scene.Recorder;
import linework.drawing.scene.Scene;
import linework.drawing.scene.Stage;
import linework.drawing.scene.Vector;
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

  /**
   * Little or nothing of the target is drawn, so a wrong line has the most to gain by crossing it.
   */
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8})
  void aScribbleCoversNothing(int seed) {
    Random random = new Random(seed);
    Recorder target = canvas();
    scribble(target, random, 2 * seed, 1);
    DrawingGrader grader = new DrawingGrader(Animation.ofTrace(target.scene()), RULES);
    Recorder drawing = canvas();
    target.scene().replay(0, seed % 3, drawing);
    Grade before = grader.grade(drawing.scene());
    for (int round = 0; round < 12; round++) {
      Vector crossed = pointOn(target.scene(), random);
      switch (round % 3) {
        case 0 -> scribble(drawing, random, 10, 1);
        case 1 -> ring(drawing, crossed, 0.1 + random.nextDouble());
        default ->
            drawing.line(
                crossed.x() - 0.03,
                crossed.y(),
                0,
                crossed.x() + 0.03,
                crossed.y() + 0.05,
                0,
                0,
                0);
      }
      Grade after = grader.grade(drawing.scene());
      assertThat(after.missing() + after.extra())
          .isGreaterThanOrEqualTo(before.missing() + before.extra());
      assertThat(after.missing()).isGreaterThan(before.missing() - 0.01);
      assertThat(after.percent()).isLessThanOrEqualTo(before.percent());
      before = after;
    }
  }

  @Test
  void spoilingAnEarlierFrameScoresNoBetter() {
    DrawingGrader grader = new DrawingGrader(Animation.ofTrace(frames(0, 0, 0)), RULES);
    Grade late = grader.grade(frames(0, 0, 200));
    Grade early = grader.grade(frames(0, 1, 200));
    assertThat(early.missing() + early.extra())
        .isGreaterThanOrEqualTo(late.missing() + late.extra());
    assertThat(early.percent()).isLessThanOrEqualTo(late.percent());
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
  void aCopyThatIsOffByRoundingNeedsNoSearchForDetail() {
    Recorder lines = canvas();
    Recorder moved = canvas();
    Random random = new Random(1);
    for (int i = 0; i < 500; i++) {
      double[] at = random.doubles(4, -1, 1).toArray();
      lines.line(at[0], at[1], 0, at[2], at[3], 0, 0, 0);
      moved.line(at[0] + 0.0004, at[1], 0, at[2] + 0.0004, at[3], 0, 0, 0);
    }
    DrawingGrader grader = new DrawingGrader(Animation.ofTrace(lines.scene()), RULES, 20_000);
    assertThat(grader.grade(moved.scene()).result()).isEqualTo(Result.MATCH);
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

  /** A line that moves, with so many wrong lines in each frame. */
  private static Scene frames(int... wrong) {
    Recorder canvas = canvas();
    for (int frame = 0; frame < wrong.length; frame++) {
      canvas.clear();
      canvas.line(frame, -9, 0, frame, 9, 0, 0, 0);
      scribble(canvas, new Random(frame), wrong[frame], 9);
      canvas.pause(1);
    }
    return canvas.scene();
  }

  private static Vector pointOn(Scene scene, Random random) {
    int stroke = random.nextInt(scene.strokeCount());
    double share = random.nextDouble();
    return new Vector(scene.x(stroke, 0), scene.y(stroke, 0), 0)
        .times(share)
        .plus(new Vector(scene.x(stroke, 1), scene.y(stroke, 1), 0).times(1 - share));
  }

  /** A circle through a point, in steps that are shorter than the tolerance. */
  private static void ring(Recorder canvas, Vector start, double radius) {
    Vector from = start;
    for (int step = 0; step < 720; step++) {
      double angle = Math.toRadians(step / 2.0);
      Vector to =
          from.plus(new Vector(Math.cos(angle), Math.sin(angle), 0).times(radius * Math.PI / 360));
      canvas.line(from.x(), from.y(), 0, to.x(), to.y(), 0, 0, 0);
      from = to;
    }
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
