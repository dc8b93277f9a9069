package linework.compiler.syntax.recovery;

/**
 * How unlikely each slip is. Recovery picks the repair with the least total, so only the numbers'
 * proportions matter: a forgotten closing bracket is 80, and a name too many 135.
 */
final class Cost {
  // A token that was left out.
  static final int MISSING_SEMICOLON_AT_LINE_END = 50;
  static final int MISSING_SEMICOLON_WITHIN_LINE = 95;

  /** In {@code x = a b;} a lost operator is likelier than a statement {@code b;}. */
  static final int MISSING_SEMICOLON_BEFORE_LONE_TOKEN = 115;

  static final int MISSING_CLOSER_OR_COLON = 80;
  static final int MISSING_COMMA = 85;
  static final int MISSING_OPENER = 90;

  /** A name that is in the text only once, but is two known words with a bracket between them. */
  static final int MISSING_OPENER_WITHIN_NAME = 85;

  static final int MISSING_POINT = 105;
  static final int MISSING_NAME = 95;
  static final int MISSING_LEADING_KEYWORD = 98;
  static final int MISSING_INNER_KEYWORD = 102;
  static final int MISSING_ASSIGNMENT = 100;
  static final int MISSING_OPERATOR = 110;
  static final int MISSING_PLUS_BESIDE_STRING = 105;

  /** In {@code x = a b}, a second {@code =} loses to any other operator. */
  static final int MISSING_ASSIGNMENT_WITHIN_EXPRESSION = MISSING_OPERATOR + 1;

  static final int MISSING_LITERAL = 130;

  // A token too many.
  static final int EXTRA_STRAY_CHARACTER = 20;
  static final int EXTRA_CLOSER = 88;
  static final int EXTRA_SIGN = 112;
  static final int EXTRA_NAME_OR_LITERAL = 135;
  static final int EXTRA_KEYWORD = 160;
  static final int DOUBLED_KEYWORD = 90;

  // One token in place of another. The first two come on top of the cost of the missing one.
  static final int WRONG_TOKEN = 100;
  static final int WRONG_PUNCTUATION = 50;

  static final int KEYWORD_AS_NAME = 115;

  // A brace that the indentation points to.
  static final int MISSING_BRACE_BY_INDENT = 55;
  static final int EXTRA_BRACE_BY_INDENT = 85;

  /** Of several such places, the first is the likeliest. */
  static final int EACH_EARLIER_SUSPECT = 3;

  /** On top of finishing an item of a list, the comma after it. */
  static final int COMMA_AFTER_ITEM = 40;

  /** The most that {@link #distance} adds. */
  static final int FAR_AWAY = 20;

  // What speaks against a repair, once it has been tried.
  static final int UNBALANCED_BRACE = 100;
  static final int SLIP_AT_ELSE_AS_WELL = 70;

  /** A line continues the statement above, though it is indented like a new one. */
  static final int SWALLOWED_LINE = 120;

  /** A block is called unclosed, although the text has as many closing as opening braces. */
  static final int CLOSING_A_CLOSED_BLOCK = 150;

  // What is odd in a statement, which decides between the places for a bracket or a separator.
  static final int ODD_NAME = 60;
  static final int WRONG_ARGUMENT_COUNT = 60;
  static final int POINTLESS_BRACKETS = 45;
  static final int NEEDLESS_BRACKETS = 21;
  static final int ASSIGNMENT_IN_BRACKETS = 25;
  static final int OPERATOR_BEFORE_LIST = 25;

  /** A closer too many is mostly the last of a row, as in {@code f(a))}. */
  static final int EXTRA_CLOSER_ALONE = 44;

  private Cost() {}

  /** For a repair so many tokens away from where the slip showed. */
  static int distance(int tokens) {
    return Math.min(tokens, FAR_AWAY);
  }

  /** For supplying the rest of a half-typed statement, which mostly stops at the end of a line. */
  static int unfinished(int tokens, boolean atLineEnd) {
    return atLineEnd ? 75 + 10 * tokens : 100 + 15 * tokens;
  }

  /**
   * For dropping tokens from the error on.
   *
   * @param twoSlips whether the line above must be finished as well
   */
  static int skipping(int tokens, boolean twoSlips) {
    return (twoSlips ? 320 : 150) + 15 * tokens;
  }

  /** For supplying the rest of a statement in place of tokens that were dropped. */
  static int finishingAfterSkip(int tokens) {
    return 10 * tokens;
  }

  /** For meeting another error so many tokens later. The sooner, the worse the repair. */
  static int failingAfter(int tokens) {
    return 150 + (int) (600 / Math.sqrt(tokens));
  }
}
