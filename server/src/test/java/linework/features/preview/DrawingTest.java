package linework.features.preview;

import static linework.features.preview.Previewed.SQUARE;
import static linework.features.preview.Previewed.at;
import static linework.features.preview.Previewed.dragon;
import static linework.features.preview.Previewed.number;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.util.Base64;
import java.util.zip.InflaterInputStream;
import org.junit.jupiter.api.Test;

/** What is sent is bounded by the screen. */
class DrawingTest {
  @Test
  void connectedStrokesShareTheirPoints() {
    try (var file = new Previewed("firefly", SQUARE)) {
      JsonObject scene = file.scene("");
      FloatBuffer points =
          ByteBuffer.wrap(Base64.getDecoder().decode(at(scene, "drawing.strokes.points")))
              .order(ByteOrder.LITTLE_ENDIAN)
              .asFloatBuffer();
      assertThat(points.limit()).isEqualTo(1 + 5 * 2);
      assertThat(points.get(0)).isNaN();
      double secondX =
          number(scene, "drawing.strokes.origin.x")
              + points.get(3) * number(scene, "drawing.strokes.origin.height");
      assertThat(secondX).isCloseTo(0.5, within(1e-6));
    }
  }

  @Test
  void aBigDrawingIsAnImageUntilFewOfItsStrokesShow() {
    try (var file = new Previewed("frac", dragon("draw(dragon, 19);"))) {
      JsonObject far = file.scene("view: {width: 400, height: 300, ratio: 2}");
      assertThat(number(far, "strokeCount")).isEqualTo(524_288);
      assertThat(number(far, "drawing.image.width")).isEqualTo(800);
      assertThat(far.toString()).hasSizeLessThan(100_000);

      JsonObject near =
          file.scene("view: {width: 400, height: 400, target: {x: 0.5, height: 0.5}}");
      assertThat(at(near, "drawing.image")).isNull();
      assertThat(number(near, "drawing.strokes.count")).isEqualTo(1);
      assertThat(at(near, "run")).isEqualTo(at(far, "run"));
    }
  }

  @Test
  void anImageHasItsInkWhereTheStrokesAre() throws IOException {
    try (var file =
        new Previewed("firefly", "n = 0 while n < 32768 { 0.0009765625 on [1, 0] n = n + 1 }")) {
      String view = "view: {width: 40, height: 3, target: {x: 16, height: 3}}";
      byte[] ink = planes(file.scene(view));
      for (int pixel = 0; pixel < ink.length; pixel++) {
        assertThat(ink[pixel] != 0).as("pixel %d", pixel).isEqualTo(pixel >= 44 && pixel < 76);
      }
      byte[] half = planes(file.scene("upTo: 24576, " + view));
      assertThat(half[67]).isNotZero();
      assertThat(half[68]).isZero();
    }
  }

  @Test
  void aBigDrawingInSpaceKeepsItsColoursAndHasASketch() throws IOException {
    String code =
        "int main() { setPenColor((10, 20, 30)); repeat 30000 { forward(0.001); } return 0; }";
    try (var file = new Previewed("firefly3d", code)) {
      JsonObject scene =
          file.scene("view: {width: 41, height: 3, yaw: 0, pitch: 0, target: {x: 15, height: 3}}");
      byte[] planes = planes(scene);
      assertThat(new byte[] {planes[61], planes[61 + 123], planes[61 + 246], planes[61 + 369]})
          .containsExactly(-1, 10, 20, 30);
      assertThat(number(scene, "drawing.sketch.count")).isBetween(1000.0, 6000.0);
    }
  }

  @Test
  void longLinesThatCoverEachOtherAreThinned() {
    try (var file =
        new Previewed(
            "firefly", "n = 0 while n < 100000 { 1 on [1, 1] (-1) on [1, 1] n = n + 1 }")) {
      assertThat(at(file.scene(""), "drawing.image.thinned")).isEqualTo("true");
    }
  }

  @Test
  void theHugestCoordinatesStillGiveJson() {
    String code =
        "int main() { float d = 1.0; repeat 1023 { d = d * 2.0; } forward(d); resetPos(); forward(-d); return 0; }";
    try (var file = new Previewed("firefly3d", code)) {
      JsonObject scene = file.scene("");
      assertThat(at(scene, "strokeCount")).isEqualTo("2");
      assertThat(scene.toString()).doesNotContain("Infinity", ":NaN");
      assertThat(number(scene, "fit.height")).isGreaterThan(1e307);
    }
  }

  private static byte[] planes(JsonObject scene) throws IOException {
    byte[] packed = Base64.getDecoder().decode(at(scene, "drawing.image.planes"));
    try (var planes = new InflaterInputStream(new ByteArrayInputStream(packed))) {
      return planes.readAllBytes();
    }
  }
}
