package linework.regex;

import java.util.ArrayList;
import java.util.List;
import linework.regex.CharSet.Range;
import linework.regex.Term.Atomic;
import linework.regex.Term.BackReference;
import linework.regex.Term.Boundary;
import linework.regex.Term.Call;
import linework.regex.Term.Capture;
import linework.regex.Term.Choice;
import linework.regex.Term.IfGroup;
import linework.regex.Term.IfLook;
import linework.regex.Term.Look;
import linework.regex.Term.One;
import linework.regex.Term.Repeat;
import linework.regex.Term.Sequence;
import linework.regex.Term.Special;

/**
 * Writes a pattern in Joni's Ruby syntax. It spells out every set and uses no flag, so nothing is
 * left on which Ruby and PCRE disagree.
 */
final class JoniWriter {
  /** A set such as {@code \p{L}} takes thousands of characters to spell out. */
  private static final int LONGEST = 1 << 20;

  private final Groups groups;
  private final StringBuilder out = new StringBuilder();

  /** The groups that are called, in the order of their copies after the pattern. */
  private final List<Integer> called = new ArrayList<>();

  /** False while writing a copy of some part, whose groups must not count twice. */
  private boolean capturing = true;

  /**
   * Joni tries a leading {@code .*} only at the start of a line, which is wrong after an assertion
   * such as {@code \b}, or if a group is referred to. Then a dot is spelt as a set.
   */
  private boolean asserted;

  private JoniWriter(Groups groups) {
    this.groups = groups;
  }

  static String write(Groups groups) {
    JoniWriter writer = new JoniWriter(groups);
    writer.asserted = groups.areReferredTo();
    Term whole = groups.body(0);
    // For a pattern that ends in `$`, Joni works out where to start from the end of the text. If
    // that falls inside the last character, it misses an empty match there.
    writer.wrap("(?:", mayBeEmpty(whole) && !isAnchored(whole) ? hidden(whole) : whole);
    // In PCRE a call leaves the captures as they were. In Joni it does not, so it calls a copy.
    writer.capturing = false;
    for (int i = 0; i < writer.called.size(); i++) {
      writer.wrap("(", groups.body(writer.called.get(i)));
      writer.out.append("{0}");
    }
    return writer.out.toString();
  }

  /** A choice that fails hides the term from Joni's optimiser. */
  private static Term hidden(Term term) {
    return new Choice(List.of(term, new Special("(?!)")));
  }

  private static boolean mayBeEmpty(Term term) {
    if (term instanceof Sequence sequence) {
      return sequence.terms().stream().allMatch(JoniWriter::mayBeEmpty);
    }
    if (term instanceof Choice choice) {
      return choice.alternatives().stream().anyMatch(JoniWriter::mayBeEmpty);
    }
    if (term instanceof Repeat repeat) {
      return repeat.least() == 0 || mayBeEmpty(repeat.body());
    }
    return term instanceof Capture capture ? mayBeEmpty(capture.body()) : !(term instanceof One);
  }

  private static boolean isAnchored(Term term) {
    return term instanceof Sequence sequence
        && !sequence.terms().isEmpty()
        && sequence.terms().get(0).equals(new Special("\\A"));
  }

  private void write(Term term) {
    asserted |= term instanceof Special || term instanceof Boundary || term instanceof Look;
    if (term instanceof One one) {
      set(one.set());
    } else if (term instanceof Sequence sequence) {
      sequence.terms().forEach(this::write);
    } else if (term instanceof Choice) {
      wrap("(?:", term);
    } else if (term instanceof Capture capture) {
      wrap(capturing ? "(" : "(?:", capture.body());
    } else if (term instanceof Atomic atomic) {
      wrap("(?>", atomic.body());
    } else if (term instanceof Look look) {
      look(look);
    } else if (term instanceof Repeat repeat) {
      repeat(repeat);
    } else if (term instanceof Special special) {
      out.append(special.joni());
    } else if (term instanceof BackReference reference) {
      out.append(reference.caseless() ? "(?i:" : "(?:");
      // Without the choice, Joni repeats an empty reference for ever.
      out.append("\\k<").append(groups.resolve(reference.group(), 1)).append(">|(?!))");
    } else if (term instanceof Boundary boundary) {
      boundary(boundary.negated());
    } else if (term instanceof Call call) {
      call(groups.resolve(call.group(), 0));
    } else if (term instanceof IfGroup test) {
      branches("(?(" + groups.resolve(test.group(), 1) + ")", test.then(), test.otherwise());
    } else if (term instanceof IfLook test) {
      ifLook(test);
    }
  }

