package linework.features.page;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigInteger;
import java.util.Base64;
import java.util.Map;
import linework.drawing.export.Export;
import linework.drawing.export.ExportException;
import linework.drawing.export.ExportJob;
import linework.drawing.export.Format;
import linework.drawing.export.Options;
import linework.drawing.scene.Frame;
import linework.drawing.scene.Scene;

/** A drawing as markup, which fills the width that it is given. */
public final class InlineDrawing {
  /** A page may hold hundreds of stills, and past this many strokes a PNG is the smaller. */
  private static final BigInteger MOST_STROKES = BigInteger.valueOf(2000);

  private InlineDrawing() {}

  /**
   * The still that {@code linework render} would write: as SVG, or as a PNG if it is large.
   *
   * @param label what the drawing shows, for those who cannot see it
   */
  public static Html still(Scene scene, Options options, String label) throws ExportException {
    ExportJob job = ExportJob.of(scene, options).onBackground();
    Html content =
        scene.shownIn(job.still()).compareTo(MOST_STROKES) <= 0
            ? new Html(new String(export(job, Format.SVG), UTF_8))
            : img(Format.PNG, export(job, Format.PNG));
    return framed(content, isMonochrome(job, job.still()), label);
  }

  static Html framed(Html content, boolean monochrome, String label) {
    return Html.fill(
        InlineDrawing.class,
        "drawing",
        Map.of("label", label, "monochrome", monochrome, "content", content));
  }

  static Html img(Format format, byte[] bytes) {
    String data = Base64.getEncoder().encodeToString(bytes);
    return new Html("<img alt=\"\" src=\"data:image/" + format.id() + ";base64," + data + "\">");
  }

  /** Black on white, which a dark page can show the other way round. */
  static boolean isMonochrome(ExportJob job, Frame strokes) {
    return job.options().background() == Options.WHITE
        && job.scene().colors(strokes.from(), strokes.to()).allMatch(rgb -> rgb == 0);
  }

  static byte[] export(ExportJob job, Format format) throws ExportException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try {
      Export.write(job.scene(), format, job.options(), out);
    } catch (IOException impossibleInMemory) {
      throw new UncheckedIOException(impossibleInMemory);
    }
    return out.toByteArray();
  }
}
