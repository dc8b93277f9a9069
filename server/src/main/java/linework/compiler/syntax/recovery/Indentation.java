package linework.compiler.syntax.recovery;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.OptionalInt;
import linework.compiler.model.Token.Kind;
import linework.compiler.syntax.scan.ParserToken;

/**
 * What the layout of a text says about its blocks. A parser notices a lost brace far too late,
 * often at the end of the file; the indentation shows where it belonged.
 */
final class Indentation {
  private static final int REACH = 20_000;
  private static final int LONGEST_FUNCTION = 400;
  private static final int MOST_SUSPECTS = 6;

  /** An opening brace, and the indentation of the statement that it belongs to. */
  private record Open(int index, int indent) {}

  private final TokenBuffer buffer;
  private final List<Repair> repairs = new ArrayList<>();
  private int suspects;

  Indentation(TokenBuffer buffer) {
    this.buffer = buffer;
  }

  /** Repairs at the first places where the braces and the indentation disagree. */
  List<Repair> braceRepairs() {
    return braceRepairs(Math.max(0, buffer.errorIndex() - REACH), MOST_SUSPECTS);
  }

  /**
   * A closing brace for each of several blocks that were left open, if with them all the reading
   * gets past the error. No one of them would do that alone.
   */
  List<Repair> lostClosers() {
    int error = buffer.errorIndex();
    if (buffer.unclosedBraces() < 2
        || !(buffer.token(error).isEnd()
            || buffer.startsDefinition(error)
            || buffer.startsDefinition(buffer.statementStart(error)))) {
      return List.of();
    }
    List<Repair> closers = braceRepairs(0, buffer.unclosedBraces() + 1);
    boolean explain =
        closers.size() > 1
            && closers.size() <= buffer.unclosedBraces()
            && closers.get(0).from() < closers.get(closers.size() - 1).from();
    return explain && buffer.getsPast(buffer.joined(closers)) ? closers : List.of();
  }

  private List<Repair> braceRepairs(int from, int most) {
    if (buffer.unclosedBraces() == 0) {
      return repairs;
    }
    Deque<Open> open = new ArrayDeque<>();
    int indent = 0;
    for (int i = from; i <= buffer.errorIndex() && suspects < most; i++) {
      ParserToken token = buffer.token(i);
      Open block = open.peek();
      while (buffer.unclosedBraces() > 0
          && suspects < most
          && block != null
          && leaves(token, block)
          && !readsArgument(i, block)) {
        supply("}", i, 0);
        suspects++;
        open.pop();
        block = open.peek();
      }
      // A gram's `rules: {` is no statement, but is laid out like one.
      if (token.opensLine() && (buffer.before(i).isBetweenStatements() || token.is(Kind.KEYWORD))) {
        indent = token.indent();
      }
      if (token.is("{")) {
        open.push(new Open(i, indent));
      } else if (token.is("}")) {
        if (buffer.unclosedBraces() < 0 && (block == null || closesAnother(i, block))) {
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
   * The first token of the nearest line above that is indented no further than this token's line.
   * One more space is allowed, since deleting {@code while} from {@code while (x)} leaves one.
   */
  OptionalInt header(int index) {
    int line = buffer.lineStart(index);
    for (int i = line - 1; i >= Math.max(0, line - REACH); i--) {
      ParserToken token = buffer.token(i);
      if (token.opensLine()
          && token.indent() <= buffer.token(line).indent() + 1
          && !token.is("}")
          && !token.is("{")) {
        return OptionalInt.of(i);
      }
    }
    return OptionalInt.empty();
  }

  private static boolean leaves(ParserToken token, Open block) {
    return token.opensLine()
        && (token.is("}") ? token.indent() < block.indent : token.indent() <= block.indent);
  }

  /** Whether a Firefly function still has a {@code $1} to come, however its lines are indented. */
  private boolean readsArgument(int index, Open block) {
    if (!buffer.roles().introducesName(buffer.token(buffer.lineStart(block.index)))) {
      return false;
    }
    int end = Math.min(buffer.last(), index + LONGEST_FUNCTION);
    for (int i = index; i < end && !buffer.roles().introducesName(buffer.token(i)); i++) {
      if (buffer.token(i).type() == buffer.tokenTypes().type("ARGUMENT")) {
        return true;
      }
    }
    return false;
  }

  private boolean closesAnother(int index, Open block) {
    ParserToken brace = buffer.token(index);
    return brace.opensLine()
        ? brace.indent() > block.indent
        : block.index < buffer.lineStart(index);
  }

  /** Offers an opening brace for this closing one, or to drop it. */
  private void openFor(int closer) {
    if (buffer.token(closer).opensLine()) {
      int first = closer;
      for (int i = closer - 1; i >= Math.max(0, closer - REACH); i--) {
        if (buffer.token(i).opensLine()) {
          if (buffer.token(i).indent() <= buffer.token(closer).indent()) {
            break;
          }
          first = i;
        }
      }
      if (first < closer) {
        supply("{", first, 0);
      }
    } else {
      // A block within one line may have opened after any of the line's tokens.
      for (int i = buffer.lineStart(closer) + 1; i <= closer; i++) {
        supply("{", i, Cost.distance(i - buffer.lineStart(closer)));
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
    ParserToken token = buffer.supply(brace, at);
    repairs.add(
        new Repair(
            at,
            at,
            List.of(token),
            Cost.MISSING_BRACE_BY_INDENT + Cost.EACH_EARLIER_SUSPECT * suspects + extra));
  }
}
