package linework.drawing.export;

import static linework.drawing.export.Sketches.SMALL;
import static org.assertj.core.api.Assertions.assertThat;

import java.awt.geom.Line2D;
import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import linework.drawing.scene.Recorder;
import linework.drawing.view.Camera;
import org.junit.jupiter.api.Test;

/** An SVG of a drawing in space. From above, x and y from -1 to 1 are the pixels 6 to 94. */
class SvgDepthTest {
  private static final int RED = 0xFF0000;
  private static final int BLUE = 0x0000FF;

  @Test
  void aLineIsAboveAtOneCrossingAndBelowAtTheNext() throws Exception {
    Recorder woven = new Recorder(Sketches.SPACE);
    woven.line(-0.5, -1, 0, -0.5, 1, 0, BLUE, 0);
    woven.line(-1, 0, -1, 1, 0, 1, RED, 0);
    woven.line(0.5, -1, 0, 0.5, 1, 0, BLUE, 0);
    woven.line(-1, 0.5, -0.1, 1, 0.5, -0.1, RED, 0);

    String svg = fromAbove(woven);

    assertThat(colorAt(svg, 28, 50)).isEqualTo("0000ff");
    assertThat(colorAt(svg, 72, 50)).isEqualTo("ff0000");
    assertThat(colorAt(svg, 72, 28)).isEqualTo("0000ff");
    assertThat(svg.chars().filter(c -> c == 'L').count()).as("lines").isLessThan(8);
  }

  @Test
  void inOnePlaneTheLaterLineWins() throws Exception {
    Recorder twice = new Recorder(Sketches.SPACE);
    twice.line(-1, -1, -1, 1, 1, 1, RED, 0);
    twice.line(1, 1, 1, -1, -1, -1, BLUE, 0);

    String svg = fromAbove(twice);

    for (int x = 6; x <= 94; x++) {
      assertThat(colorAt(svg, x, 100 - x)).isEqualTo("0000ff");
    }
    // The round end of a red part would show through between the blue parts.
    assertThat(svg).containsOnlyOnce("#ff0000").containsOnlyOnce("#0000ff");
  }

  @Test
  void linesThatCoverNothingStayWhole() throws Exception {
    Recorder apart = new Recorder(Sketches.SPACE);
    apart.line(-1, -1, 1, -1, 1, -1, RED, 0);
    apart.line(1, -1, -1, 1, 1, 1, BLUE, 0);

    assertThat(fromAbove(apart)).contains("\"M6 94L6 6\"", "\"M94 94L94 6\"");
  }

  /** The colour of the last path of lines that passes through a point. */
  private static String colorAt(String svg, double x, double y) {
    String color = "";
    Matcher path = Pattern.compile("stroke=\"#(\\w+)\" d=\"M([^\"]*)").matcher(svg);
    while (path.find()) {
      for (String chain : path.group(2).split("M", -1)) {
        double[] p = Arrays.stream(chain.split("[L ]")).mapToDouble(Double::parseDouble).toArray();
        for (int i = 0; i + 3 < p.length; i += 2) {
          color =
              Line2D.ptSegDist(p[i], p[i + 1], p[i + 2], p[i + 3], x, y) < 0.5
                  ? path.group(1)
                  : color;
        }
      }
    }
    return color;
  }

  private static String fromAbove(Recorder drawing) throws Exception {
    return Sketches.text(drawing, Format.SVG, SMALL.withCamera(Camera.TOP));
  }
}
