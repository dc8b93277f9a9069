package linework.features.compare;

import static linework.features.compare.DetailedDrawings.FRAME;
import static linework.features.compare.DetailedDrawings.ball;
import static linework.features.compare.DetailedDrawings.beads;
import static linework.features.compare.DetailedDrawings.cardioid;
import static linework.features.compare.DetailedDrawings.circles;
import static linework.features.compare.DetailedDrawings.clock;
import static linework.features.compare.DetailedDrawings.comb;
import static linework.features.compare.DetailedDrawings.curve;
import static linework.features.compare.DetailedDrawings.dashes;
import static linework.features.compare.DetailedDrawings.face;
import static linework.features.compare.DetailedDrawings.fan;
import static linework.features.compare.DetailedDrawings.firefly;
import static linework.features.compare.DetailedDrawings.framed;
import static linework.features.compare.DetailedDrawings.grid;
import static linework.features.compare.DetailedDrawings.hatching;
import static linework.features.compare.DetailedDrawings.koch;
import static linework.features.compare.DetailedDrawings.kochGram;
import static linework.features.compare.DetailedDrawings.polygon;
import static linework.features.compare.DetailedDrawings.ruler;
import static linework.features.compare.DetailedDrawings.space;
import static linework.features.compare.DetailedDrawings.touching;
import static linework.features.compare.DetailedDrawings.underALongMark;
import static linework.features.compare.DetailedDrawings.wheel;
import static linework.features.compare.DetailedDrawings.wheelOf;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Stream;
import linework.app.cli.Shell;
import linework.features.compare.DetailedDrawings.Program;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class FineDetailTest {
  private static final String BOX = "1 on [1, 0] 1 on [0, 1] 1 on [-1, 0] 1 on [0, -1] ";

  @TempDir Path folder;

  private record Pair(String name, Program one, Program other) {
    @Override
    public String toString() {
      return name;
    }
  }

  static Stream<Pair> different() {
    Program solid = firefly("1.19 on [1, 0]");
    return Stream.of(
        new Pair("a tick is missing", ruler("7 * (d != 500)", "d"), ruler("7", "d")),
        new Pair("every tick is missing", ruler("0", "d"), ruler("7", "d")),
        new Pair("a tick is short", ruler("7 + 5 * (d == 500)", "d"), ruler("7", "d")),
        new Pair("a tick is misplaced", ruler("7", "d + 4 * (d == 500)"), ruler("7", "d")),
        new Pair("a tick, beside a long mark", underALongMark(4, 0.502), underALongMark(-1, 0.5)),
        new Pair("radius 7, 4", face(7), face(4)),
        new Pair("radius 6, 4", face(6), face(4)),
        new Pair("radius 20, 24", face(20), face(24)),
        new Pair("beads that shrink a little", beads("5 - d / 5", "0"), beads("5", "0")),
        new Pair("beads around the right size", beads("5 + d / 3", "0"), beads("7", "0")),
        new Pair("beads that grow, or not", beads("4 + d / 2", "0"), beads("4", "0")),
        new Pair("ticks that grow, or not", ruler("3 + d / 200", "d"), ruler("3", "d")),
        new Pair("crooked ticks", clock(376, 1), clock(380, 0)),
        new Pair(
            "radius 50, 52",
            curve("draw(circle(50, (99, 99)));"),
            curve("draw(circle(52, (99, 99)));")),
        new Pair("a thousand of radius 9, 3", circles(1000, 9), circles(1000, 3)),
        new Pair(
            "a dot beside a line",
            firefly("1 on [1, 0] 0.004 off [0, 1] 0 on [1, 0]"),
            firefly("1 on [1, 0]")),
        new Pair(
            "a gap in a line",
            firefly("0.5 on [1, 0] 0.008 off [1, 0] 0.492 on [1, 0]"),
            firefly("1 on [1, 0]")),
        new Pair(
            "359 of 360",
            space("repeat 359 { forward(1.0); rotate(\"left\", 1); }"),
            space("repeat 360 { forward(1.0); rotate(\"left\", 1); }")),
        new Pair("dashes, solid", dashes(60, "0.01", "0.01"), solid),
        new Pair("narrow gaps, solid", dashes(60, "0.017", "0.003"), firefly("1.197 on [1, 0]")),
        new Pair("dots, solid", dashes(120, "0", "0.01"), solid),
        new Pair("other dashes", dashes(60, "0.01", "0.01"), dashes(75, "0.008", "0.008")),
        new Pair("longer dashes", dashes(60, "0.01", "0.01"), dashes(60, "0.014", "0.006")),
        new Pair(
            "one dashed side",
            framed(dashes(20, "0.005", "0.005")),
            framed(firefly("0.2 on [1, 0]"))),
        new Pair("Koch 4, 5", koch(4, "0.33333333"), koch(5, "0.33333333")),
        new Pair("Koch 5, 6", koch(5, "0.33333333"), koch(6, "0.33333333")),
        new Pair("Koch 6, 7", koch(6, "0.33333333"), koch(7, "0.33333333")),
        new Pair("gram 4, 5", kochGram(4, 27), kochGram(5, 9)),
        new Pair("gram 5, 6", kochGram(5, 30), kochGram(6, 10)),
        new Pair(
            "hatching 100, 120",
            hatching(100, "[1, 0]", "[0, 1]"),
            hatching(120, "[1, 0]", "[0, 1]")),
        new Pair(
            "hatching 100, 101",
            hatching(100, "[1, 0]", "[0, 1]"),
            hatching(101, "[1, 0]", "[0, 1]")),
        new Pair(
            "hatching 200, 400",
            hatching(200, "[1, 0]", "[0, 1]"),
            hatching(400, "[1, 0]", "[0, 1]")),
        new Pair(
            "hatching across",
            hatching(150, "[1, 0]", "[0, 1]"),
            hatching(150, "[0, 1]", "[1, 0]")),
        new Pair("grid 4, 5", grid(4), grid(5)),
        new Pair("grid 6, 8", grid(6), grid(8)),
        new Pair(
            "double line",
            curve("draw([lineXY(0, 0, 900, 0)]); draw([lineXY(0, 3, 900, 3)]);"),
            curve("draw([lineXY(0, 0, 900, 0)]);")),
        new Pair(
            "dashes in space",
            space("repeat 100 { setPen(true); forward(1.0); setPen(false); forward(1.0); }"),
            space("forward(199.0);")),
        new Pair(
            "zigzag in space",
            space(
                "rotate(\"up\", 45); repeat 200 { forward(1.0); rotate(\"down\", 90); forward(1.0); rotate(\"up\", 90); }"),
            space("forward(282.84);")));
  }

  static Stream<Pair> alike() {
    return Stream.of(
        new Pair("ticks, rounded", ruler("7", "d * 100 / 99"), ruler("7", "(d * 100 + 50) / 99")),
        new Pair("a long mark, rounded", underALongMark(-1, 0.502), underALongMark(-1, 0.5)),
        new Pair("a radius, rounded", beads("5", "1"), beads("4", "0")),
        new Pair(
            "an octagon for a small circle",
            curve(FRAME + wheelOf(14, 45, 0)),
            curve(FRAME + "draw(circle(14, (700, 450)));")),
        new Pair("beads that drift", beads("9", "d / 2"), beads("9", "0")),
        new Pair(
            "a comb that drifts, in other strokes", comb("0.02008", true), comb("0.02", false)),
        new Pair(
            "beads, turned into place",
            curve(
                "for (d = 0; d < 360; d = d + 45) draw(rotateL(circle(10, (820, 450)), 720, 450, sin(d, 1000), cos(d, 1000), 1000));"),
            curve(
                "for (d = 0; d < 360; d = d + 45) draw(circle(10, (720 + cos(d, 100), 450 + sin(d, 100))));")),
        new Pair(
            "one step in both coordinates",
            curve("draw(circle(10, (99, 99)));"),
            curve("draw(circle(10, (100, 100)));")),
        new Pair("ticks that drift", ruler("7", "d * 1005 / 1000"), ruler("7", "d")),
        new Pair(
            "a tiny circle of lines",
            curve(FRAME + wheelOf(6, 30, 0)),
            curve(FRAME + "draw(circle(6, (700, 450)));")),
        new Pair(
            "a rounded diagonal",
            firefly(BOX + "1.41 on [1, 1]"),
            firefly(BOX + "sqrt(2.0) on [1, 1]")),
        new Pair("circle of 36, 360", polygon(36, 1), polygon(360, 1)),
        new Pair("circle of 24, 100", polygon(24, 1), polygon(100, 1)),
        new Pair("circle three times", polygon(72, 3), polygon(90, 1)),
        new Pair(
            "small circle, truncated", wheel(30, 10, 0), curve("draw(circle(30, (700, 450)));")),
        new Pair("circle of tiny steps", wheel(80, 1, 0), curve("draw(circle(80, (700, 450)));")),
        new Pair("large circle", wheel(400, 5, 1), curve("draw(circle(400, (700, 450)));")),
        new Pair(
            "circles that touch",
            touching("draw(circle(r, (700, y)));"),
            touching(
                "for (d = 0; d < 360; d = d + 10) draw([lineXY(700 + wave(d, r, 0), y + wave(d + 90, r, 0), 700 + wave(d + 10, r, 0), y + wave(d + 100, r, 0))]);")),
        new Pair("string art, rounded", cardioid(0), cardioid(1)),
        new Pair("fan, rounded", fan(0), fan(1)),
        new Pair("Koch with 0.3333", koch(5, "0.3333"), koch(5, "0.33333333")),
        new Pair("Koch with 0.333", koch(3, "0.333"), koch(3, "0.33333333")),
        new Pair(
            "Koch as a gram",
            firefly(koch(4, "0.33333333").text().replace("k(1,", "k(2187,")),
            kochGram(4, 27)),
        new Pair(
            "dashes, rounded",
            dashes(30, "0.0333", "0.0333"),
            dashes(30, "0.03333333", "0.03333333")),
        new Pair(
            "dashes backward",
            firefly("1.19 off [1, 0]\n" + dashes(60, "0.01", "0.01").text().replace("[1,", "[-1,")),
            dashes(60, "0.01", "0.01")),
        new Pair(
            "line in pieces",
            firefly("n = 0 while n < 1000 { 0.001 on [1, 0] n = n + 1 }"),
            firefly("1 on [1, 0] 0.3 on [-1, 0]")),
        new Pair(
            "star, rounded",
            firefly(
                "1 on [1, 0] 1 on [-0.81, 0.59] 1 on [0.31, -0.95] 1 on [0.31, 0.95] 1 on [-0.81, -0.59]"),
            firefly("a = 0 while a < 2160 { 1 on [cos(a), sin(a)] a = a + 144 }")),
        new Pair(
            "triangle again and again",
            firefly(
                "n = 0 while n < 9 { 1 on [1, 0] 1 on [-0.5, 0.866] 1 on [-0.5, -0.866] n = n + 1 }"),
            firefly("1 on [cos(60), sin(60)] 1 on [cos(60), -sin(60)] 1 on [-1, 0]")),
        new Pair(
            "hatching, rounded",
            firefly(hatching(150, "[1, 0]", "[0, 1]").text().replace("1.0 / 150", "0.00667")),
            hatching(150, "[1, 0]", "[0, 1]")),
        new Pair("ball, rounded", ball("0.1745"), ball("0.174533")),
        new Pair(
            "ring backward",
            space("repeat 360 { forward(1.0); rotate(\"left\", 1); }"),
            space("repeat 720 { rotate(\"right\", 1); forward(-0.5); forward(-0.5); }")));
  }

  @ParameterizedTest
  @MethodSource("different")
  void detailCounts(Pair pair) throws IOException {
    assertThat(compare(pair.one, pair.other, " --no-causes")).contains(": differs");
    assertThat(compare(pair.other, pair.one, " --no-causes")).contains(": differs");
  }

  @ParameterizedTest
  @MethodSource("alike")
  void roundingAndOtherStrokesDoNot(Pair pair) throws IOException {
    assertThat(compare(pair.one, pair.other, "")).contains(": match");
    assertThat(compare(pair.other, pair.one, "")).contains(": match");
  }

  @Test
  void aBlackPatchDoesNotHideAMissingTick() throws IOException {
    String both =
        FRAME
            + """
            for (d = 100; d < 1300; d = d + 100) draw([lineXY(d, 0, d, 7 * (d != %d))]);
            for (d = 0; d < 30000; d++)
              draw([lineXY(%d + random(300), 100 + random(300), %2$d + random(300), 100 + random(300))]);
            """;
    Program target = curve(both.formatted(0, 100));
    assertThat(compare(curve(both.formatted(500, 102)), target, " --no-causes"))
        .contains("some of the target's fine detail is missing");
  }

  @Test
  void smallerCirclesInTheRightPlacesAreNoSmallerDrawing() throws IOException {
    String row = "for (d = 0; d < 6; d++) draw(circle(%d, (100 + d * 240, 100 + d * 140)));";
    assertThat(compare(curve(row.formatted(6)), curve(row.formatted(9)), ""))
        .contains("the fine detail is not");
  }

  @Test
  void aRingOfAnotherSizeIsBothMissingAndExtra() throws IOException {
    assertThat(compare(beads("3", "0"), beads("5", "0"), " --no-causes"))
        .containsPattern("100% missing, [56]\\d% extra");
  }

  @Test
  void aToleranceThatIsGivenIsObeyed() throws IOException {
    Program dashes = dashes(60, "0.01", "0.01");
    Program solid = firefly("1.19 on [1, 0]");
    assertThat(compare(solid, dashes, "")).contains("the fine detail is not", "line 1");
    assertThat(compare(solid, dashes, " --tolerance 0.5")).contains(": match");
    assertThat(compare(solid, dashes, " --tolerance 0.4")).contains(": differs");
    Program moved = curve("draw(circle(30, (701, 450)));");
    assertThat(compare(moved, curve("draw(circle(30, (700, 450)));"), " --tolerance 0.5"))
        .contains(": differs");
  }

  private String compare(Program drawn, Program target, String options) throws IOException {
    String name = "a" + drawn.extension();
    String key = "key" + target.extension();
    Shell shell = new Shell(folder).write(name, drawn.text()).write(key, target.text());
    Shell.Result result = shell.run("compare " + name + " --target " + key + options);
    return result.out() + result.err();
  }
}
