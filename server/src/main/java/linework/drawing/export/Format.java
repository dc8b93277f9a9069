package linework.drawing.export;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import linework.drawing.export.bitmap.BitmapWriter;
import linework.drawing.export.gif.GifWriter;
import linework.drawing.export.vector.ObjWriter;
import linework.drawing.export.vector.SvgWriter;
import linework.drawing.scene.Stage;

/** The kinds of file that a drawing can become. To add a format, add a constant with its writer. */
public enum Format {
  SVG(SvgWriter::write, Trait.IMAGE, Trait.TEXT),
  PNG(BitmapWriter::writePng, Trait.IMAGE, Trait.PIXELS),
  BMP(BitmapWriter::writeBmp, Trait.IMAGE, Trait.PIXELS, Trait.OPAQUE),
  GIF(GifWriter::write, Trait.IMAGE, Trait.PIXELS),
  TRACE(Trace::write, Trait.TEXT),
  OBJ(ObjWriter::write, Trait.TEXT, Trait.SPACE_ONLY);

  enum Trait {
    /** It shows strokes on a background. */
    IMAGE,
    /** It holds pixels and not strokes, so its size does not grow with them. */
    PIXELS,
    /** Its background cannot be transparent. */
    OPAQUE,
    /** Its files are UTF-8 text. */
    TEXT,
    /** It cannot hold a flat drawing. */
    SPACE_ONLY
  }

  interface Writer {
    void write(ExportJob job, OutputStream out) throws IOException;
  }

  @SuppressWarnings("ImmutableEnumChecker") // Each is a static method.
  final Writer writer;

  @SuppressWarnings("ImmutableEnumChecker") // List.of cannot be changed.
  private final List<Trait> traits;

  Format(Writer writer, Trait... traits) {
    this.writer = writer;
    this.traits = List.of(traits);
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

  /** The formats that drawings on a stage can take. */
  public static List<Format> offeredBy(Stage stage) {
    return switch (stage.medium()) {
      case TEXT -> List.of();
      case SPACE -> List.of(values());
      case LINES, CURVES ->
          Arrays.stream(values()).filter(format -> !format.is(Trait.SPACE_ONLY)).toList();
    };
  }

  /** Its name in commands, which is also its files' extension. */
  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }

  public boolean isImage() {
    return is(Trait.IMAGE);
  }

  public boolean isText() {
    return is(Trait.TEXT);
  }

  public boolean holdsPixels() {
    return is(Trait.PIXELS);
  }

  boolean is(Trait trait) {
    return traits.contains(trait);
  }
}
