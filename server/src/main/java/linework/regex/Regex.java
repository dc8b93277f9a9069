package linework.regex;

import java.util.Optional;

/** A compiled pattern. It is immutable, and a {@link Search} puts it to use. */
public final class Regex {
  /** The most characters in a pattern. PCRE's own limit is on the compiled size, and is similar. */
  private static final int LONGEST = 30_000;

  /** Matches nothing. */
  static final Regex NONE = new Regex((search, from, mustAdvance) -> false, 0);

  final Finder finder;
  final int groupCount;

  private Regex(Finder finder, int groupCount) {
    this.finder = finder;
    this.groupCount = groupCount;
  }

  /**
   * Compiles a pattern.
   *
   * @throws BadPatternException if it is not valid
   */
  public static Regex compile(String pattern) {
    if (pattern.length() > LONGEST) {
      throw new BadPatternException("it is longer than " + LONGEST + " characters");
    }
    Groups groups = PatternParser.parse(pattern);
    Finder chain = ChainFinder.of(groups.body(0));
    return new Regex(
        chain != null ? chain : new JoniFinder(JoniWriter.write(groups)), groups.count());
  }

  /** What is wrong with a pattern, as a fragment such as "a `(` is never closed". */
  public static Optional<String> problem(String pattern) {
    try {
      compile(pattern);
      return Optional.empty();
    } catch (BadPatternException bad) {
      return Optional.of(String.valueOf(bad.getMessage()));
    }
  }
}
