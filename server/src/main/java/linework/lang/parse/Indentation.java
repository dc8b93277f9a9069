package linework.lang.parse;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.OptionalInt;
import linework.model.Token.Kind;

/**
 * What the layout of a text says about its blocks. A parser notices a lost brace far too late,
 * often at the end of the file; the indentation shows where it belonged.
 */
final class Indentation {
  private static final int REACH = 20_000;
  private static final int MOST_SUSPECTS = 6;

  /** An opening brace, and the indentation of the statement that it belongs to. */
  private record Open(int index, int indent) {}

  private final Draft draft;
  private final List<Repair> repairs = new ArrayList<>();
  private int suspects;

  Indentation(Draft draft) {
    this.draft = draft;
  }

  /** Repairs at the first places where the braces and the indentation disagree. */
  List<Repair> braceRepairs() {
    if (draft.unclosedBraces() == 0) {
      return repairs;
    }
    Deque<Open> open = new ArrayDeque<>();
    int indent = 0;
    for (int i = Math.max(0, draft.stuck() - REACH);
        i <= draft.stuck() && suspects < MOST_SUSPECTS;
        i++) {
      Word word = draft.word(i);
      Open block = open.peek();
      if (draft.unclosedBraces() > 0 && block != null && leaves(word, block)) {
        supply("}", i, 0);
        suspects++;
        open.pop();
      }
      // A gram's `rules: {` is no statement, but is laid out like one.
      if (word.opensLine() && (draft.before(i).isBetweenStatements() || word.is(Kind.KEYWORD))) {
        indent = word.indent();
      }
      if (word.is("{")) {
        open.push(new Open(i, indent));
      } else if (word.is("}")) {
        if (draft.unclosedBraces() < 0 && (block == null || closesAnother(i, block))) {
          openFor(i);
          suspects++;
        } else {
          open.poll();
        }
      }
    }
    return repairs;
  }

  /**
   * The first word of the nearest line above that is indented no further than this word's line,
   * give or take the space that a lost keyword leaves.
   */
  OptionalInt header(int index) {
    int line = draft.lineStart(index);
    for (int i = line - 1; i >= Math.max(0, line - REACH); i--) {
      Word word = draft.word(i);
      if (word.opensLine()
          && word.indent() <= draft.word(line).indent() + 1
          && !word.is("}")
          && !word.is("{")) {
        return OptionalInt.of(i);
      }
    }
    return OptionalInt.empty();
  }

  private static boolean leaves(Word word, Open block) {
    return word.opensLine()
        && (word.is("}") ? word.indent() < block.indent : word.indent() <= block.indent);
  }

  private boolean closesAnother(int index, Open block) {
    Word brace = draft.word(index);
    return brace.opensLine() ? brace.indent() > block.indent : block.index < draft.lineStart(index);
  }

  /** Offers an opening brace for this closing one, or to drop it. */
  private void openFor(int closer) {
    if (draft.word(closer).opensLine()) {
      int first = closer;
      for (int i = closer - 1; i >= Math.max(0, closer - REACH); i--) {
        if (draft.word(i).opensLine()) {
          if (draft.word(i).indent() <= draft.word(closer).indent()) {
            break;
          }
          first = i;
        }
      }
      if (first < closer) {
        supply("{", first, 0);
      }
    } else {
      // Within a line, a block starts where the first statement after the line's start may.
      for (int i = draft.lineStart(closer) + 1; i <= closer; i++) {
        supply("{", i, Cost.distance(i - draft.lineStart(closer)));
      }
    }
    repairs.add(
        new Repair(
            closer,
            closer + 1,
            List.of(),
            Cost.EXTRA_BRACE_BY_INDENT + Cost.EACH_EARLIER_SUSPECT * suspects));
  }

  private void supply(String brace, int at, int extra) {
    Word word = draft.supply(draft.lexicon().type(brace), at);
    repairs.add(
        new Repair(
            at,
            at,
            List.of(word),
            Cost.MISSING_BRACE_BY_INDENT + Cost.EACH_EARLIER_SUSPECT * suspects + extra));
  }
}
