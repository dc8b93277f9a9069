package linework.features.page;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigInteger;
import java.util.Base64;
import java.util.Map;
import java.util.Objects;
import linework.drawing.export.Colors;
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
   * @param label what it shows, for those who cannot see it
   */
  public static Html still(Scene scene, Options options, String label) throws ExportException {
    ExportJob job = jobFor(scene, options);
    Html content =
        scene.shownIn(job.still()).compareTo(MOST_STROKES) <= 0
            ? new Html(new String(export(job, Format.SVG), UTF_8))
            : img(Format.PNG, export(job, Format.PNG));
    return framed(content, isMonochrome(job, job.still()), label);
  }

  /** A PNG, GIF or BMP that is already written, shown like any other drawing. */
  public static Html image(Format format, byte[] bytes, String label) {
    return framed(img(format, bytes), /* monochrome= */ false, label);
  }

  /** The picture that the options choose, in the colours that show on their background. */
  static ExportJob jobFor(Scene scene, Options options) {
    int index = Objects.requireNonNullElse(options.picture(), scene.pictures().size() - 1);
    Scene shown = scene.recolored(Colors.shownOn(options.background()));
    return new ExportJob(shown, scene.pictures().get(index), options);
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
