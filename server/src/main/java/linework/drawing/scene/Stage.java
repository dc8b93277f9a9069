package linework.drawing.scene;

import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What a language's programs draw on. Previews and exports ask this, and never which language it
 * is.
 *
 * @param home the part of the plane that the language itself shows, if it has one
 * @param framed whether exports show exactly the home, where otherwise they fit the drawing
 * @param axes whether a preview shows the axes at first
 * @param walker what moves over it, and so has a pose to show
 * @param pictureFiles where running a program writes its pictures, if it does
 * @param singlePrecision whether its coordinates are 32-bit floats, which need fewer digits
 * @param advice the sentences about it that need the language's own words
 */
public record Stage(
    Medium medium,
    @Nullable Box home,
    boolean framed,
    boolean axes,
    Walker walker,
    @Nullable PictureFiles pictureFiles,
    boolean singlePrecision,
    Map<Advice, String> advice) {
  private static final long USUAL_DURATION = 10_000;

  /** A stage with no home and nothing that walks. */
  public Stage(Medium medium, Map<Advice, String> advice) {
    this(medium, null, false, false, Walker.NONE, null, false, advice);
  }

  /** The same, for strokes that no program drew. */
  public Stage(Medium medium) {
    this(medium, Map.of());
  }

  /** The language's sentence on a topic, which must be something that the language can do. */
  public String says(Advice topic) {
    return Objects.requireNonNull(advice.get(topic), topic.name());
  }

  /** What exports show, or null where they fit the drawing. */
  public @Nullable Box frame() {
    return framed ? home : null;
  }

  /** For how many milliseconds an animation runs into a file, unless the user says. */
  public long defaultDuration() {
    return pictureFiles == null ? USUAL_DURATION : pictureFiles.longestAnimation();
  }

  public boolean savesPictures() {
    return pictureFiles != null;
  }

  /** What a learner may have to be told. A {@code %s} in the text stands for a gram's name. */
  public enum Advice {
    /** How to draw a line, or on a stage for text how to write. */
    HOW_TO_SHOW,
    HOW_TO_READ,
    HOW_TO_LOWER_PEN,
    ONLY_MOVES_WITHOUT_INK,
    NO_MOVES,
    MOVE_NEVER_REACHED,
    EMPTY_SHAPE,
    CLEARED_UNSEEN
  }

  /** What draws by moving about. */
  public enum Walker {
    NONE,
    FIREFLY,
    SPACE_FIREFLY,
    TURTLE
  }

  /**
   * The files that a program saves by itself.
   *
   * @param pixels the width and the height of each
   * @param stillFormat the file extension of a still, which is named after its picture
   * @param animationFormat that of an animation, which is named after the program
   * @param longestAnimation in milliseconds
   */
  public record PictureFiles(
      int pixels, String stillFormat, String animationFormat, long longestAnimation) {
    public String name(Picture picture, String program) {
      return picture.animated()
          ? program + "." + animationFormat
          : picture.name() + "." + stillFormat;
    }
  }

  /** The one kind of stroke that a program makes, or text for a program that makes none. */
  public enum Medium {
    LINES,
    SPACE,
    CURVES,
    TEXT
  }

  /** A rectangle in a program's own coordinates, where y grows upward. */
  public record Box(double left, double bottom, double right, double top) {
    public double width() {
      return right - left;
    }

    public double height() {
      return top - bottom;
    }
  }
}
