package linework.base.regex;

import java.util.List;

/** One part of a pattern, linked to all that follows it. */
abstract class Step {
  /** Which bytes a match from here can start with. It may also match at the end of the text. */
  final boolean[] starters;

  Step(boolean[] starters) {
    this.starters = starters;
  }

  /** Whether this and the rest of the pattern match at an offset. */
  abstract boolean matches(Search search, int at);

  /** The next offset that is worth trying, after a pattern that starts with this failed at one. */
  int nextStart(Search search, int failed) {
    return failed + 1;
  }

  /** A test that is far cheaper than {@link #matches}, and that rules out most offsets. */
  final boolean mayMatch(Search search, int at) {
    return at == search.end || starters[search.bytes[at] & 0xFF];
  }

  static boolean[] either(boolean[] some, boolean[] others) {
    boolean[] both = some.clone();
    for (int b = 0; b < both.length; b++) {
      both[b] |= others[b];
    }
    return both;
  }

  /** The end of the pattern. */
  static final class Done extends Step {
    Done() {
      super(CharSet.ALL.firstBytes());
    }

    @Override
    boolean matches(Search search, int at) {
      search.offsets[1] = at;
      return at != search.refusedEnd;
    }
  }

  /** One character. */
  static final class Single extends Step {
    private final CharSet set;
    private final Step next;

    Single(CharSet set, Step next) {
      super(set.firstBytes());
      this.set = set;
      this.next = next;
    }

    @Override
    boolean matches(Search search, int at) {
      if (at == search.end || !starters[search.bytes[at] & 0xFF]) {
        return false;
      }
      int after = search.bytes[at] >= 0 ? at + 1 : set.afterMember(search.bytes, at);
      return after > at && next.mayMatch(search, after) && next.matches(search, after);
    }
  }

  /** Where a group starts or ends. */
  static final class Mark extends Step {
    private final int slot;
    private final Step next;

    Mark(int slot, Step next) {
      super(next.starters);
      this.slot = slot;
      this.next = next;
    }

    @Override
    boolean matches(Search search, int at) {
      boolean matched = next.matches(search, at);
      if (matched) {
        search.offsets[slot] = at;
      }
      return matched;
    }

    @Override
    int nextStart(Search search, int failed) {
      return next.nextStart(search, failed);
    }
  }

  /** Alternatives, each of which is linked to the rest. */
  static final class Fork extends Step {
    private final Step[] branches;

    Fork(List<Step> branches) {
      super(startersOf(branches));
      this.branches = branches.toArray(new Step[0]);
    }

    private static boolean[] startersOf(List<Step> branches) {
      boolean[] all = new boolean[256];
      for (Step branch : branches) {
        all = either(all, branch.starters);
      }
      return all;
    }

    @Override
    boolean matches(Search search, int at) {
      search.poll();
      for (Step branch : branches) {
        if (branch.mayMatch(search, at) && branch.matches(search, at)) {
          return true;
        }
      }
      return false;
    }
  }

  /** An anchor, such as {@code ^} or {@code \b}. */
  static final class Assertion extends Step {
    private final Anchor anchor;
    private final Step next;

    Assertion(Anchor anchor, Step next) {
      super(next.starters);
      this.anchor = anchor;
      this.next = next;
    }

    @Override
    boolean matches(Search search, int at) {
      return anchor.holds(search, at) && next.matches(search, at);
    }

    @Override
    int nextStart(Search search, int failed) {
      return anchor == Anchor.TEXT_START ? search.end + 1 : failed + 1;
    }
  }
}
