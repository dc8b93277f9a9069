package linework.drawing.view;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import linework.drawing.scene.Bounds;
import linework.drawing.scene.Recorder;
import linework.drawing.scene.Stage;
import linework.drawing.scene.Stage.Medium;
import linework.drawing.view.Camera.Target;
import org.junit.jupiter.api.Test;

class ViewportTest {
  /** A pixel to the unit, with the origin at (50, 50), from above. */
  private static final Viewport FLAT = viewport(90, false, new Target(0, 0, 0, 100));

  private record Piece(int stroke, double x1, double y1, double x2, double y2) {}

  @Test
  void whatIsLeftOfAStrokeKeepsItsNumber() {
    StrokeSource strokes =
        projector -> {
          projector.line(7, -100, 0, 0, 0, 25, 0, 0);
          projector.line(8, 40, 100, 0, 100, 40, 0, 0);
          projector.line(9, -1e19, -25, 0, 1e19, -25, 0, 0);
        };

    assertThat(pieces(FLAT, strokes))
        .containsExactly(new Piece(7, 0, 37.5, 50, 25), new Piece(9, 0, 75, 100, 75));
  }

  @Test
  void aLineThatPassesTheEyeIsCutWhereTheViewerCutsIt() {
    Viewport front = viewport(0, true, new Target(0, 0, 0, 100));

    // Things there are fifty times as large as at the target.
    Piece piece = pieces(front, to -> to.line(0, 0.5, 0, 0, 0.5, -1000, 0, 0)).get(0);
    assertThat(piece.x1()).isCloseTo(50.5, within(1e-9));
    assertThat(piece.x2()).isCloseTo(75, within(1e-9));
    assertThat(pieces(front, to -> to.line(0, 0, -200, 0, 0, -1000, 0, 0))).isEmpty();
  }

  @Test
  void aCurveStaysSmoothHoweverFarItIsEnlarged() {
    // The parabola y = x², for x from -3000 to 3000, of which the view shows -1 to 1.
    Recorder parabola = new Recorder(new Stage(Medium.CURVES));
    parabola.curve(-3000, 9_000_000, -1000, -3_000_000, 1000, -3_000_000, 3000, 9_000_000, 0, 0);
    Viewport close = viewport(90, false, new Target(0, 0.5, 0, 2));

    assertThat(pieces(close, StrokeSource.of(parabola.scene(), 0, 1)))
        .hasSizeBetween(10, 200)
        .allSatisfy(
            piece -> {
              double x = (piece.x1() + piece.x2()) / 100 - 1;
              assertThat((piece.y1() + piece.y2()) / 2).isCloseTo(75 - 50 * x * x, within(0.06));
            });
  }

  @Test
  void aSourceIsToldWhichBoxesCannotShow() {
    List<Boolean> wanted = new ArrayList<>();
    pieces(
        viewport(0, true, new Target(0, 0, 0, 100)),
        projector -> {
          wanted.add(projector.wants(new Bounds(-999, -999, -999, 999, 999, 999)));
          wanted.add(projector.wants(new Bounds(60, 100, 0, 70, 110, 1)));
          wanted.add(projector.wants(new Bounds(60, 0, 0, 70, 1, 1)));
          wanted.add(projector.wants(new Bounds(-999, -300, -999, 999, -200, 999)));
        });

    // Around the eye, far enough to come into view, off to the right, and behind the eye.
    assertThat(wanted).containsExactly(true, true, false, false);
  }

  @Test
  void ofTwoLinesThatCrossTheNearerAtThatPointIsPicked() {
    StrokeSource cross =
        projector -> {
          projector.line(0, -1, 0, 2, 40, 0, -40, 0);
          projector.line(1, 0, -9, 0, 0, 9, 0, 0);
        };

    assertThat(Picker.pick(cross, FLAT, 50, 50)).hasValue(0);
    assertThat(Picker.pick(cross, FLAT, 10, 10)).isEmpty();
  }

  private static Viewport viewport(double pitch, boolean perspective, Target target) {
    return new View(100, 100, 1, 0, pitch, perspective, null).viewport(target, 1);
  }

  private static List<Piece> pieces(Viewport viewport, StrokeSource strokes) {
    List<Piece> pieces = new ArrayList<>();
    viewport.draw(
        strokes,
        (stroke, x1, y1, near1, x2, y2, near2, rgb) ->
            pieces.add(new Piece(stroke, x1, y1, x2, y2)));
    return pieces;
  }
}
