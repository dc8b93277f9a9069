package linework.drawing.export;

import static linework.drawing.export.Decoding.image;
import static linework.drawing.export.Decoding.inked;
import static linework.drawing.export.Sketches.SMALL;
import static linework.drawing.export.Sketches.bytes;
import static linework.drawing.export.Sketches.text;
import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.List;
import linework.drawing.scene.Recorder;
import linework.drawing.view.Camera.Target;
import linework.drawing.view.StrokeSource;
import linework.drawing.view.View;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** An export with a target shows what the preview shows for that view. */
class ExportedViewTest {
  /** Ten pixels to the unit, with (20, 30) in the middle. A flat drawing ignores the angles. */
  private static final View VIEW = new View(200, 100, 1, 30, 25, true, new Target(20, 30, 0, 10));

  private static final Options SHOWN = SMALL.withSize(new Size(200, 100)).withCamera(VIEW.camera());

  @ParameterizedTest
  @EnumSource(names = {"PNG", "BMP", "GIF"})
  void aFlatDrawingIsPannedAndZoomed(Format format) throws Exception {
    assertThat(inked(image(bytes(Sketches.path(22, 33, 900, 33), format, SHOWN))))
        .isEqualTo(new Rectangle(118, 18, 82, 4));
  }

  @ParameterizedTest
  @EnumSource(names = {"PNG", "BMP", "GIF"})
  void aTargetTakesThePlaceOfAStagesFrameInAnAnimation(Format format) throws Exception {
    Recorder screen = new Recorder(Sketches.SCREEN);
    Sketches.straight(screen, 22, 33, 900, 33);
    screen.pause(100);

    assertThat(inked(image(bytes(screen, format, SHOWN)))).isEqualTo(new Rectangle(118, 18, 82, 4));
  }

  @Test
  void anSvgLeavesOutWhatIsOutOfView() throws Exception {
    assertThat(text(Sketches.path(22, 33, 900, 33, 900, 0), Format.SVG, SHOWN))
        .contains("d=\"M120 20L205 20\"");
  }

  @Test
  void aPlotIsCutAtTheEdgesOfTheView() throws Exception {
    Options plot = SHOWN.withPaper(Sketches.A4);

    assertThat(text(Sketches.path(-900, 30, 20, 30, 20, 900), Format.SVG, plot))
        .contains("d=\"M10 105L148.5 105L148.5 35.75\"");
  }

  @Test
  void inSpaceALineEndsAtTheSamePixelsAsInThePreview() throws Exception {
    Recorder space = new Recorder(Sketches.SPACE);
    space.line(18, 27, -1, 23, 34, 2, 0, 0);
    List<Double> previewed = new ArrayList<>();
    VIEW.viewport(new Target(20, 30, 0, 10), 1)
        .draw(
            StrokeSource.of(space.scene(), 0, 1),
            (stroke, x1, y1, near1, x2, y2, near2, rgb) ->
                previewed.addAll(List.of(x1, y1, x2, y2)));

    String path = text(space, Format.SVG, SHOWN).replaceAll("(?s).* d=\"M(.*?)\".*", "$1");
    assertThat(path.split("[L ]", -1))
        .extracting(Double::parseDouble)
        .containsExactlyElementsOf(
            previewed.stream().map(n -> Math.round(n * 100) / 100.0).toList());
  }
}
