package linework.features.preview;

import static linework.features.preview.Previewed.at;
import static linework.features.preview.Previewed.dragon;
import static linework.features.preview.Previewed.number;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigInteger;
import java.util.Base64;
import java.util.BitSet;
import java.util.List;
import java.util.zip.InflaterInputStream;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import linework.run.PreviewLimits;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Fractals that are far too deep to expand, as a viewer and an export meet them. */
class AnyDepthTest {
  private static final String SMALL = "view: {width: 200, height: 150}";

  @Test
  void showsTheDepthThatWasAskedForWithItsTrueCount() {
    try (Previewed file = new Previewed("frac", dragon("draw(dragon, 200);"))) {
      JsonObject scene = file.scene(SMALL);
      assertThat(at(scene, "state")).isEqualTo("done");
      assertThat(at(scene, "notes")).isEqualTo("[]");
      assertThat(at(scene, "strokeCount"))
          .isEqualTo(BigInteger.TWO.pow(200).toString())
          .isEqualTo(at(scene, "drawing.fractal.strokeCount"));
      // A dragon whose ends are 1 apart reaches from −1/3 to 7/6.
      assertThat(number(scene, "drawing.frames.0.bounds.maxX") / 0x1p100)
          .isCloseTo(7.0 / 6, within(1e-6));
      assertThat(number(scene, "drawing.frames.0.bounds.minX") / 0x1p100)
          .isCloseTo(-1.0 / 3, within(1e-6));
    }
  }

  @Test
  void paintsNearlyTheInkOfTheExpansion() throws IOException {
    try (Previewed file = new Previewed("frac", dragon("draw(dragon, 17);"))) {
      List<String> views = List.of("", SMALL, "view: {width: 500, height: 300}");
      List<JsonObject> expanded = views.stream().map(file::scene).toList();
      file.limits = withLines(file, 1000);
      for (int i = 0; i < views.size(); i++) {
        JsonObject tabled = file.scene(views.get(i));
        assertThat(at(expanded.get(i), "drawing.fractal")).isNull();
        assertThat(at(tabled, "drawing.fractal")).isNotNull();
        assertThat(at(tabled, "drawing.frames")).isEqualTo(at(expanded.get(i), "drawing.frames"));
        byte[] old = planes(expanded.get(i));
        byte[] ink = planes(tabled);
        long all = 0;
        long difference = 0;
        for (int pixel = 0; pixel < old.length; pixel++) {
          all += old[pixel] & 255;
          difference += Math.abs((old[pixel] & 255) - (ink[pixel] & 255));
        }
        assertThat(difference).isLessThan(all / 20);
      }
    }
  }

  @Test
  void aLineIsPickedAndExplainedAmongTenToTheSixty() {
    try (Previewed file =
        new Previewed("frac", dragon("int n = 200; draw(dragon, 2); draw(dragon, n);"))) {
      file.scene("picture: 1, " + SMALL);
      String index = BigInteger.TEN.pow(59).add(BigInteger.ONE).toString();
      JsonElement state = file.ask("linework.preview.inspect", "stroke: '" + index + "'");
      assertThat(at(state, "stroke.id")).isEqualTo(index);
      assertThat(at(state, "calls.0.variables.0.text")).isEqualTo("200");
      assertThat(state.getAsJsonObject().getAsJsonArray("rules")).hasSize(200);
      assertThat(at(state, "rules.0.name") + at(state, "rules.0.source.text")).isEqualTo("FG");

      JsonObject target =
          state
              .getAsJsonObject()
              .getAsJsonObject("stroke")
              .getAsJsonArray("points")
              .get(0)
              .getAsJsonObject();
      target.addProperty("height", 6);
      String view = "view: {width: 600, height: 600, target: " + target + "}";
      assertThat(number(file.scene("picture: 1, " + view), "drawing.strokes.count"))
          .isBetween(20.0, 120.0);
      String halfway =
          "x: %s, y: %s, "
              .formatted(
                  300 + 50 * number(state, "pose.heading.x"),
                  300 - 50 * number(state, "pose.heading.y"));
      assertThat(at(file.ask("linework.preview.pick", halfway + view), "id")).isEqualTo(index);
      assertThat(
              file.ask("linework.preview.pick", halfway + view + ", upTo: '" + index + "'")
                  .isJsonNull())
          .isTrue();
    }
  }

