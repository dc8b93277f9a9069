package linework.format;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.regex.Pattern;
import linework.format.SpacedToken.Break;
import linework.model.Token;
import linework.source.Source;

/**
 * Writes pieces out. A line is indented one step from the statement or bracket that it is in,
 * unless its author aligned it with the first item in that bracket.
 */
final class Printer {
  private static final int UNTIL_CLOSED = Integer.MAX_VALUE;
  private static final int NOWHERE = -1;

  /**
   * Past so many steps the indentation stops growing, or the text would grow with the square of its
   * depth.
   */
  private static final int DEEPEST = 250;

  /** The white space that starts each further line of a token, where something follows it. */
  private static final Pattern MARGIN = Pattern.compile("(?<=[\\r\\n])[ \\t]*+(?=\\S)");

  /**
   * A statement or a bracket that is open.
   *
   * @param indent that of the line that it starts on
   * @param itemWas the column in the source of a first item on the bracket's own line
   * @param itemIs the column of that item now
   */
  private record Scope(int indent, int end, int itemWas, int itemIs) {
    Scope(int indent, int end) {
      this(indent, end, NOWHERE, NOWHERE);
    }
  }

  private final Source source;
  private final List<SpacedToken> pieces;
  private final Indent step;
  private final OutputLines output;
  private final Deque<Scope> scopes = new ArrayDeque<>();

  Printer(Source source, List<SpacedToken> pieces, Indent step) {
    this.source = source;
    this.pieces = pieces;
    this.step = step;
    this.output = new OutputLines(step);
    scopes.push(new Scope(-step.size(), UNTIL_CLOSED));
  }

  String print() {
    for (int i = 0; i < pieces.size(); i++) {
      SpacedToken piece = pieces.get(i);
      while (scopes.element().end <= piece.token.span().start()) {
        scopes.pop();
      }
      boolean startsLine = i == 0 || breaksBefore(i);
      if (startsLine) {
        startLine(i);
      }
      int spaces = startsLine ? 0 : spaces(pieces.get(i - 1), piece);
      output.write(spaces, movedWhole(piece, output.column() + spaces), piece.isComment());
      enter(i, startsLine);
    }
    return output.text(source.lineEnd());
  }

  private void startLine(int index) {
    Token token = pieces.get(index).token;
    Scope scope = scopes.element();
    boolean paragraph = index > 0 && startsParagraph(index);
    int usual = Math.max(0, Math.min(indent(index), DEEPEST * step.size()));
    if (scope.itemWas != NOWHERE
        && scope.itemIs != usual
        && !token.isCloser()
        && columnOf(token) == scope.itemWas) {
      output.startAlignedLine(scope.itemIs, paragraph);
    } else {
      output.startLine(usual, paragraph);
    }
  }

  /** The further lines of a block comment or a gram's row move as far as its first does. */
  private String movedWhole(SpacedToken piece, int column) {
    if (piece.text.indexOf('\n') < 0 && piece.text.indexOf('\r') < 0) {
      return piece.text;
    }
    int shift = column - columnOf(piece.token);
    return shift == 0
        ? piece.text
        : MARGIN
            .matcher(piece.text)
            .replaceAll(margin -> step.write(Math.max(0, step.measure(margin.group()) + shift)));
  }

  /** Its column in the source. Only the indentation is searched for tabs, as a line may be long. */
  private int columnOf(Token token) {
    String margin = source.indentAt(token.span().start());
    return step.measure(margin) + source.position(token.span().start()).column() - margin.length();
  }

  private void enter(int index, boolean startsLine) {
    SpacedToken piece = pieces.get(index);
    if (piece.statementEnd > 0) {
      // `else if` goes on at the indent of the first `if`.
      scopes.push(
          new Scope(
              startsLine ? output.indent() : Math.max(0, scopes.element().indent),
              piece.statementEnd));
    }
    if (piece.token.is("{")) {
      scopes.push(
          new Scope(
              piece.statementEnd > 0 ? scopes.element().indent : output.indent(), UNTIL_CLOSED));
    } else if (piece.token.isOpener()) {
      SpacedToken item = pieces.get(index + 1);
      boolean itemFollows = !breaksBefore(index + 1);
      scopes.push(
          new Scope(
              output.indent() + (piece.opensHead && itemFollows ? step.size() : 0),
              UNTIL_CLOSED,
              itemFollows && !item.isComment() ? columnOf(item.token) : NOWHERE,
              output.column() + spaces(piece, item)));
    } else if (piece.token.isCloser() && scopes.size() > 1) {
      scopes.pop();
    }
  }

  private boolean breaksBefore(int index) {
    SpacedToken piece = pieces.get(index);
    boolean written = linesBefore(index) > 0;
    if (piece.lineBreak == Break.ALWAYS) {
      return written || piece.token.isCloser() || output.lineHasCode();
    }
    return written && (piece.lineBreak == Break.AS_WRITTEN || pieces.get(index - 1).isComment());
  }

  private boolean startsParagraph(int index) {
    return linesBefore(index) > 1
        && !pieces.get(index - 1).token.isOpener()
        && !pieces.get(index).token.isCloser();
  }

  private int linesBefore(int index) {
    return source.lineOf(pieces.get(index).token.span().start())
        - source.lineOf(pieces.get(index - 1).token.span().end());
  }

  /** A comment lines up with the code that it introduces. */
  private int indent(int index) {
    SpacedToken piece = pieces.get(index);
    boolean alignsWithStatement =
        piece.alignsWithStatement
            || (piece.isComment()
                && index + 1 < pieces.size()
                && pieces.get(index + 1).alignsWithStatement);
    return scopes.element().indent
        + (alignsWithStatement || piece.token.isCloser() ? 0 : step.size());
  }

  private static int spaces(SpacedToken before, SpacedToken piece) {
    if (piece.isComment()) {
      return before.token.is("(") && !piece.token.text().startsWith("//") ? 0 : 1;
    }
    if (wouldFuse(before.token, piece.token)) {
      return 1;
    }
    return before.noSpaceAfter ? 0 : piece.spaces;
  }

  /** {@code - -x} is not {@code --x}, and {@code < -x} is not {@code <-x}. */
  private static boolean wouldFuse(Token before, Token token) {
    return ((before.is("-") || before.is("<")) && token.is("-"))
        || (before.is("+") && token.is("+"));
  }
}
