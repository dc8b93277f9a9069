package linework.base.regex;

import java.util.Objects;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Walks through the matches in a text. One thread uses it again and again. Offsets count bytes from
 * the start of the array. Finding may throw {@link SearchStoppedException}, or {@link
 * BadPatternException} for a recursion that cannot end.
 */
public final class Search {
  /** The last group whose text can be asked for. */
  static final int LAST_GROUP = 9;

  final Backtracker backtracker;

  byte[] bytes = {};
  int start;
  int end;

  /** Where the search for this match began. */
  int from;

  /** Where no match may end, because an empty one already has; or −1. */
  int refusedEnd;

  /** The start and the end of each group. Those of one that took no part are the text's start. */
  final int[] offsets = new int[2 * (LAST_GROUP + 1)];

  /** Where a member of each set that the pattern requires was last seen. */
  final int[] requiredSeenAt = new int[Finder.MOST_REQUIRED];

  private final BooleanSupplier cancelled;
  private @Nullable Finder finder;
  private int groupCount;
  private int polls;

  /**
   * Prepares to search.
   *
   * @param cancelled asked while a search runs
   * @param mostBytes how much memory backtracking may take
   */
  public Search(BooleanSupplier cancelled, long mostBytes) {
    this.cancelled = cancelled;
    this.backtracker = new Backtracker(this, mostBytes);
  }

  /** Finds the first match in some valid UTF-8. */
  public boolean first(Regex regex, byte[] bytes, int start, int end) {
    this.finder = regex.finder;
    this.groupCount = regex.groupCount;
    this.bytes = bytes;
    this.start = start;
    this.end = end;
    regex.finder.startText(this);
    return find(start, false);
  }

  /** Finds the match after the last. As in Perl it may be empty, but not twice in one place. */
  public boolean next() {
    return find(end(), start() == end() || end() == from);
  }

  public int start() {
    return offsets[0];
  }

  public int end() {
    return offsets[1];
  }

  /** Where the text of a group from 0 to 9 starts. One that took no part is empty. */
  public int start(int group) {
    return group <= groupCount ? offsets[2 * group] : start;
  }

  public int end(int group) {
    return group <= groupCount ? offsets[2 * group + 1] : start;
  }

  void poll() {
    if (++polls % 16 == 0 && cancelled.getAsBoolean()) {
      throw new SearchStoppedException();
    }
  }

  private boolean find(int from, boolean mustAdvance) {
    this.from = from;
    this.refusedEnd = mustAdvance ? from : -1;
    return Objects.requireNonNull(finder).find(this);
  }
}
