package linework.base.regex;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import linework.base.regex.Term.Atomic;
import linework.base.regex.Term.BackReference;
import linework.base.regex.Term.Call;
import linework.base.regex.Term.Capture;
import linework.base.regex.Term.Choice;
import linework.base.regex.Term.IfGroup;
import linework.base.regex.Term.IfLook;
import linework.base.regex.Term.Look;
import linework.base.regex.Term.One;
import linework.base.regex.Term.Repeat;
import linework.base.regex.Term.Sequence;

/** Works out how many characters a look-behind must go back. */
final class LookBehinds {
  private static final int UNKNOWN = -1;

  private final Groups groups;
  private final Map<Integer, Integer> groupLengths = new HashMap<>();

  LookBehinds(Groups groups) {
    this.groups = groups;
  }

  /**
   * The alternatives, which may differ in length, as in {@code (?<=a|bc)} or {@code
   * (?<=(?:a|bc)(?=d))}.
   */
  static List<Term> branches(Term body) {
    if (body instanceof Choice choice) {
      return choice.alternatives().stream().flatMap(each -> branches(each).stream()).toList();
    }
    if (body instanceof Repeat repeat && repeat.least() == 1 && repeat.most() == 1) {
      return branches(repeat.body());
    }
    if (body instanceof Sequence sequence && sequence.terms().size() > 1) {
      List<Term> rest = sequence.terms().subList(1, sequence.terms().size());
      if (rest.stream().allMatch(Look.class::isInstance)) {
        return branches(sequence.terms().get(0)).stream()
            .<Term>map(first -> new Sequence(List.of(first, new Sequence(rest))))
            .toList();
      }
    }
    return List.of(body);
  }

  int length(Term term) {
    if (term instanceof One) {
      return 1;
    } else if (term instanceof Sequence sequence) {
      return bounded(sequence.terms().stream().mapToLong(this::length).sum());
    } else if (term instanceof Choice choice) {
      return commonLength(choice.alternatives());
    } else if (term instanceof IfGroup test) {
      return commonLength(List.of(test.then(), test.otherwise()));
    } else if (term instanceof IfLook test) {
      return commonLength(List.of(test.then(), test.otherwise()));
    } else if (term instanceof Capture capture) {
      return length(capture.body());
    } else if (term instanceof Atomic atomic) {
      return length(atomic.body());
    } else if (term instanceof Call call) {
      return groupLength(groups.resolve(call.group(), 0));
    } else if (term instanceof BackReference reference) {
      return groupLength(groups.resolve(reference.group(), 1));
    } else if (term instanceof Repeat repeat && repeat.most() > 0) {
      long each = length(repeat.body());
      require(each == 0 || repeat.least() == repeat.most());
      return bounded(each * repeat.least());
    }
    return 0;
  }

  private int commonLength(List<Term> terms) {
    int[] lengths = terms.stream().mapToInt(this::length).distinct().toArray();
    require(lengths.length == 1);
    return lengths[0];
  }

  /** A group that calls itself meets its own length while that is still unknown. */
  private int groupLength(int group) {
    if (groupLengths.putIfAbsent(group, UNKNOWN) == null) {
      groupLengths.put(group, length(groups.body(group)));
    }
    int length = groupLengths.getOrDefault(group, UNKNOWN);
    require(length != UNKNOWN);
    return length;
  }

  /** No text is longer than this. */
  private static int bounded(long length) {
    return (int) Math.min(length, Integer.MAX_VALUE);
  }

  private static void require(boolean fixed) {
    if (!fixed) {
      throw new BadPatternException("a look-behind must match a fixed number of characters");
    }
  }
}
