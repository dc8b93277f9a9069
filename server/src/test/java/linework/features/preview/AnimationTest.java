package linework.features.preview;

import static linework.features.preview.Previewed.WALKER;
import static linework.features.preview.Previewed.at;
import static linework.features.preview.Previewed.dragon;
import static linework.features.preview.Previewed.number;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.util.List;
import org.junit.jupiter.api.Test;

class AnimationTest {
  @Test
  void anEndlessAnimationGivesTheFramesFromATimeOn() {
    try (var file = new Previewed("curve", WALKER)) {
      JsonObject scene = file.scene("time: 250");
      assertThat(at(scene, "complete")).isEqualTo("false");
      assertThat(number(scene, "drawing.frames.0.time")).isEqualTo(200);
      assertThat(number(scene, "drawing.frames.1.bounds.minX")).isEqualTo(3);
      String output = at(scene, "output");
      assertThat(
              output.substring(
                  0, output.length() - (int) number(scene, "drawing.frames.0.unprinted")))
          .isEqualTo("0\n1\n2\n");
    }
  }

  @Test
  void aRunCanEndBeforeAClearToShowWhatItWouldErase() {
    String erasing =
        "int main() { draw(circle(9, (0, 0))); clear(); draw([(0, 0)(1, 1)(2, 2)(3, 3)]); pause(10); clear(); draw(circle(5, (0, 0))); clear(); }";
    try (var file = new Previewed("curve", erasing)) {
      assertThat(number(file.scene("time: 0"), "strokeCount")).isEqualTo(1);
      assertThat(number(file.scene("time: 0, upToClear: 0"), "drawing.frames.0.bounds.maxX"))
          .isEqualTo(9);
      assertThat(number(file.scene("time: 10, upToClear: 1"), "strokeCount")).isEqualTo(1);
      assertThat(number(file.scene("time: 10, upToClear: 2"), "drawing.frames.0.bounds.maxX"))
          .isEqualTo(5);
      assertThat(
              number(file.ask("linework.preview.inspect", "stroke: 1, time: 10"), "stroke.number"))
          .isEqualTo(6);
    }
  }

  @Test
  void goingOnKeepsTheRunAndGoingBackStartsAnother() {
    try (var file = new Previewed("curve", WALKER)) {
      String run = at(file.scene("time: 0"), "run");
      JsonObject later = file.scene("time: 3600000");
      assertThat(at(later, "run")).isEqualTo(run);
      assertThat(number(later, "drawing.frames.0.bounds.minX")).isEqualTo(36_000);
      assertThat(at(later, "output")).hasSizeLessThan(30_000).contains("\n36000\n");
      assertThat(number(file.scene("time: 100"), "drawing.frames.0.bounds.minX")).isEqualTo(1);
    }
  }

  @Test
  void withNoTimeAnAnimationThatEndsIsItsLastFrameThatIsNotEmpty() {
    try (var file = new Previewed("curve", WALKER.replace("while (1)", "while (x < 50)"))) {
      JsonObject scene = file.scene("");
      assertThat(at(scene, "complete")).isEqualTo("true");
      assertThat(number(scene, "animation.end")).isEqualTo(5000);
      assertThat(number(scene, "drawing.frames.0.bounds.minX")).isEqualTo(49);
      assertThat(at(scene, "output")).endsWith("48\n49\n");
    }
  }

  @Test
  void framesWithNoClearBetweenThemShareTheirStrokes() {
    try (var file = new Previewed("curve", WALKER.replace("clear();", ""))) {
      JsonObject scene = file.scene("time: 0");
      int frames = scene.getAsJsonObject("drawing").getAsJsonArray("frames").size();
      assertThat(frames).isGreaterThan(10);
      assertThat(number(scene, "drawing.strokes.count")).isEqualTo(frames);
    }
  }

  @Test
  void theSeedDecidesWhatIsRandom() {
    try (var file = new Previewed("curve", "int main() { print(random(1000000)); }")) {
      JsonObject first = file.scene("seed: 1");
      file.type("int main", "\nint main");
      assertThat(at(first, "random")).isEqualTo("true");
      assertThat(at(file.scene("seed: 1"), "output")).isEqualTo(at(first, "output"));
      assertThat(at(file.scene("seed: 2"), "output")).isNotEqualTo(at(first, "output"));
    }
  }

  @Test
  void aSeedKeepsAllOfItsDigits() {
    String dot = "int main() { draw(circle(print(random(999)) + 9, (random(999), random(999)))); }";
    try (var file = new Previewed("curve", dot)) {
      List<String> seeds = List.of("9007199254740993", "'9007199254740993'", "9007199254740992");
      List<String> outputs =
          seeds.stream().map(seed -> at(file.scene("seed: " + seed), "output")).toList();
      List<String> images =
          seeds.stream()
              .map(seed -> at(file.ask("linework.render", "format: svg, seed: " + seed), "content"))
              .toList();
      for (List<String> results : List.of(outputs, images)) {
        assertThat(results.get(0)).isEqualTo(results.get(1)).isNotEqualTo(results.get(2));
      }
    }
  }

  @Test
  void aGrowingGramLoopsAtOneScale() {
    try (var file = new Previewed("frac", dragon("grow(dragon, 6);"))) {
      JsonObject first = file.scene("time: 0");
      JsonObject last = file.scene("time: 2600");
      assertThat(List.of(at(first, "strokeCount"), at(last, "strokeCount")))
          .containsExactly("2", "64");
      assertThat(at(first, "fit")).isEqualTo(at(last, "fit"));
      assertThat(List.of(at(first, "animation.end"), at(first, "animation.loops")))
          .containsExactly("3000", "true");
    }
  }
}
