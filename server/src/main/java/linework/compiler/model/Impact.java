package linework.compiler.model;

/** How much it matters whether and when some code runs. Each level includes those before it. */
public enum Impact {
  NONE,
  READS_VARIABLES,
  /** It draws, writes, reads input or may fail. */
  ACTS,
  /** It may change a variable, or it has an error and so may do anything. */
  WRITES_VARIABLES;

  /** Whether the program would do the same if the code were skipped, or run twice. */
  public boolean isHarmless() {
    return compareTo(READS_VARIABLES) <= 0;
  }
}
