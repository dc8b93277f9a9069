package linework.scene;

import org.jspecify.annotations.Nullable;

/**
 * What a language's programs draw on. Previews and exports ask this, and never which language it
 * is.
 *
 * @param home the part of the plane that the language itself shows, if it has one
 * @param framed whether exports show exactly the home, where otherwise they fit the drawing
 * @param axes whether a preview shows the axes at first
 * @param savesPictures whether running a program writes each of its pictures to a file
 * @param singlePrecision whether its coordinates are 32-bit floats, which need fewer digits
 */
public record Stage(
    Medium medium,
    @Nullable Box home,
    boolean framed,
    boolean axes,
    boolean savesPictures,
    boolean singlePrecision) {
  public Stage(
      Medium medium, @Nullable Box home, boolean framed, boolean axes, boolean savesPictures) {
    this(medium, home, framed, axes, savesPictures, false);
  }

  /** What exports show, or null where they fit the drawing. */
  public @Nullable Box frame() {
    return framed ? home : null;
  }

  /**
   * For how many milliseconds an animation runs into a file, unless the user says. Where programs
   * save pictures of their own, animations end by themselves, and rarely need cutting.
   */
  public long defaultDuration() {
    return savesPictures ? 600_000 : 10_000;
  }

  public Stage inSinglePrecision() {
    return new Stage(medium, home, framed, axes, savesPictures, true);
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
