package linework.backend.runtime;

import java.util.Locale;
import linework.drawing.lsystem.ExpansionSize;

/** Something of which a run may use only so much, with how much it gets unless told otherwise. */
public enum Limit {
  /** Strokes on the canvas at once, and strokes drawn while no time passes. */
  STROKES(ExpansionSize.DEFAULT_LINE_LIMIT, 5_000_000),
  /** Calls that have begun and not yet ended. */
  CALLS(100_000, 20_000),
  /** Pictures, clears and empty pauses while no time passes, and the frames of a `grow`. */
  FRAMES(100_000, 10_000),
  /** The bytes of one string or map. */
  MEMORY(512L << 20, 32L << 20),
  /** The bytes written, to standard output and files together, while no time passes. */
  OUTPUT(Long.MAX_VALUE, 1L << 20);

  final long onCommandLine;
  final long inPreview;

  Limit(long onCommandLine, long inPreview) {
    this.onCommandLine = onCommandLine;
    this.inPreview = inPreview;
  }

  /** The command line's option that sets it, such as {@code --max-strokes}. */
  public String option() {
    return "--max-" + name().toLowerCase(Locale.ROOT);
  }
}
