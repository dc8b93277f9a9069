package linework.features.preview;

import static linework.features.preview.Previewed.SQUARE;
import static linework.features.preview.Previewed.WALKER;
import static linework.features.preview.Previewed.at;
import static linework.features.preview.Previewed.dragon;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.gson.JsonElement;
import java.awt.Rectangle;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import javax.imageio.ImageIO;
import linework.base.command.Refusal;
import linework.drawing.export.Decoding;
import linework.run.PreviewLimits;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExportedFileTest {
  @Test
  void textFormatsAreTextAndImagesAreBase64() throws IOException {
    try (var file = new Previewed("firefly", SQUARE)) {
      assertThat(at(render(file, "format: trace"), "content"))
          .startsWith("line 0 0 0.5 0\n")
          .hasLineCount(4);
      byte[] png =
          Base64.getDecoder()
              .decode(at(render(file, "format: png, size: {width: 40, height: 30}"), "content"));
      assertThat(ImageIO.read(new ByteArrayInputStream(png)).getHeight()).isEqualTo(30);
    }
  }

  @Test
  void anEndlessAnimationIsCutAndSaysSo() {
    try (var file = new Previewed("curve", WALKER)) {
      JsonElement trace = render(file, "format: trace, duration: 300");
      assertThat(at(trace, "content").lines().filter(line -> line.startsWith("curve"))).hasSize(3);
      assertThat(at(trace, "warning")).contains("300 ms");
    }
  }

  @Test
  void aStillOfALateMomentKeepsNoEarlierFrames() {
    try (var file = new Previewed("curve", WALKER);
        var still = new Previewed("curve", "int main() { draw([lineXY(1200, 0, 1200, 10)]); }")) {
      file.limits = new PreviewLimits(Path.of(""), List.of(), 60, 1000);
      assertThat(render(file, "format: svg, time: 120000")).isEqualTo(render(still, "format: svg"));
    }
  }

  @Test
  void aStillOfAGrowingFractalIsTakenFromTheWholeRun() {
    try (var small = new Previewed("frac", dragon("grow(dragon, 2);"));
        var large = new Previewed("frac", dragon("grow(dragon, 8); draw(dragon, 2);"))) {
      // Both start with the same frame, but the last one decides the scale.
      String first = "format: svg, picture: 0, time: 0";
      assertThat(render(large, first)).isNotEqualTo(render(small, first));
      assertThat(render(large, "format: svg, picture: 1, time: 0"))
          .isEqualTo(render(large, "format: svg, picture: 1"));
    }
  }

  @Test
  void aGifIsTheWholeAnimationWhateverTheTime() {
    try (var file = new Previewed("curve", WALKER)) {
      String gif = "format: gif, duration: 300, size: {width: 144, height: 90}";
      assertThat(render(file, gif + ", time: 150")).isEqualTo(render(file, gif));
    }
  }

  @Test
  void thePictureAndTheCameraAreTheViewers() {
    try (var flat = new Previewed("frac", dragon("draw(dragon, 2); draw(dragon, 3);"));
        var space =
            new Previewed(
                "firefly3d",
                "int main() { forward(1.0); rotate(\"up\", 60); forward(2.0); return 0; }")) {
      assertThat(at(render(flat, "format: trace, picture: 0"), "content")).hasLineCount(1 + 4);
      assertThat(render(space, "format: svg, view: {yaw: 0}"))
          .isNotEqualTo(render(space, "format: svg, view: {yaw: 70}"));
    }
  }

  /**
   * Each target is twice as high as the line through its middle, which then spans 50 of 100 rows.
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          firefly   | 4 on [0, 1]                                          | target: {x: 0, y: 2, height: 8}
          curve     | int main() { draw([lineXY(3000, 100, 3000, 200)]); } | target: {x: 3000, y: 150, height: 200}
          firefly3d | int main() { forward(4.0); return 0; }               | yaw: 90, pitch: 90, perspective: false, target: {x: 2, height: 8}
          """)
  void aTargetGivesThePreviewsZoom(String language, String program, String view)
      throws IOException {
    try (var file = new Previewed(language, program)) {
      String png =
          at(
              render(
                  file,
                  "format: png, strokeWidth: 2, size: {width: 160, height: 100}, view: {"
                      + view
                      + "}"),
              "content");
      Rectangle ink = Decoding.inked(Decoding.image(Base64.getDecoder().decode(png)));
      assertThat(ink.getCenterX()).isEqualTo(80);
      assertThat(ink.getCenterY()).isEqualTo(50);
      // Its round ends add up to a pixel each.
      assertThat(ink.height).isBetween(50, 52);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          firefly   | 1 on [0, 1]                        | png, view: {target: {x: 9, height: 2}}   | No stroke is in view
          firefly   | 1 on [0, 1]                        | svg, paper: a4, view: {target: {x: 9, height: 2}} | No stroke is in view
          firefly   | x = 1                              | trace                                    | the program drew nothing
          firefly3d | int main() { print(1); return 0; } | obj                                      | the program drew nothing
          curve     | int main() { while (1) { draw([lineXY(0, 9, 2880, 9)]); pause(5000); clear(); } } | svg | cut after 10000 ms. 50% of the ink is off
          """)
  void aWarningSaysAllThatTheFileLacks(
      String language, String program, String format, String words) {
    try (var file = new Previewed(language, program)) {
      assertThat(at(render(file, "format: " + format), "warning")).contains(words);
    }
  }

  @Test
  void whatCannotBeExportedIsRefusedWithTheReason() {
    try (var broken = new Previewed("firefly", "\n1 on nowhere");
        var text = new Previewed("strlang", "main(^) -> ^ {}");
        var square = new Previewed("firefly", SQUARE)) {
      assertThatThrownBy(() -> render(broken, "format: svg"))
          .hasMessageContainingAll("Line 2", "nowhere");
      assertThatThrownBy(() -> render(text, "format: svg")).hasMessageContaining("no drawing");
      assertThatThrownBy(() -> render(square, "format: png, size: {width: 900000, height: 900000}"))
          .isInstanceOf(Refusal.class);
    }
  }

  private static JsonElement render(Previewed file, String arguments) {
    return file.ask("linework.render", arguments);
  }
}
