package linework.base.regex;

import linework.base.regex.Term.Repeat;

/** The step for a repeated character, such as {@code \w+}. It backtracks in a loop. */
final class RepeatStep extends Step {
  private final CharSet set;
  private final boolean[] members;
  private final int least;
  private final int most;
  private final boolean lazy;
  private final Step next;

  /** False where the rest cannot start with a member, so that no shorter run is worth trying. */
  private final boolean givesBack;

  RepeatStep(CharSet set, Repeat repeat, Step next) {
    super(repeat.least() == 0 ? either(set.firstBytes(), next.starters) : set.firstBytes());
    this.set = set;
    this.members = set.firstBytes();
    this.least = repeat.least();
    this.most = repeat.most();
    this.lazy = repeat.lazy();
    this.next = next;
    boolean overlaps = false;
    for (int b = 0; b < members.length; b++) {
      overlaps |= members[b] && next.starters[b];
    }
    this.givesBack = overlaps;
  }

  @Override
  boolean matches(Search search, int from) {
    int at = from;
    for (int count = 0; count < least; count++) {
      int after = set.after(members, search, at);
      if (after == at) {
        return false;
      }
      at = after;
    }
    return lazy ? fewest(search, at) : longest(search, at);
  }

  private boolean fewest(Search search, int from) {
    int at = from;
    for (int count = least; !(next.mayMatch(search, at) && next.matches(search, at)); count++) {
      search.poll();
      int after = set.after(members, search, at);
      if (after == at || count == most) {
        return false;
      }
      at = after;
    }
    return true;
  }

  private boolean longest(Search search, int from) {
    int at = set.after(members, search, from, most - least);
    // Within a character there is only a byte that starts nothing.
    for (int shortest = givesBack ? from : at; at >= shortest; at--) {
      if (next.mayMatch(search, at)) {
        if (next.matches(search, at)) {
          return true;
        }
        search.poll();
      }
    }
    return false;
  }

  /** From further inside an endless run, the rest would be tried at the same offsets again. */
  @Override
  int nextStart(Search search, int failed) {
    return (most == Repeat.ENDLESS ? set.after(members, search, failed, most) : failed) + 1;
  }
}
