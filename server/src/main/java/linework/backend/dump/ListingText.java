package linework.backend.dump;

/**
 * Indented text, in which each line stays one line and holds nothing that a terminal would obey.
 */
final class ListingText {
  /** Deeper lines are indented no further, or a long sum would fill a screen with spaces. */
  private static final int DEEPEST = 60;

  private final StringBuilder text = new StringBuilder();

  ListingText start(int depth) {
    return add("  ".repeat(Math.min(depth, DEEPEST)));
  }

  ListingText add(String words) {
    for (int i = 0; i < words.length(); i++) {
      char c = words.charAt(i);
      switch (c) {
        case '\n' -> text.append("\\n");
        case '\r' -> text.append("\\r");
        case '\t' -> text.append("\\t");
        default -> {
          if (Character.isISOControl(c)) {
            text.append(c < 16 ? "\\x0" : "\\x").append(Integer.toHexString(c));
          } else {
            text.append(c);
          }
        }
      }
    }
    return this;
  }

  /** Adds the words, and spaces up to a column's width. */
  ListingText column(String words, int width) {
    return add(words).add(" ".repeat(Math.max(1, width - words.length())));
  }

  void end() {
    text.append('\n');
  }

  @Override
  public String toString() {
    return text.toString();
  }
}
