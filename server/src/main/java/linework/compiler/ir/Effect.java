package linework.compiler.ir;

/** Something that code may do, besides computing values and changing variables. */
public enum Effect {
  NONE,
  /**
   * Stops with a run-time error. Running out of memory does not count, as it may happen anywhere.
   */
  MAY_FAIL,
  /** Asks about the pen or the input. */
  READS_STATE,
  /**
   * Changes what later code finds: the firefly, the pen, the canvas, the streams or {@code random}.
   */
  CHANGES_STATE,
  DRAWS,
  WRITES_TEXT,
  PAUSES,
  /** Ends the program. */
  EXITS,
  /** Reaches a call that leads back to itself, and so may overflow the stack. */
  RECURSES,
  /** Leaves the function that it is in. Only a statement can. */
  RETURNS;

  /** Whether it is a reason to run code whose value is not wanted. Failing or asking is none. */
  public boolean leavesATrace() {
    return switch (this) {
      case CHANGES_STATE, DRAWS, WRITES_TEXT, PAUSES, EXITS, RETURNS -> true;
      case NONE, MAY_FAIL, READS_STATE, RECURSES -> false;
    };
  }
}
