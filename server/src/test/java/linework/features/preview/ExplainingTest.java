package linework.features.preview;

import static linework.features.preview.Previewed.SQUARE;
import static linework.features.preview.Previewed.WALKER;
import static linework.features.preview.Previewed.at;
import static linework.features.preview.Previewed.dragon;
import static linework.features.preview.Previewed.number;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.Base64;
import java.util.BitSet;
import org.junit.jupiter.api.Test;

/** From a stroke to its code, and back. */
class ExplainingTest {
  /** A hundred pixels to the unit, with the origin at (100, 100). */
  private static final String VIEW =
      "view: {width: 200, height: 200, yaw: 0, pitch: 0, target: {height: 2}}";

  @Test
  void aPixelLeadsToTheNearestStroke() {
    try (var file = new Previewed("firefly", SQUARE)) {
      file.scene("");
      JsonElement stroke = file.ask("linework.preview.pick", "x: 153, y: 75, " + VIEW);
      assertThat(at(stroke, "source.text")).isEqualTo("side on [0, 1]");
      assertThat(number(stroke, "length")).isEqualTo(0.5);
      assertThat(file.ask("linework.preview.pick", "x: 125, y: 75, " + VIEW).isJsonNull()).isTrue();
      assertThat(file.ask("linework.preview.pick", "x: 153, y: 75, upTo: 1, " + VIEW).isJsonNull())
          .isTrue();
    }
  }

  @Test
  void aCurveIsPickedWhereItBendsAndBelongsToTheUsersCall() {
    try (var file =
        new Previewed(
            "curve",
            "int main() { fillRectangleP((500, 500), 9, 9, 1); draw(circle(1000, (0, 0))); }")) {
      file.scene("");
      String view = "view: {width: 200, height: 200, target: {height: 2000}}";
      JsonElement arc = file.ask("linework.preview.pick", "x: 171, y: 29, " + view);
      assertThat(number(arc, "length")).isCloseTo(Math.PI * 500, within(1.0));
      assertThat(at(file.ask("linework.preview.pick", "x: 150, y: 50, " + view), "source.text"))
          .startsWith("fillRectangleP(");
    }
  }

  @Test
  void inSpaceTheNearerOfTwoStrokesIsPicked() {
    String code =
        """
        int main() {
          forward(0.5);
          setPen(false); rotate("left", 90); forward(0.5); rotate("left", 90); setPen(true);
          forward(0.6);
          return 0;
        }
        """;
    try (var file = new Previewed("firefly3d", code)) {
      file.scene("");
      assertThat(at(file.ask("linework.preview.pick", "x: 120, y: 100, " + VIEW), "source.text"))
          .isEqualTo("forward(0.5)");
      assertThat(
              at(
                  file.ask(
                      "linework.preview.pick",
                      "x: 80, y: 100, " + VIEW.replace("yaw: 0", "yaw: 180")),
                  "source.text"))
          .isEqualTo("forward(0.6)");
    }
  }

  @Test
  void theCursorLightsTheStrokesOfItsCodeButNotWhileTyping() {
    try (var file = new Previewed("firefly", SQUARE)) {
      file.pointAt("side on [-1, 0]");
      assertThat(lit(file, "")).hasToString("{2}");

      file.type("side on [0, 1]", "0.3 on [0, 1]");
      file.pointAt("0.3");
      assertThat(at(file.scene(""), "lit")).isEqualTo("false");
      file.pointAt("side on [1, 0]");
      assertThat(lit(file, "")).hasToString("{0}");
    }
  }

  @Test
  void theLightFollowsAnEndlessAnimation() {
    String code = WALKER.replace("print(x);", "if (x == 600) draw(circle(1, (0, 0)));");
    try (var file = new Previewed("curve", code)) {
      file.pointAt("draw(circle");
      file.scene("time: 0");
      assertThat(lit(file, "time: 60000")).hasToString("{1, 2, 3, 4}");
    }
  }

  @Test
  void aStrokeOfALaterPictureIsExplainedByItsOwnRules() {
    try (var file = new Previewed("frac", dragon("draw(dragon, 5); draw(dragon, 2);"))) {
      file.scene("picture: 1");
      JsonElement last = file.ask("linework.preview.inspect", "stroke: 3");
      assertThat(last.getAsJsonObject().getAsJsonArray("rules"))
          .extracting(rule -> at(rule, "name") + ">" + at(rule, "source.text"))
          .containsExactly("G>G", "F>G", ">F");
      assertThat(file.ask("linework.preview.inspect", "stroke: 4").isJsonNull()).isTrue();
    }
  }

  @Test
  void aStrokeOfALaterFrameHasThatFramesVariables() {
    try (var file = new Previewed("curve", WALKER)) {
      file.scene("time: 4200");
      JsonElement found = file.ask("linework.preview.inspect", "stroke: 0, time: 4200");
      assertThat(at(found, "calls.0.variables.0.text")).isEqualTo("42");
    }
  }

  private static BitSet lit(Previewed file, String arguments) {
    JsonObject scene = file.scene(arguments);
    for (int tries = 0; tries < 20 && at(scene, "drawing.strokes.lit") == null; tries++) {
      scene = file.scene(arguments);
    }
    return BitSet.valueOf(Base64.getDecoder().decode(at(scene, "drawing.strokes.lit")));
  }
}
