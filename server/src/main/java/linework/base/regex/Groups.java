package linework.base.regex;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The capturing groups of a pattern, numbered from 1 in the order that they open. */
final class Groups {
  private static final int MOST = 1000;

  private final Map<Integer, Term> bodies = new HashMap<>();
  private final Map<String, Integer> numbers = new HashMap<>();
  private int count;
  private boolean referredTo;
  private final List<Term.Call> calls = new ArrayList<>();

  int count() {
    return count;
  }

  boolean areReferredTo() {
    return referredTo;
  }

  boolean isName(String name) {
    return numbers.containsKey(name);
  }

  int open() {
    if (count == MOST) {
      throw new BadPatternException("it has more than " + MOST + " groups");
    }
    return ++count;
  }

  int open(String name) {
    if (!name.matches("[\\p{L}_][\\p{L}\\d_]{0,31}")) {
      throw new BadPatternException(
          "a group's name is a letter and then up to 31 letters, digits or `_`, which `"
              + name
              + "` is not");
    }
    if (numbers.put(name, open()) != null) {
      throw new BadPatternException("two groups are called `" + name + "`");
    }
    return count;
  }

  /** Records a group's pattern. Group 0 is the whole pattern. */
  void close(int number, Term body) {
    bodies.put(number, body);
  }

  Term body(int number) {
    return Objects.requireNonNull(bodies.get(number));
  }

  /** Notes a reference, and turns a relative reference, such as {@code -1}, into a number. */
  String refer(String group) {
    referredTo = true;
    if (!group.matches("[-+]0*[1-9]\\d{0,5}")) {
      return group;
    }
    int offset = Integer.parseInt(group);
    int number = count + (offset < 0 ? offset + 1 : offset);
    return number > 0 ? Integer.toString(number) : group;
  }

  Term call(String group) {
    Term.Call call = new Term.Call(refer(group));
    calls.add(call);
    return call;
  }

  boolean areCalled() {
    return !calls.isEmpty();
  }

  /** The numbers of the groups that are called, in order, once the whole pattern has been read. */
  List<Integer> called() {
    return calls.stream().map(call -> resolve(call.group(), 0)).distinct().sorted().toList();
  }

  /** The group that a name or number means, once the whole pattern has been read. */
  int resolve(String group, int lowest) {
    int number =
        group.matches("\\d{1,6}") ? Integer.parseInt(group) : numbers.getOrDefault(group, -1);
    if (number < lowest || number > count) {
      throw new BadPatternException("it refers to group `" + group + "`, and has no such group");
    }
    return number;
  }
}
