package linework.format;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import linework.format.SpacedToken.Break;
import linework.model.Token;
import linework.source.Source;

/** Writes pieces out. A line is indented one step from the statement or bracket that it is in. */
final class Printer {
  private static final int UNTIL_CLOSED = Integer.MAX_VALUE;

  /** A statement or a bracket that is open, with the level of the line that it starts on. */
  private record Scope(int level, int end) {}

  private final Source source;
  private final List<SpacedToken> pieces;
  private final OutputLines output = new OutputLines();
  private final Deque<Scope> scopes = new ArrayDeque<>();

  Printer(Source source, List<SpacedToken> pieces) {
    this.source = source;
    this.pieces = pieces;
    scopes.push(new Scope(-1, UNTIL_CLOSED));
  }

  String print() {
    for (int i = 0; i < pieces.size(); i++) {
      SpacedToken piece = pieces.get(i);
      while (scopes.element().end <= piece.token.span().start()) {
        scopes.pop();
      }
      boolean startsLine = i == 0 || breaksBefore(i);
      if (startsLine) {
        output.startLine(level(i), i > 0 && startsParagraph(i));
      }
      output.write(startsLine ? 0 : spaces(pieces.get(i - 1), piece), piece);
      enter(i, startsLine);
    }
    return output.text(source.lineEnd());
  }

  private void enter(int index, boolean startsLine) {
    SpacedToken piece = pieces.get(index);
    if (piece.statementEnd > 0) {
      // `else if` goes on at the level of the first `if`.
      scopes.push(
          new Scope(
              startsLine ? output.level() : Math.max(0, scopes.element().level),
              piece.statementEnd));
    }
    if (piece.token.isOpener()) {
      boolean block = piece.statementEnd > 0 && piece.token.is("{");
      int hang = piece.opensHead && !breaksBefore(index + 1) ? 1 : 0;
      scopes.push(new Scope(block ? scopes.element().level : output.level() + hang, UNTIL_CLOSED));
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
  private int level(int index) {
    SpacedToken piece = pieces.get(index);
    boolean alignsWithStatement =
        piece.alignsWithStatement
            || (piece.isComment()
                && index + 1 < pieces.size()
                && pieces.get(index + 1).alignsWithStatement);
    return scopes.element().level + (alignsWithStatement || piece.token.isCloser() ? 0 : 1);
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
