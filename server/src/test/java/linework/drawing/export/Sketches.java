package linework.drawing.export;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Map;
import linework.drawing.scene.Recorder;
import linework.drawing.scene.Stage;
import linework.drawing.scene.Stage.Medium;

/** Small scenes, and their exports. */
public final class Sketches {
  public static final Stage FLAT = new Stage(Medium.LINES);
  public static final Stage SPACE = new Stage(Medium.SPACE);
  public static final Stage SCREEN =
      new Stage(
          Medium.CURVES,
          new Stage.Box(0, 0, 200, 100),
          true,
          false,
          Stage.Walker.NONE,
          null,
          false,
          Map.of());

  /** A fitted drawing spans 6 to 94 of these pixels: a margin of 4, and half a stroke. */
  public static final Options SMALL =
      Options.DEFAULT.withSize(new Size(100, 100)).withStrokeWidth(4.0);

  public static final Paper A4 =
      new Paper(Paper.Sheet.parse("a4").orElseThrow(), Paper.Orientation.AUTO, 10, 10);

  private Sketches() {}

  /** Lines from each x and y to the next. */
  public static Recorder path(double... points) {
    Recorder recorder = new Recorder(FLAT);
    for (int i = 0; i + 3 < points.length; i += 2) {
      recorder.line(points[i], points[i + 1], 0, points[i + 2], points[i + 3], 0, 0, 0);
    }
    return recorder;
  }

  public static void straight(Recorder screen, long x1, long y1, long x2, long y2) {
    screen.curve(x1, y1, x1, y1, x1, y1, x2, y2, 0, 0);
  }

  public static byte[] bytes(Recorder recorder, Format format, Options options)
      throws IOException, ExportException {
    var out = new ByteArrayOutputStream();
    Export.write(recorder.scene(), format, options, out);
    return out.toByteArray();
  }

  public static String text(Recorder recorder, Format format, Options options)
      throws IOException, ExportException {
    return new String(bytes(recorder, format, options), UTF_8);
  }
}
