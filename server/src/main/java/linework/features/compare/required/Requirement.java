package linework.features.compare.required;

import java.util.Locale;

/** An entry of an exercise's {@code require}. */
public enum Requirement {
  LOOP,
  FUNCTION,
  RECURSION,
  /** Each frame of an animation lasts as long as the target's. */
  TIMING;

  /** Its name in an exercise file. */
  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }
}