  @Test
  void theCursorLightsTheLinesOfAPartOfTheGramOrOfTheCall() throws IOException {
    try (Previewed file = new Previewed("frac", dragon("draw(dragon, 60);"))) {
      file.scene(SMALL);
      file.pointAt("'G' -> move");
      JsonObject close = file.scene("upTo: 8, view: {target: {height: 20}}");
      assertThat(BitSet.valueOf(Base64.getDecoder().decode(at(close, "drawing.strokes.lit"))))
          .hasToString("{1, 3, 5, 7}");
      byte[] planes = planes(file.scene(SMALL));
      assertThat(planes).hasSize(2 * 200 * 150);
      file.pointAt("draw(");
      assertThat(at(file.scene("upTo: 8, view: {target: {height: 20}}"), "drawing.strokes.lit"))
          .isEqualTo("/w==");
    }
  }

  @Test
  void strokesAreNumberedAsADebuggerWouldExpandThem() {
    try (Previewed file =
        new Previewed("frac", dragon("draw(dragon, 18); draw(dragon, 19); draw(dragon, 40);"))) {
      file.scene("picture: 1, " + SMALL);
      assertThat(number(file.ask("linework.preview.inspect", "stroke: 5"), "stroke.number"))
          .isEqualTo((1 << 18) + 5);
      file.scene("picture: 2, " + SMALL);
      assertThat(at(file.ask("linework.preview.inspect", "stroke: 5"), "stroke.number")).isNull();
      file.type("draw(dragon, 40);", "");
      assertThat(at(file.scene("upToClear: 0, " + SMALL), "drawing.fractal")).isNull();
    }
  }

  @Test
  void aDeepGramThatOnlyJumpsHasNoStroke() {
    try (Previewed file =
        new Previewed("frac", dragon("draw(dragon, 100);").replace("move", "jump"))) {
      JsonObject scene = file.scene(SMALL);
      assertThat(at(scene, "state")).isEqualTo("done");
      assertThat(at(scene, "drawing.frames.0.bounds")).isNull();
    }
  }

  @Test
  void growsToAnyDepth() throws IOException {
    try (Previewed file = new Previewed("frac", dragon("grow(dragon, 40);"))) {
      for (int depth : new int[] {3, 16, 17, 40}) {
        JsonObject scene = file.scene("time: %d, %s".formatted(500 * (depth - 1), SMALL));
        assertThat(at(scene, "strokeCount")).isEqualTo(Long.toString(1L << depth));
      }
      JsonElement gif = file.ask("linework.render", "format: gif, size: {width: 100, height: 100}");
      assertThat(at(gif, "warning")).isNull();
      ImageReader reader = ImageIO.getImageReadersByFormatName("gif").next();
      reader.setInput(
          ImageIO.createImageInputStream(
              new ByteArrayInputStream(Base64.getDecoder().decode(at(gif, "content")))));
      assertThat(reader.getNumImages(true)).isEqualTo(40);
    }
  }

