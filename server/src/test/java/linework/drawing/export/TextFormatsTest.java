package linework.drawing.export;

import static linework.drawing.export.Sketches.SMALL;
import static linework.drawing.export.Sketches.path;
import static linework.drawing.export.Sketches.text;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import linework.drawing.scene.Recorder;
import linework.drawing.scene.Stage;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

class TextFormatsTest {
  private static final Options A4 = Options.DEFAULT.withPaper(Sketches.A4);

  @Test
  void svgJoinsStrokesThatFollowOn() throws Exception {
    Recorder drawing = path(0, 0, 3, 0, 3, 3);
    drawing.line(1, 1, 0, 1, 1, 0, 0, 0);
    assertThat(all(svg(drawing, SMALL), "path", "d"))
        .containsExactly("M6 94L94 94L94 6M35.33 64.67L35.33 64.67");
  }

  @Test
  void svgKeepsCurvesAsCurves() throws Exception {
    Recorder screen = new Recorder(Sketches.SCREEN);
    screen.curve(-20, 10, 20, 90, 180, 190, 180, 10, 0, 0);
    Element svg = svg(screen, Options.DEFAULT);
    assertThat(svg.getAttribute("viewBox")).isEqualTo("0 0 200 100");
    assertThat(all(svg, "path", "d")).containsExactly("M-20 90C20 10 180 -90 180 90");
  }

  @Test
  void aPicturesNameStaysText() throws Exception {
    Recorder drawing = path();
    drawing.picture("<script>&\0", false);
    assertThat(svg(drawing, SMALL).getTextContent().strip()).isEqualTo("<script>&");
  }

  @Test
  void aPlotHasRealUnitsAndJoinsStrokesInAnyOrder() throws Exception {
    Recorder drawing = path(0, 0, 2, 0);
    drawing.line(0, 1, 0, 2, 1, 0, 0, 0);
    drawing.line(2, 1, 0, 2, 0, 0, 0, 0);
    Element svg = svg(drawing, A4);
    assertThat(svg.getAttribute("width")).isEqualTo("297mm");
    assertThat(svg.getAttribute("height")).isEqualTo("210mm");
    assertThat(all(svg, "rect", "fill")).isEmpty();
    assertThat(all(svg, "path", "d")).containsExactly("M10 35.75L287 35.75L287 174.25L10 174.25");
  }

  @Test
  void aPlotHasALayerForEachColour() throws Exception {
    Recorder drawing = new Recorder(Sketches.SPACE);
    for (int i = 0; i < 4; i++) {
      drawing.line(0, 0, i, 0, 0, i + 1, i % 2 == 0 ? 0xFF0000 : 0x0000FF, 0);
    }
    Element svg = svg(drawing, A4);
    assertThat(svg.getAttribute("width")).isEqualTo("210mm");
    assertThat(all(svg, "g", "inkscape:label")).containsExactly("1 red", "2 blue");
    assertThat(all(svg, "g", "stroke")).containsExactly("#ff0000", "#0000ff");
  }

  @Test
  void aLayersLabelHasNoDigitsButItsNumber() throws Exception {
    Recorder drawing = new Recorder(Sketches.SPACE);
    for (int rgb :
        new int[] {
          0, 0x0078FF, 0xFF8800, 0x808080, 0x006400, 0xFF9999, 0xFF1493, 0x9400D3, 0xFFFFFF,
          0xFFD700
        }) {
      drawing.line(0, 0, 0, 1, 1, 1, rgb, 0);
    }

    assertThat(all(svg(drawing, A4), "g", "inkscape:label"))
        .containsExactly(
            "1 black",
            "2 blue",
            "3 orange",
            "4 gray",
            "5 dark green",
            "6 light red",
            "7 pink",
            "8 purple",
            "9 white",
            "10 yellow");
  }

  @Test
  void aPlottersPenStaysInsideTheMargin() throws Exception {
    Recorder screen = new Recorder(Sketches.SCREEN);
    screen.curve(-900, 50, 0, 60, 200, 40, 900, 50, 0, 0);
    Sketches.straight(screen, 0, 0, 200, 0);
    var paths = all(svg(screen, A4), "path", "d");
    assertThat(paths).hasSize(2).contains("M287 174.25L10 174.25");
    assertThat(paths.get(0).substring(1).split("[CL ]", -1))
        .extracting(Double::parseDouble)
        .allMatch(n -> n >= 10 && n <= 287);
  }

  @Test
  void traceNumbersReadBack() throws Exception {
    assertThat(text(path(-0.0, 0.1 + 0.2, 1e300, -1.5e-16, 12, 0.5), Format.TRACE, SMALL))
        .isEqualTo("line 0 0.30000000000000004 1e300 -1.5e-16\nline 1e300 -1.5e-16 12 0.5\n");
  }

  @Test
  void floatsAreTracedWithoutNoise() throws Exception {
    Recorder drawing =
        new Recorder(
            new Stage(
                Stage.Medium.LINES, null, false, false, Stage.Walker.NONE, null, true, Map.of()));
    drawing.line(0, 0, 0, 0.1f, 0.8f, 0, 0, 0);
    assertThat(text(drawing, Format.TRACE, SMALL)).isEqualTo("line 0 0 0.1 0.8\n");
  }

  @Test
  void aTraceHasEveryEventOrOnePicture() throws Exception {
    Recorder screen = new Recorder(Sketches.SCREEN);
    screen.picture("a", true);
    Sketches.straight(screen, Long.MIN_VALUE, 0, Long.MAX_VALUE - 1, -7);
    screen.pause(500);
    screen.picture("b", false);
    screen.clear();
    String first =
        "picture a\ncurve "
            + "-9223372036854775808 0 ".repeat(3)
            + "9223372036854775806 -7\npause 500\n";
    assertThat(text(screen, Format.TRACE, SMALL)).isEqualTo(first + "picture b\nclear\n");
    assertThat(text(screen, Format.TRACE, SMALL.withPicture(0))).isEqualTo(first);
  }

  @Test
  void objSharesTheEndsOfLinesOfOneColour() throws Exception {
    Recorder drawing = new Recorder(Sketches.SPACE);
    drawing.line(9, 9, 9, 8, 8, 8, 0, 0);
    drawing.clear();
    drawing.line(0, 0, 0, 1, 0, 0, 0, 0);
    drawing.line(1, 0, 0, 1, 2, 0.5, 0, 0);
    drawing.line(1, 2, 0.5, 0, 0, 0, 0xFF3300, 0);
    assertThat(text(drawing, Format.OBJ, SMALL).lines().skip(1))
        .containsExactly(
            "v 0 0 0 0 0 0",
            "v 1 0 0 0 0 0",
            "l 1 2",
            "v 1 2 0.5 0 0 0",
            "l 2 3",
            "v 1 2 0.5 1 0.2 0",
            "v 0 0 0 1 0.2 0",
            "l 4 5");
  }

  private static Element svg(Recorder recorder, Options options) throws Exception {
    var xml = new ByteArrayInputStream(Sketches.bytes(recorder, Format.SVG, options));
    var parsers = DocumentBuilderFactory.newInstance();
    parsers.setNamespaceAware(true);
    return parsers.newDocumentBuilder().parse(xml).getDocumentElement();
  }

  private static List<String> all(Element svg, String tag, String attribute) {
    NodeList nodes = svg.getElementsByTagName(tag);
    return IntStream.range(0, nodes.getLength())
        .mapToObj(i -> ((Element) nodes.item(i)).getAttribute(attribute))
        .toList();
  }
}
