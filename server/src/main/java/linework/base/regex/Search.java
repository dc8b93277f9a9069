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
  static final int POLLS_PER_ASK = 16;

  final Backtracker backtracker;

  byte[] bytes = {};
  int start;
  int end;

  /** Where the search for this match began. */
  int from;

  /** Where no match may end, because an empty one already has; or −1. */
  int refusedEnd;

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
    this.groupCount = regex.groupCount();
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

  /** Where the text that is being searched starts. */
  public int textStart() {
    return start;
  }

  public int start() {
    return start(0);
  }

  public int end() {
    return end(0);
  }

  /** Where a group's text starts. In {@code (?=a\K)} that would otherwise come after its end. */
  public int start(int group) {
    return tookPart(group)
        ? Math.min(backtracker.registers[PatternCompiler.start(group)], end(group))
        : start;
  }

  /** A group that took no part is empty. */
  public int end(int group) {
    return tookPart(group) ? backtracker.registers[PatternCompiler.end(group)] : start;
  }

  public boolean tookPart(int group) {
    return group <= groupCount
        && backtracker.registers[PatternCompiler.end(group)] != Backtracker.UNSET;
  }

  void poll() {
    if (++polls % POLLS_PER_ASK == 0 && cancelled.getAsBoolean()) {
      throw new SearchStoppedException();
    }
  }

  private boolean find(int from, boolean mustAdvance) {
    this.from = from;
    this.refusedEnd = mustAdvance ? from : -1;
    return Objects.requireNonNull(finder).find(this);
  }
}
