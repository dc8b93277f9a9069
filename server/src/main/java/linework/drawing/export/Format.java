package linework.drawing.export;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import linework.drawing.scene.Stage;

/** The kinds of file that a drawing can become. */
public enum Format {
  SVG,
  PNG,
  BMP,
  GIF,
  TRACE,
  OBJ,
  HTML;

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

  /** The format's name in commands, which is also the extension of its files. */
  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Whether the format shows strokes on a background. */
  public boolean isImage() {
    return this == SVG || holdsPixels();
  }

  /** Whether a file holds all of an animation, and not one moment. */
  public boolean holdsEveryFrame() {
    return this == GIF || this == TRACE || this == HTML;
  }

  /** Whether a file is UTF-8 text. */
  public boolean isText() {
    return !holdsPixels();
  }

  /** Whether a file holds pixels, so that more strokes do not make it larger. */
  public boolean holdsPixels() {
    return this == PNG || this == BMP || this == GIF;
  }
}
