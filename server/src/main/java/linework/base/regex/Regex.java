package linework.base.regex;

import java.util.List;
import java.util.Optional;

/** A compiled pattern. It is immutable, and a {@link Search} puts it to use. */
public final class Regex {
  /** The most characters in a pattern. PCRE's own limit is on the compiled size, and is similar. */
  private static final int LONGEST = 30_000;

  /**
   * Braces such as {@code {,3}} or {@code {1, 3}}. They are plain text here and up to PCRE2 10.42,
   * but a count from 10.43 on.
   *
   * @param count the same as every version reads it, such as {@code {0,3}}
   */
  public record UnclearCount(String written, String count) {}

  final Finder finder;
  private final int groupCount;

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
    Groups groups = new PatternParser(pattern).parse();
    return new Regex(new Finder(groups), groups.count());
  }

  /** How many groups it has, besides the whole match. */
  public int groupCount() {
    return groupCount;
  }

  /** The unclear counts in a valid pattern. */
  public static List<UnclearCount> unclearCounts(String pattern) {
    PatternParser parser = new PatternParser(pattern);
    parser.parse();
    return parser.unclearCounts;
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
