package linework.features.compare;

import java.util.Locale;

/** A kind of difference from the target that an exercise lets pass. */
public enum Allowance {
  MOVED,
  TURNED,
  MIRRORED,
  RESIZED,
  COLORS,
  TRAILING_SPACE;

  /** Its name in an exercise file. */
  public String id() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