  private void wrap(String opener, Term body) {
    out.append(opener);
    List<Term> alternatives = body instanceof Choice choice ? choice.alternatives() : List.of(body);
    for (int i = 0; i < alternatives.size(); i++) {
      out.append(i > 0 ? "|" : "");
      write(alternatives.get(i));
    }
    out.append(')');
  }

  private void look(Look look) {
    if (look.behind() && look.negated()) {
      // Joni allows no group in a negative look-behind.
      wrap("(?!", new Look(true, false, look.body()));
    } else if (look.behind() && look.body() instanceof Sequence sequence && endsInLook(sequence)) {
      // Nor does it allow a look-ahead there, but one at the end can as well come after.
      int last = sequence.terms().size() - 1;
      look(new Look(true, false, new Sequence(sequence.terms().subList(0, last))));
      write(sequence.terms().get(last));
    } else if (look.behind() || look.negated()) {
      wrap(look.behind() ? "(?<=" : "(?!", look.body());
    } else {
      // Joni's optimiser can hang on the text in a look-ahead.
      wrap("(?=", hidden(look.body()));
    }
  }

  private static boolean endsInLook(Sequence sequence) {
    List<Term> terms = sequence.terms();
    return !terms.isEmpty() && terms.get(terms.size() - 1) instanceof Look;
  }

  /** Joni's own test looks at the wrong character after an empty back-reference. */
  private void boundary(boolean negated) {
    if (groups.areReferredTo()) {
      out.append(
          negated
              ? "(?a:(?<=\\w)(?=\\w)|(?<!\\w)(?!\\w))"
              : "(?a:(?<=\\w)(?!\\w)|(?<!\\w)(?=\\w))");
    } else {
      out.append(negated ? "(?a:\\B)" : "(?a:\\b)");
    }
  }

  private void repeat(Repeat repeat) {
    wrap("(?:", repeat.body());
    out.append('{').append(repeat.least());
    if (repeat.most() == repeat.least()) {
      out.append('}');
    } else {
      out.append(',').append(repeat.most() == Repeat.ENDLESS ? "" : repeat.most());
      out.append(repeat.lazy() ? "}?" : "}");
    }
  }

  private void call(int group) {
    if (!called.contains(group)) {
      called.add(group);
    }
    out.append("\\g<").append(groups.count() + 1 + called.indexOf(group)).append('>');
  }

  private void branches(String opener, Term then, Term otherwise) {
    out.append(opener);
    wrap("(?:", then);
    wrap("|(?:", otherwise);
    out.append(')');
  }

  /** Joni tests only groups, so this becomes {@code (?:(?=test)then|(?!test)otherwise)}. */
  private void ifLook(IfLook test) {
    Look look = test.look();
    out.append("(?:");
    write(look);
    write(test.then());
    out.append('|');
    boolean before = capturing;
    capturing = false;
    write(new Look(look.behind(), !look.negated(), look.body()));
    capturing = before;
    write(test.otherwise());
    out.append(')');
  }

  private void set(CharSet set) {
    if (out.length() > LONGEST) {
      throw new BadPatternException("it is too complex");
    }
    if (set.single() >= 0) {
      character(set.single());
      return;
    }
    CharSet others = set.complement();
    if (others.single() == '\n' && !asserted) {
      out.append('.');
    } else if (others.ranges().isEmpty()) {
      out.append(asserted ? "[\\s\\S]" : "(?m:.)");
    } else {
      boolean negated = set.ranges().isEmpty() || set.contains(Character.MAX_CODE_POINT);
      out.append(negated ? "[^" : "[");
      for (Range range : (negated ? others : set).ranges()) {
        character(range.first());
        out.append('-');
        character(range.last());
      }
      out.append(']');
    }
  }

  private void character(int codePoint) {
    out.append("\\x{").append(Integer.toHexString(codePoint)).append('}');
  }
}
