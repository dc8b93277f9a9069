package linework.base.source;

/**
 * What must hold of the fixed program for an {@link Edit} to keep what its author meant. Only the
 * checked result can tell, so an edit states it, and whoever tries the edit looks.
 */
public enum Proviso {
  NONE,
  /**
   * Nothing: the edit only mends how code is written, so any other fault in that code was there
   * before.
   */
  ONLY_SYNTAX,
  /** The new text is one expression: {@code a = a * b} must not run on into {@code - c}. */
  ONE_VALUE,
  /**
   * The new text is a whole statement, since {@code n = n + 1} has another value than {@code n++}.
   */
  STATEMENT,
  /** What the new text declares is not declared already. */
  NEW_NAME,
  /** The new text is an operator, and it does not matter whether its right side runs. */
  HARMLESS_RIGHT_SIDE,
  /** The new text is a comment, and not a row of the names that the program uses. */
  PROSE,
  /** The variable after the edit loses nothing by being global. */
  MAY_BE_GLOBAL
}