  @Test
  void anSvgOfAWholeFractalKeepsToTheStrokeLimit() {
    try (Previewed file = new Previewed("frac", dragon("draw(dragon, 40);"))) {
      file.limits = withLines(file, 1000);
      assertThat(
              at(
                  file.ask("linework.render", "format: bmp, size: {width: 50, height: 50}"),
                  "warning"))
          .isNull();
      assertThat(at(file.ask("linework.render", "format: svg"), "warning"))
          .startsWith("Showing depth 9: ");
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {60, 200})
  void anSvgAndAPlotOfACloseViewHoldTheLinesThatThePreviewShows(int depth) {
    try (Previewed file = new Previewed("frac", dragon("draw(dragon, " + depth + ");"))) {
      file.scene(SMALL);
      String view = viewOfLine(file, BigInteger.TWO.pow(depth).divide(BigInteger.valueOf(3)), 10);
      double shown = number(file.scene(view), "drawing.strokes.count");
      JsonElement svg =
          file.ask("linework.render", "format: svg, size: {width: 200, height: 150}, " + view);
      assertThat(at(svg, "warning")).isNull();
      // An SVG reaches a stroke's width past the edges.
      assertThat((double) at(svg, "content").chars().filter(c -> c == 'L').count())
          .isBetween(shown, 1.3 * shown)
          .isGreaterThan(50);

      JsonElement plot =
          file.ask(
              "linework.render",
              "format: svg, paper: a4, size: {width: 200, height: 150}, " + view);
      assertThat(at(plot, "warning")).isNull();
      // Each line is a tenth of the 190 mm between the margins, and those on an edge are cut.
      assertThat(number(plot, "plot.drawn")).isBetween(0.8 * shown * 0.019, shown * 0.019);
    }
  }

  @Test
  void anSvgOfAViewWithCountlessLinesIsCoarserAndSaysSo() {
    String koch =
        """
        gram g = { alphabet: [F, l, r], init: 'F', rules: {
          'F' -> 'F l F r r F l F', 'F' -> move(1), 'l' -> lturn(60), 'r' -> rturn(60) } }
        main() { draw(g, 30); }""";
    try (Previewed file = new Previewed("frac", koch)) {
      String view = "view: {target: " + at(file.scene(SMALL), "fit") + "}";
      JsonElement plot = file.ask("linework.render", "format: svg, paper: a4, " + view);
      assertThat(at(plot, "warning")).contains("finest detail is left out");
      assertThat(at(plot, "plot.lifts")).isEqualTo("1");
      assertThat(at(plot, "content").chars().filter(c -> c == 'L').count()).isBetween(1000L, 5000L);
    }
  }

  @Test
  void pastWhatADoubleHoldsComesALimit() {
    try (Previewed file = new Previewed("frac", dragon("draw(dragon, 2000000000);"))) {
      JsonObject scene = file.scene(SMALL);
      assertThat(at(scene, "failure.code")).isEqualTo("limit");
      assertThat(at(scene, "failure.help")).isEqualTo("the deepest that fits is depth 1,022");
      file.type("2000000000", "1022");
      assertThat(at(file.scene(SMALL), "drawing.image.thinned")).isEqualTo("false");
      JsonElement line =
          file.ask("linework.preview.inspect", "stroke: '" + BigInteger.valueOf(7).pow(360) + "'");
      String target = at(line, "stroke.points.0").replaceFirst("\\{", "{height: 5, ");
      assertThat(
              at(
                  file.ask(
                      "linework.preview.pick", "x: 400, y: 300, view: {target: " + target + "}"),
                  "length"))
          .isEqualTo("1.0");
    }
  }

  @Test
  void aRuleThatDoesNotPopWhatItPushesIsExpandedWithinTheLimit() {
    String code =
        """
        gram g = { alphabet: [F, p], init: 'F', rules: { 'F' -> 'F p F', 'F' -> move(1), 'p' -> push() } }
        main() { draw(g, 50); }""";
    try (Previewed file = new Previewed("frac", code)) {
      file.limits = withLines(file, 1000);
      JsonObject scene = file.scene(SMALL);
      assertThat(at(scene, "strokeCount")).isEqualTo("512");
      assertThat(at(scene, "notes.0.message"))
          .startsWith("showing depth 9: ")
          .endsWith("1,000 where a rule does not `pop` just what it has pushed");
    }
  }

  @Test
  void aGramThatCoversItselfIsThinnedAndSaysSo() {
    try (Previewed file =
        new Previewed("frac", dragon("draw(dragon, 60);").replace("90", "117.3"))) {
      assertThat(at(file.scene(SMALL), "drawing.image.thinned")).isEqualTo("true");
      assertThat(at(file.ask("linework.preview.pick", "x: 100, y: 75, " + SMALL), "length"))
          .isEqualTo("1.0");
      assertThat(
              at(
                  file.ask("linework.render", "format: png, size: {width: 200, height: 150}"),
                  "warning"))
          .contains("only some of its lines");
    }
  }

  private static String viewOfLine(Previewed file, BigInteger index, double height) {
    JsonElement line = file.ask("linework.preview.inspect", "stroke: '" + index + "'");
    String target = at(line, "stroke.points.0").replaceFirst("\\{", "{height: " + height + ", ");
    return "view: {width: 200, height: 150, target: " + target + "}";
  }

  private static PreviewLimits withLines(Previewed file, long lines) {
    return new PreviewLimits(file.limits.folder(), List.of(), 60, lines);
  }

  private static byte[] planes(JsonObject scene) throws IOException {
    byte[] deflated = Base64.getDecoder().decode(at(scene, "drawing.image.planes"));
    return new InflaterInputStream(new ByteArrayInputStream(deflated)).readAllBytes();
  }
}
