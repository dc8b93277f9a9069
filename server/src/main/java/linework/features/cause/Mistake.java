package linework.features.cause;

/** What is wrong with a program that a {@link Change} would mend. */
enum Mistake {
  /** What a warning says, and its fix mends. */
  WARNED,
  NUMBER_TOO_LARGE,
  NUMBER_TOO_SMALL,
  /** A number, where a variable is needed. */
  FIXED_NUMBER,
  SIGN,
  OPERATOR,
  /** A keyword, a type, or a word that a built-in knows, such as a direction. */
  WORD,
  NAME,
  STRING,
  PATTERN,
  /** A call or a variable, where another value is needed. */
  OTHER_VALUE,
  /** A text lacks a space, a line end or a sign after a value. */
  MISSING_SEPARATOR,
  /** The two sides of an operator, or two items of a list, are in each other's place. */
  SWAPPED,
  /** A value needs something more, such as {@code + 1}. */
  INCOMPLETE_VALUE,
  /** A store replaces a value that it should add to. */
  OLD_VALUE_LOST,
  /** The name of a variable stands in quotes. */
  QUOTED_NAME,
  SURPLUS_OPERATION,
  OPPOSITE_CONDITION,
  BRACKETS,
  /** A declaration, where a variable that exists should get a value. */
  DECLARED_AGAIN,
  TOO_EARLY,
  TOO_LATE,
  BELONGS_INSIDE,
  BELONGS_OUTSIDE,
  SURPLUS_STATEMENT,
  MISSING_STATEMENT,
  /** A loop leaves a variable as it is. */
  MISSING_STEP,
  SURPLUS_SYMBOL,
  MISSING_SYMBOL,
  MISSING_RULE,
  /** A symbol needs a rule that replaces it. */
  MISSING_REWRITE,
  /** Two symbols have each other's places throughout a rule. */
  EXCHANGED_SYMBOLS
}
