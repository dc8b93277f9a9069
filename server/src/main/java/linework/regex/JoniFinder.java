package linework.regex;

import java.nio.charset.StandardCharsets;
import org.jcodings.exception.JCodingsException;
import org.jcodings.specific.UTF8Encoding;
import org.joni.Matcher;
import org.joni.Option;
import org.joni.Region;
import org.joni.Syntax;
import org.joni.WarnCallback;
import org.joni.exception.JOniException;
import org.jspecify.annotations.Nullable;

/** Finds any pattern, by backtracking. Joni keeps its stack on the heap, so long texts are safe. */
final class JoniFinder implements Finder {
  private final String pattern;
  private final org.joni.Regex regex;

  /** The same, but never ending where the search began. Few patterns come to need it. */
  private volatile org.joni.@Nullable Regex advancing;

  JoniFinder(String pattern) {
    this.pattern = pattern;
    this.regex = compile(pattern);
  }

  @Override
  public boolean find(Search search, int from, boolean mustAdvance) {
    Matcher matcher =
        (mustAdvance ? advancing() : regex).matcher(search.bytes, search.start, search.end);
    int found =
        search.watchdog.search(
            matcher, from, search.end, search.ascii ? Option.CR_7_BIT : Option.NONE);
    if (found < 0) {
      return false;
    }
    // Joni counts from the start of the subject.
    search.offsets[0] = search.start + Math.min(matcher.getBegin(), matcher.getEnd());
    search.offsets[1] = search.start + matcher.getEnd();
    Region groups = matcher.getRegion();
    for (int group = 1;
        groups != null && group < groups.getNumRegs() && group <= Search.LAST_GROUP;
        group++) {
      if (groups.getBeg(group) >= 0 && groups.getBeg(group) <= groups.getEnd(group)) {
        search.offsets[2 * group] = search.start + groups.getBeg(group);
        search.offsets[2 * group + 1] = search.start + groups.getEnd(group);
      }
    }
    return true;
  }

  private org.joni.Regex advancing() {
    org.joni.Regex known = advancing;
    if (known == null) {
      known = compile(pattern + "(?!\\G)");
      advancing = known;
    }
    return known;
  }

  private static org.joni.Regex compile(String pattern) {
    byte[] bytes = pattern.getBytes(StandardCharsets.UTF_8);
    try {
      return new org.joni.Regex(
          bytes,
          0,
          bytes.length,
          Option.NONE,
          UTF8Encoding.INSTANCE,
          Syntax.RUBY,
          WarnCallback.NONE);
    } catch (JOniException | JCodingsException refused) {
      throw new BadPatternException(explain(String.valueOf(refused.getMessage())));
    }
  }

  private static String explain(String complaint) {
    if (complaint.contains("look-behind")) {
      return "a look-behind must match a fixed number of characters, and can hold no back-reference, and a look-ahead only at its end";
    }
    if (complaint.contains("recursion")) {
      return "a group calls itself with no way to stop";
    }
    return "it is too complex (" + complaint + ")";
  }
}
