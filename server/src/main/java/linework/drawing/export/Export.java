package linework.drawing.export;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import linework.base.files.AtomicFile;
import linework.drawing.export.plot.PlotWriter;
import linework.drawing.scene.Picture;
import linework.drawing.scene.Scene;
import linework.drawing.scene.Stage;
import org.jspecify.annotations.Nullable;

/** Writes a scene in any format but a page. */
public final class Export {
  private Export() {}

  /** Writes to a stream, and leaves it open. For a plot on paper, it gives the cost. */
  public static @Nullable PlotCost write(
      Scene scene, Format format, Options options, OutputStream out)
      throws IOException, ExportException {
    check(scene.stage(), format, options);
    Picture picture = chosen(scene.pictures(), options);
    Paper paper = options.paper();
    // A plot keeps its pens apart by the program's own colours.
    boolean painted = format.isImage() && paper == null;
    ExportJob job =
        new ExportJob(
            painted ? scene.recolored(Colors.shownOn(options.background())) : scene,
            picture,
            options);
    PlotCost cost = null;
    try {
      if (paper == null) {
        Objects.requireNonNull(format.writer, "a page needs more than a scene").write(job, out);
      } else {
        cost = PlotWriter.write(job, paper, out);
      }
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
    options.progress().reached(1);
    return cost;
  }

  /** Writes a file. On any failure, an older file of that name stays whole. */
  public static void save(Scene scene, Format format, Options options, Path file)
      throws IOException, ExportException {
    try (AtomicFile draft = AtomicFile.of(file)) {
      write(scene, format, options, draft.output());
      draft.publish();
    }
    Picture picture = chosen(scene.pictures(), options);
    if (picture.from() == picture.to()) {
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

  private static Picture chosen(List<Picture> pictures, Options options) throws ExportException {
    int index = options.picture() == null ? pictures.size() - 1 : options.picture();
    if (index < 0 || index >= pictures.size()) {
      throw new ExportException("there is no such picture: the program makes " + pictures.size());
    }
    return pictures.get(index);
  }
}
