package linework.features.preview.picture;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.util.ArrayList;
import java.util.Base64;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.zip.InflaterInputStream;
import linework.drawing.scene.Stage;
import linework.drawing.scene.Stage.Medium;
import linework.drawing.view.Camera.Target;
import linework.drawing.view.View;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A picture that leaves strokes out keeps its shape, whatever loop drew them. */
class ThinningTest {
  private static final Stage SPACE = new Stage(Medium.SPACE);
  private static final Target TARGET = new Target(0, 0, 0, 100);

  /** A pixel to the unit, from above. */
  private static final View VIEW = new View(1000, 100, 1, 0, 90, false, TARGET);

  private final StrokeBuffer buffer = new StrokeBuffer(SPACE, 0, 0);

  /** The budget pays for one in twenty of these lines, so a stride would repeat a single row. */
  @Test
  void everyLineOfALateLoopIsPainted() throws IOException {
    for (int i = 0; i < 120_000; i++) {
      row(i < 60_000 ? -1 : i % 20, 0);
    }
    ViewImage image = ViewImage.of(frame(), VIEW, TARGET, new BitSet());

    assertThat(image.thinned()).isTrue();
    byte[] ink = planes(image);
    for (int y = 0; y < 100; y++) {
      assertThat(ink[1000 * y + 500] != 0).as("row %d", y).isEqualTo(y >= 30 && y <= 50);
    }
  }

  @Test
  void everyLineOfALateLoopGetsItsNewColour() throws IOException {
    for (int i = 0; i < 120_000; i++) {
      row(i % 20, i < 60_000 ? 0 : 0xFF0000);
    }
    byte[] planes = planes(ViewImage.of(frame(), VIEW, TARGET, new BitSet()));

    for (int y = 30; y < 50; y++) {
      assertThat(planes[100_000 + 1000 * y + 500] & 255).as("red in row %d", y).isEqualTo(255);
    }
  }

  @Test
  void aStrokeThatIsAloneOrLitIsNotLostAmongRepeats() throws IOException {
    for (int i = 0; i < 120_000; i++) {
      row(i == 100_001 ? 9 : 0, 0);
    }
    BitSet lit = new BitSet();
    lit.set(110_001);
    byte[] planes = planes(ViewImage.of(frame(), VIEW, TARGET, lit));

    assertThat(planes[40_500]).isNotZero();
    assertThat(planes).as("black ink has no planes of colour").hasSize(200_000);
    assertThat(planes[100_000 + 49_500]).isNotZero();
  }

  @ParameterizedTest
  @ValueSource(ints = {25_000, 31_000, 40_000})
  void theSketchOfAStarThatIsDrawnAgainAndAgainIsThatStar(int strokes) {
    float[][] tips = {{0, 50}, {25, -50}, {-50, 25}, {50, 25}, {-25, -50}};
    for (int i = 0; i < strokes; i++) {
      float[] from = tips[i % 5];
      float[] to = tips[(i + 1) % 5];
      buffer.recorder.line(from[0], from[1], 0, to[0], to[1], 0, 0, 0);
    }
    buffer.recorder.line(0, 50, 0, 0, 50, 25, 0, 0);

    FloatBuffer points =
        ByteBuffer.wrap(Base64.getDecoder().decode(sketch().points()))
            .order(ByteOrder.LITTLE_ENDIAN)
            .asFloatBuffer();
    List<String> corners = new ArrayList<>();
    for (int i = 1; i < points.limit(); i += 3) {
      corners.add(100 * points.get(i) + " " + 100 * points.get(i + 1));
    }
    assertThat(corners)
        .containsExactly(
            "0.0 50.0",
            "25.0 -50.0",
            "-50.0 25.0",
            "50.0 25.0",
            "-25.0 -50.0",
            "0.0 50.0",
            "0.0 50.0");
  }

  @Test
  void theSketchOfScatteredLinesIsStillSmall() {
    Random random = new Random(1);
    for (int i = 0; i < 30_000; i++) {
      double[] p = random.doubles(6).toArray();
      buffer.recorder.line(p[0], p[1], p[2], p[3], p[4], p[5], 0, 0);
    }

    assertThat(sketch().count()).isBetween(1000, Sketch.MOST_STROKES);
  }

  /** A line across the view, through the middle of the pixels in row {@code 49 - y}. */
  private void row(int y, int rgb) {
    buffer.recorder.line(-500, y + 0.5, 0, 500, y + 0.5, 0, rgb, 0);
  }

  private LiveFrame frame() {
    return new LiveFrame(buffer, buffer.size(), 0, 0, 0);
  }

  private StrokePacker.Strokes sketch() {
    return Sketch.of(frame(), TARGET, new BitSet());
  }

  private static byte[] planes(ViewImage image) throws IOException {
    byte[] packed = Base64.getDecoder().decode(image.planes());
    try (var planes = new InflaterInputStream(new ByteArrayInputStream(packed))) {
      return planes.readAllBytes();
    }
  }
}
