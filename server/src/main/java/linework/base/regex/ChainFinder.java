package linework.base.regex;

import java.util.ArrayList;
import java.util.List;
import linework.base.regex.Term.Capture;
import linework.base.regex.Term.Choice;
import linework.base.regex.Term.One;
import linework.base.regex.Term.Repeat;
import linework.base.regex.Term.Sequence;
import org.jspecify.annotations.Nullable;

/**
 * Finds everyday patterns, in which only single characters repeat, several times faster than the
 * {@link Backtracker}. Such a pattern becomes a chain of {@link Step}s that call one another, so
 * its stack is as deep as the pattern is long, whatever the text.
 */
final class ChainFinder implements Finder {
  private static final int MOST_STEPS = 200;

  private final Step chain;
  private final Prefilter prefilter;

  private ChainFinder(Step chain, Prefilter prefilter) {
    this.chain = chain;
    this.prefilter = prefilter;
  }

  /** Null for a pattern that is not of that kind. */
  static @Nullable Finder of(Term pattern) {
    Step chain = new Linker().link(pattern, new Step.Done());
    return chain == null ? null : new ChainFinder(chain, new Prefilter(pattern));
  }

  @Override
  public boolean find(Search search) {
    // The first offset is tried unfiltered, so that a pattern tied to the start reads no further.
    for (int at = search.from;
        at <= search.end;
        at = prefilter.next(search.bytes, chain.nextStart(search, at), search.end)) {
      if (chain.mayMatch(search, at) && chain.matches(search, at)) {
        search.offsets[0] = at;
        return true;
      }
      search.poll();
    }
    return false;
  }

  /** Builds a chain from its end, as each step must know what follows it. */
  private static final class Linker {
    private int steps;

    @Nullable Step link(Term term, @Nullable Step next) {
      if (next == null || ++steps > MOST_STEPS) {
        return null;
      }
      if (term instanceof One one) {
        return new Step.Single(one.set(), next);
      }
      if (term instanceof Sequence sequence) {
        Step first = next;
        for (int i = sequence.terms().size() - 1; i >= 0; i--) {
          first = link(sequence.terms().get(i), first);
        }
        return first;
      }
      if (term instanceof Choice choice) {
        return fork(choice.alternatives(), next);
      }
      if (term instanceof Capture capture) {
        return capture(capture, next);
      }
      if (term instanceof Repeat repeat) {
        return repeat(repeat, next);
      }
      return term instanceof Anchor anchor ? new Step.Assertion(anchor, next) : null;
    }

    private @Nullable Step capture(Capture capture, Step next) {
      if (capture.number() > Search.LAST_GROUP) {
        return link(capture.body(), next);
      }
      Step body = link(capture.body(), new Step.Mark(2 * capture.number() + 1, next));
      return body == null ? null : new Step.Mark(2 * capture.number(), body);
    }

    private @Nullable Step repeat(Repeat repeat, Step next) {
      if (repeat.body() instanceof One one) {
        return new RepeatStep(one.set(), repeat, next);
      }
      if (repeat.least() > 0 || repeat.most() != 1) {
        return null;
      }
      Term nothing = new Sequence(List.of());
      return fork(
          repeat.lazy() ? List.of(nothing, repeat.body()) : List.of(repeat.body(), nothing), next);
    }

    private @Nullable Step fork(List<Term> alternatives, Step next) {
      List<Step> branches = new ArrayList<>();
      for (Term alternative : alternatives) {
        Step branch = link(alternative, next);
        if (branch == null) {
          return null;
        }
        branches.add(branch);
      }
      return new Step.Fork(branches);
    }
  }
}
