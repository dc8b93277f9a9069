package linework.drawing.export;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import linework.drawing.export.bitmap.BmpEncoder;
import linework.drawing.export.bitmap.PngEncoder;
import linework.drawing.export.gif.GifWriter;
import linework.drawing.export.vector.ObjWriter;
import linework.drawing.export.vector.SvgWriter;
import linework.drawing.scene.Stage;
import org.jspecify.annotations.Nullable;

/** The kinds of file that a drawing can become. To add a format, add a constant with its writer. */
public enum Format {
  SVG(SvgWriter::write),
  PNG(PngEncoder::write),
  BMP(BmpEncoder::write),
  GIF(GifWriter::write),
  TRACE(Trace::write),
  OBJ(ObjWriter::write),
  /** A page also holds the program and its text, so it is written where those are known. */
  HTML(null);

  interface Writer {
    void write(ExportJob job, OutputStream out) throws IOException;
  }

  @SuppressWarnings("ImmutableEnumChecker") // Each is a static method.
  final @Nullable Writer writer;

  Format(@Nullable Writer writer) {
    this.writer = writer;
  }

  /** The format with this id, in any case. */
  public static Optional<Format> withId(String id) {
    return Arrays.stream(values()).filter(format -> format.id().equalsIgnoreCase(id)).findFirst();
  }

  /** The format that a file's extension names. */
  public static Optional<Format> ofFile(String name) {
    int dot = name.lastIndexOf('.');
    return dot < 0 ? Optional.empty() : withId(name.substring(dot + 1));
  }

  /** The formats that programs on a stage can take. */
  public static List<Format> offeredBy(Stage stage) {
    return switch (stage.medium()) {
      case TEXT -> List.of(HTML);
      case SPACE -> List.of(values());
      case LINES, CURVES -> Arrays.stream(values()).filter(format -> format != OBJ).toList();
    };
  }

  /** Its name in commands, which is also its files' extension. */
  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Whether it shows strokes on a background. */
  public boolean isImage() {
    return this == SVG || holdsPixels();
  }

  /** Whether it holds all of an animation, and not one moment. */
  public boolean holdsEveryFrame() {
    return this == GIF || this == TRACE || this == HTML;
  }

  /** Whether its files are UTF-8 text. */
  public boolean isText() {
    return !holdsPixels();
  }

  /** Whether it holds pixels and not strokes, so that its size does not grow with them. */
  public boolean holdsPixels() {
    return this == PNG || this == BMP || this == GIF;
  }
}
