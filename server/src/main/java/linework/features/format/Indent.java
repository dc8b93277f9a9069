package linework.features.format;

/**
 * One step of indentation.
 *
 * @param size its columns, which are also those of a tab
 */
public record Indent(int size, boolean tabs) {
  public static final Indent USUAL = new Indent(4, /* tabs= */ false);

  private static final int WIDEST = 16;

  /** What an editor asks for, or the usual where its size makes no sense. */
  public static Indent of(int size, boolean tabs) {
    return size < 1 || size > WIDEST ? USUAL : new Indent(size, tabs);
  }

  /** White space that is so many columns wide. */
  String write(int columns) {
    return tabs ? "\t".repeat(columns / size) + " ".repeat(columns % size) : " ".repeat(columns);
  }

  /** The column where text ends that starts a line. */
  int measure(CharSequence text) {
    int column = 0;
    for (int i = 0; i < text.length(); i++) {
      column += text.charAt(i) == '\t' ? size - column % size : 1;
    }
    return column;
  }
}
