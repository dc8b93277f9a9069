package linework.regex;

import java.util.function.BooleanSupplier;
import org.joni.Region;
import org.jspecify.annotations.Nullable;

/**
 * Walks through the matches in a text. One thread uses it again and again, and closes it at last.
 * Offsets count bytes from the start of the array. Finding may throw {@link
 * SearchStoppedException}.
 */
public final class Search implements AutoCloseable {
  final Watchdog watchdog;

  byte[] bytes = {};
  int start;
  int end;
  boolean ascii;

  private Regex regex = Regex.NONE;
  private int matchStart;
  private int matchEnd;
  private @Nullable Region groups;

  /**
   * Prepares to search.
   *
   * @param cancelled asked from another thread while a search runs
   * @param mostBytes how much memory backtracking may take
   */
  public Search(BooleanSupplier cancelled, long mostBytes) {
    this.watchdog = new Watchdog(cancelled, mostBytes);
  }

  /**
   * Finds the first match in some valid UTF-8.
   *
   * @param ascii whether the text is known to be all ASCII, which is faster
   */
  public boolean first(Regex regex, byte[] bytes, int start, int end, boolean ascii) {
    this.regex = regex;
    this.bytes = bytes;
    this.start = start;
    this.end = end;
    this.ascii = ascii;
    return regex.finder.find(this, start, false);
  }

  /** Finds the match after the last. As in Perl it may be empty, but not twice in one place. */
  public boolean next() {
    return regex.finder.find(this, matchEnd, matchStart == matchEnd);
  }

  public int start() {
    return matchStart;
  }

  public int end() {
    return matchEnd;
  }

  /** Where a group's text starts. Group 0 is the match, and one that took no part is empty. */
  public int start(int group) {
    return group > 0 && groups != null && tookPart(groups, group)
        ? start + groups.getBeg(group)
        : matchStart;
  }

  public int end(int group) {
    if (group == 0) {
      return matchEnd;
    }
    return groups != null && tookPart(groups, group) ? start + groups.getEnd(group) : matchStart;
  }

  @Override
  public void close() {
    watchdog.close();
  }

  boolean found(int from, int to, @Nullable Region region) {
    matchStart = Math.min(from, to);
    matchEnd = to;
    groups = region;
    return true;
  }

  private boolean tookPart(Region groups, int group) {
    return group <= regex.groupCount
        && groups.getBeg(group) >= 0
        && groups.getBeg(group) <= groups.getEnd(group);
  }
}
