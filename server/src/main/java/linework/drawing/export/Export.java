package linework.drawing.export;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import linework.base.files.AtomicFile;
import linework.drawing.export.bitmap.BmpEncoder;
import linework.drawing.export.bitmap.PngEncoder;
import linework.drawing.export.gif.GifWriter;
import linework.drawing.export.plot.PlotWriter;
import linework.drawing.export.vector.ObjWriter;
import linework.drawing.export.vector.SvgWriter;
import linework.drawing.scene.Scene;
import linework.drawing.scene.Stage;
import org.jspecify.annotations.Nullable;

/** Writes a scene in any format but a page. */
public final class Export {
  private Export() {}

  /**
   * Writes to a stream, and leaves the stream open. Gives the cost of a plot, and otherwise null.
   */
  public static @Nullable PlotCost write(
      Scene scene, Format format, Options options, OutputStream out)
      throws IOException, ExportException {
    check(scene.stage(), format, options);
    ExportJob job = ExportJob.of(scene, options);
    Paper paper = options.paper();
    PlotCost cost = null;
    try {
      if (paper == null) {
        write(format.isImage() ? job.onBackground() : job, format, out);
      } else {
        // A plot keeps its pens apart by the program's own colours.
        cost = PlotWriter.write(job, paper, out);
      }
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
    options.progress().reached(1);
    return cost;
  }

  private static void write(ExportJob job, Format format, OutputStream out) throws IOException {
    switch (format) {
      case SVG -> SvgWriter.write(job, out);
      case PNG -> PngEncoder.write(job, out);
      case BMP -> BmpEncoder.write(job, out);
      case GIF -> GifWriter.write(job, out);
      case TRACE -> Trace.write(job, out);
      case OBJ -> ObjWriter.write(job, out);
      case HTML -> throw new IllegalArgumentException("a page also needs the program and its text");
    }
  }

  /** Writes a file. On any failure, an older file of that name stays whole. */
  public static void save(Scene scene, Format format, Options options, Path file)
      throws IOException, ExportException {
    try (AtomicFile draft = AtomicFile.of(file)) {
      write(scene, format, options, draft.output());
      draft.publish();
    }
    if (ExportJob.of(scene, options).whole().isEmpty()) {
      options.progress().note("the picture has no strokes, so " + file.getFileName() + " is blank");
    }
  }

  /** Refuses a format or options that cannot work on this stage, before the program is run. */
  public static void check(Stage stage, Format format, Options options) throws ExportException {
    if (stage.medium() == Stage.Medium.TEXT && format != Format.HTML) {
      throw new ExportException("this program writes text, so it has no drawing to export");
    }
    if (!Format.offeredBy(stage).contains(format)) {
      throw new ExportException(
          format.id() + " is for drawings in space, and this one is flat; try svg");
    }
    if (format == Format.BMP && options.isTransparent()) {
      throw new ExportException(
          "a " + format.id() + " cannot be transparent; try png, or choose a background colour");
    }
    if (options.paper() != null && format != Format.SVG) {
      throw new ExportException("only an svg can be laid out on paper");
    }
    options.check();
  }
}
