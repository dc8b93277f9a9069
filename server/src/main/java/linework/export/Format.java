package linework.export;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import linework.scene.Stage;

/** The kinds of file that a drawing can become. */
public enum Format {
  SVG,
  PNG,
  BMP,
  GIF,
  TRACE,
  OBJ;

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
      case LINES, CURVES -> List.of(SVG, PNG, BMP, GIF, TRACE);
    };
  }

  /** Its name in commands, which is also its files' extension. */
  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Whether its files are UTF-8 text. */
  public boolean isText() {
    return this == SVG || this == TRACE || this == OBJ;
  }
}
