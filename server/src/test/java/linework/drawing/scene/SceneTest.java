package linework.drawing.scene;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.CompletableFuture;
import linework.drawing.scene.Stage.Medium;
import org.junit.jupiter.api.Test;

class SceneTest {
  private final Recorder lines = recorder(Medium.LINES);

  @Test
  void everyStrokeKeepsItsPointsAndPlace() {
    for (int i = 0; i < 10_000; i++) {
      lines.line(i, -i, 0, i + 0.5, 2, 0, 0, 7L * i);
    }
    Scene scene = lines.scene();
    for (int i = 0; i < 10_000; i++) {
      assertThat(new double[] {scene.x(i, 0), scene.y(i, 0), scene.x(i, 1), scene.y(i, 1)})
          .containsExactly(i, -i, i + 0.5, 2);
      assertThat(scene.place(i)).isEqualTo(7L * i);
    }
  }

  @Test
  void aSnapshotDuringARunIsAlwaysHowTheRunBegan() {
    var run =
        CompletableFuture.runAsync(
            () -> {
              for (int i = 1; i <= 500_000; i++) {
                lines.line(0, 0, 0, 0, i, 0, 0, 0);
                lines.pause(i);
              }
            });
    boolean last = false;
    while (!last) {
      last = run.isDone();
      Scene scene = lines.scene();
      int strokes = scene.strokeCount();
      int pauses = scene.events().size();
      assertThat(strokes - pauses).isBetween(0, 1);
      if (pauses > 0) {
        assertThat(scene.y(strokes - 1, 1)).isEqualTo(strokes);
        assertThat(scene.events().get(pauses - 1)).isEqualTo(new Event.Pause(pauses, pauses));
      }
    }
    assertThat(lines.strokeCount()).isEqualTo(500_000);
  }

  @Test
  void pausesAndClearsMakeFrames() {
    stroke();
    lines.pause(10);
    stroke();
    lines.pause(20);
    lines.clear();
    lines.pause(5);
    Picture picture = lines.scene().pictures().get(0);
    assertThat(picture.frames())
        .containsExactly(new Frame(0, 1, 0, 10), new Frame(0, 2, 10, 20), new Frame(2, 2, 30, 5));
    assertThat(picture.still()).isEqualTo(picture.frames().get(1));
    assertThat(picture.at(9).start()).isEqualTo(0);
    assertThat(picture.at(10).start()).isEqualTo(10);
    assertThat(picture.at(999).start()).isEqualTo(30);
  }

  @Test
  void withoutPausesAClearLeavesNothing() {
    stroke();
    lines.clear();
    assertThat(lines.scene().pictures().get(0).still().isEmpty()).isTrue();
  }

  @Test
  void eachPictureHasItsOwnStrokesAndTime() {
    lines.picture("grown", true);
    stroke();
    lines.pause(500);
    lines.picture("drawn", false);
    stroke();
    var pictures = lines.scene().pictures();
    assertThat(pictures).extracting(Picture::name).containsExactly("grown", "drawn");
    assertThat(pictures).extracting(Picture::animated).containsExactly(true, false);
    assertThat(pictures.get(1).frames()).containsExactly(new Frame(1, 2, 0, 0));
  }

  @Test
  void boundsHoldACurveButNotItsControls() {
    Recorder curves = recorder(Medium.CURVES);
    curves.curve(0, 0, 0, 80, 100, 80, 100, 0, 0, 0);
    assertThat(curves.scene().bounds(0, 1)).isEqualTo(new Bounds(0, 0, 0, 100, 60, 0));
  }

  private void stroke() {
    lines.line(0, 0, 0, 1, 1, 0, 0, 0);
  }

  private static Recorder recorder(Medium medium) {
    return new Recorder(new Stage(medium));
  }
}
