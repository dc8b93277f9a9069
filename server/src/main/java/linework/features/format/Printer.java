package linework.features.format;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.regex.Pattern;
import linework.base.source.Source;
import linework.compiler.model.Token;
import linework.features.format.SpacedToken.Break;

/**
 * Writes tokens out. A line is indented one step from the statement or bracket that it is in,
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
  private final List<SpacedToken> tokens;
  private final Indent step;
  private final OutputLines output;
  private final Deque<Scope> scopes = new ArrayDeque<>();

  Printer(Source source, List<SpacedToken> tokens, Indent step) {
    this.source = source;
    this.tokens = tokens;
    this.step = step;
    this.output = new OutputLines(step);
    scopes.push(new Scope(-step.size(), UNTIL_CLOSED));
  }

  String print() {
    for (int i = 0; i < tokens.size(); i++) {
      SpacedToken spaced = tokens.get(i);
      while (scopes.element().end <= spaced.token.span().start()) {
        scopes.pop();
      }
      boolean startsLine = i == 0 || breaksBefore(i);
      if (startsLine) {
        startLine(i);
      }
      int spaces = startsLine ? 0 : spaces(tokens.get(i - 1), spaced);
      output.write(spaces, movedWhole(spaced, output.column() + spaces), spaced.isComment());
      enter(i, startsLine);
    }
    return output.text(source.lineEnd());
  }

  private void startLine(int index) {
    Token token = tokens.get(index).token;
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
  private String movedWhole(SpacedToken spaced, int column) {
    if (spaced.text.indexOf('\n') < 0 && spaced.text.indexOf('\r') < 0) {
      return spaced.text;
    }
    int shift = column - columnOf(spaced.token);
    return shift == 0
        ? spaced.text
        : MARGIN
            .matcher(spaced.text)
            .replaceAll(margin -> step.write(Math.max(0, step.measure(margin.group()) + shift)));
  }

  /**
   * A token's column in the source. Only the indentation is searched for tabs, as a line may be
   * long.
   */
  private int columnOf(Token token) {
    String margin = source.indentAt(token.span().start());
    return step.measure(margin) + source.position(token.span().start()).column() - margin.length();
  }

  private void enter(int index, boolean startsLine) {
    SpacedToken spaced = tokens.get(index);
    if (spaced.statementEnd > 0) {
      // `else if` goes on at the indent of the first `if`.
      scopes.push(
          new Scope(
              startsLine ? output.indent() : Math.max(0, scopes.element().indent),
              spaced.statementEnd));
    }
    if (spaced.token.is("{")) {
      scopes.push(
          new Scope(
              spaced.statementEnd > 0 ? scopes.element().indent : output.indent(), UNTIL_CLOSED));
    } else if (spaced.token.isOpener()) {
      SpacedToken item = tokens.get(index + 1);
      boolean itemFollows = !breaksBefore(index + 1);
      scopes.push(
          new Scope(
              output.indent() + (spaced.opensHead && itemFollows ? step.size() : 0),
              UNTIL_CLOSED,
              itemFollows && !item.isComment() ? columnOf(item.token) : NOWHERE,
              output.column() + spaces(spaced, item)));
    } else if (spaced.token.isCloser() && scopes.size() > 1) {
      scopes.pop();
    }
  }

  private boolean breaksBefore(int index) {
    SpacedToken spaced = tokens.get(index);
    boolean written = linesBefore(index) > 0;
    if (spaced.lineBreak == Break.ALWAYS) {
      return written || spaced.token.isCloser() || output.lineHasCode();
    }
    return written && (spaced.lineBreak == Break.AS_WRITTEN || tokens.get(index - 1).isComment());
  }

  private boolean startsParagraph(int index) {
    return linesBefore(index) > 1
        && !tokens.get(index - 1).token.isOpener()
        && !tokens.get(index).token.isCloser();
  }

  private int linesBefore(int index) {
    return source.lineOf(tokens.get(index).token.span().start())
        - source.lineOf(tokens.get(index - 1).token.span().end());
  }

  /** A comment lines up with the code that it introduces. */
  private int indent(int index) {
    SpacedToken spaced = tokens.get(index);
    boolean alignsWithStatement =
        spaced.alignsWithStatement
            || (spaced.isComment()
                && index + 1 < tokens.size()
                && tokens.get(index + 1).alignsWithStatement);
    return scopes.element().indent
        + (alignsWithStatement || spaced.token.isCloser() ? 0 : step.size());
  }

  private static int spaces(SpacedToken before, SpacedToken spaced) {
    if (spaced.isComment()) {
      return before.token.is("(") && !spaced.token.text().startsWith("//") ? 0 : 1;
    }
    if (wouldFuse(before.token, spaced.token)) {
      return 1;
    }
    return before.noSpaceAfter ? 0 : spaced.spaces;
  }

  /** Without their spaces, {@code - -x}, {@code < -x} and {@code 1 .x} would be other tokens. */
  private static boolean wouldFuse(Token before, Token token) {
    return ((before.is("-") || before.is("<")) && token.is("-"))
        || (before.is("+") && token.is("+"))
        || (before.kind() == Token.Kind.NUMBER && token.is("."));
  }
}
