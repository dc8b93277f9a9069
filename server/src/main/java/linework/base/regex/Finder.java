package linework.base.regex;

import java.util.Arrays;
import java.util.List;
import linework.base.regex.Term.Atomic;
import linework.base.regex.Term.Capture;
import linework.base.regex.Term.One;
import linework.base.regex.Term.Repeat;
import linework.base.regex.Term.Sequence;
import linework.base.source.Utf8;
import org.jspecify.annotations.Nullable;

/** Finds a pattern, by running the {@link Backtracker} at each offset where it could match. */
final class Finder {
  static final int MOST_REQUIRED = 16;

  /** A pattern tied to the start should not read through a longer text than this first. */
  private static final int LONGEST_SCAN = 5000;

  private static final int BYTES_PER_POLL = 4096;

  private final PatternCompiler code;
  private final Prefilter prefilter;
  private final boolean anchored;

  /** The anchor that the pattern starts with, if any. Testing it is cheaper than a whole try. */
  private final @Nullable Anchor leadingAnchor;

  /** The set of a leading {@code .*} or the like. After a failure, its whole run can be passed. */
  private final CharTest leadingRun;

  /** Sets that every match has a member of. Without a colon, {@code (\w+ ?)+:} fails at once. */
  private final CharTest[] required;

  Finder(Groups groups) {
    Term pattern = groups.body(0);
    this.code = new PatternCompiler(groups);
    this.prefilter = new Prefilter(pattern);
    Term head = head(pattern, groups);
    this.leadingAnchor = head instanceof Anchor anchor ? anchor : null;
    this.anchored = head == Anchor.TEXT_START;
    this.leadingRun =
        new CharTest(
            head instanceof Repeat run
                    && run.most() == Repeat.ENDLESS
                    && run.body() instanceof One one
                ? one.set()
                : CharSet.ALL.complement());
    this.required =
        required(pattern).stream()
            .distinct()
            // The prefilter and the first instruction look for the head's own set.
            .filter(set -> !(isOneSet(head) && required(head).contains(set)))
            .limit(MOST_REQUIRED)
            .map(CharTest::new)
            .toArray(CharTest[]::new);
  }

  /** Forgets what was learnt about the text before. */
  void startText(Search search) {
    Arrays.fill(search.requiredSeenAt, 0, required.length, search.start);
    search.backtracker.startText(code.charRepeats);
  }

  /** Finds the first match from where the search has got to. The registers then hold it. */
  boolean find(Search search) {
    Backtracker machine = search.backtracker;
    machine.reset(code.registers);
    int at = anchored ? search.from : prefilter.next(search.bytes, search.from, search.end);
    while (at <= search.end && hasRequired(search, at)) {
      if (mayStartAt(search, at) && machine.matches(code.first, code.labels, at)) {
        return true;
      }
      int tried = anchored ? search.end : leadingRun.after(search, at, Repeat.ENDLESS);
      at = prefilter.next(search.bytes, tried + 1, search.end);
    }
    return false;
  }

  private boolean mayStartAt(Search search, int at) {
    return (at == search.end || !Utf8.continues(search.bytes[at]))
        && (leadingAnchor == null || leadingAnchor.holds(search, at));
  }

  /** Each set is looked for again only once the offset where it was last seen has been passed. */
  private boolean hasRequired(Search search, int from) {
    if (anchored && search.end - from > LONGEST_SCAN) {
      return true;
    }
    for (int i = 0; i < required.length; i++) {
      int at = Math.max(from, search.requiredSeenAt[i]);
      while (at < search.end && !required[i].mayStartWith(search.bytes[at])) {
        search.poll();
        at =
            required[i].skipOthers(
                search.bytes, at, at + Math.min(search.end - at, BYTES_PER_POLL));
      }
      if (at == search.end) {
        return false;
      }
      search.requiredSeenAt[i] = at;
    }
    return true;
  }

  private static boolean isOneSet(Term term) {
    return (term instanceof Repeat repeat ? repeat.body() : term) instanceof One;
  }

  /** What the pattern starts with. A group that is referred to is not looked into. */
  private static Term head(Term term, Groups groups) {
    if (term instanceof Sequence sequence && !sequence.terms().isEmpty()) {
      return head(sequence.terms().get(0), groups);
    }
    return term instanceof Capture capture && !groups.areReferredTo()
        ? head(capture.body(), groups)
        : term;
  }

  private static List<CharSet> required(Term term) {
    if (term instanceof Sequence sequence) {
      return sequence.terms().stream().flatMap(part -> required(part).stream()).toList();
    } else if (term instanceof Capture capture) {
      return required(capture.body());
    } else if (term instanceof Atomic atomic) {
      return required(atomic.body());
    } else if (term instanceof Term.Look look && !look.behind() && !look.negated()) {
      return required(look.body());
    } else if (term instanceof Repeat repeat && repeat.least() > 0) {
      return required(repeat.body());
    }
    return term instanceof One one ? List.of(one.set()) : List.of();
  }
}
