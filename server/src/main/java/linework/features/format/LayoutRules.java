package linework.features.format;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import linework.base.source.Diagnostic;
import linework.base.source.Source;
import linework.base.source.Span;
import linework.compiler.model.Model;
import linework.compiler.model.Node;
import linework.compiler.model.NodeKind;
import linework.compiler.model.Notation;
import linework.compiler.model.Token;
import linework.features.format.SpacedToken.Break;

/** The rules of the layout: what each kind of node asks of the space around its tokens. */
final class LayoutRules {
  private final Source source;
  private final Notation notation;
  private final List<SpacedToken> tokens;
  private final int[] starts;
  private final BitSet errorStarts = new BitSet();

  private LayoutRules(Model model) {
    source = model.source();
    notation = model.vocabulary().notation();
    tokens = model.tokens().stream().map(SpacedToken::new).toList();
    starts = tokens.stream().mapToInt(spaced -> spaced.token.span().start()).toArray();
  }

  /** Each token, with what the rules ask of it. */
  static List<SpacedToken> apply(Model model, List<Diagnostic> diagnostics) {
    LayoutRules rules = new LayoutRules(model);
    diagnostics.stream()
        .filter(Diagnostic::isError)
        .forEach(error -> rules.errorStarts.set(error.span().start()));
    rules.tokens.forEach(LayoutRules::punctuate);
    model.tree().descendants().forEach(rules::shape);
    return rules.tokens;
  }

  private static void punctuate(SpacedToken spaced) {
    switch (spaced.token.text()) {
      case ",", ";" -> {
        spaced.spaces = 0;
        spaced.lineBreak = Break.NEVER;
      }
      case ")", "]", ":" -> spaced.spaces = 0;
      case "(", "[" -> spaced.noSpaceAfter = true;
      case "." -> {
        spaced.spaces = 0;
        spaced.noSpaceAfter = true;
      }
      default -> {}
    }
  }

  private void shape(Node node) {
    if (node.is(NodeKind.Trait.STATEMENT)) {
      first(node).statementEnd = node.span().end();
    }
    if (node.is(NodeKind.Trait.COMPOUND)) {
      compound(node);
    }
    switch (node.kind()) {
      case PROGRAM -> stack(node.parts());
      case BLOCK -> block(node);
      case EVALUATE -> keepAttemptedCall(index(node.span().start()));
      case GRAM -> {
        list(node, /* tall= */ true);
        // A few rules may share a line that is already theirs alone.
        Node rules = node.lastPart();
        int at = index(rules.span().start());
        boolean ownLine = line(tokens.get(at - 1).token) != line(rules.token(0));
        list(rules, !ownLine || line(rules.token(0)) != line(rules.lastToken()));
      }
      case START, REWRITE -> node.tokens().forEach(this::tidyRow);
      case WEIGHT -> first(node).spaces = 1;
      case ARGUMENTS, PARAMETERS, POINT -> {
        first(node).spaces = 0;
        first(node).opensHead = node.is(NodeKind.PARAMETERS);
      }
      case APPLY, INCREMENT, INDEX -> spaced(node.token(1)).spaces = 0;
      case TYPE ->
          node.tokens()
              .subList(0, node.tokens().size() - 1)
              .forEach(token -> spaced(token).noSpaceAfter = true);
      case UNARY -> first(node).noSpaceAfter = node.token(0).text().length() == 1;
      case BINARY -> keepLeadingSign(index(node.token(0).span().start()));
      default -> {}
    }
  }

  /** The braces of a gram or of its rules. In a tall one, each part has a line of its own. */
  private void list(Node node, boolean tall) {
    Token open = node.tokens().stream().filter(token -> token.is("{")).findFirst().orElseThrow();
    spaced(open).lineBreak = Break.NEVER;
    if (tall) {
      node.parts().forEach(part -> first(part).lineBreak = Break.ALWAYS);
      spaced(node.lastToken()).lineBreak = Break.ALWAYS;
    }
  }

  /** Puts single spaces between a row's symbols, unless it has a comment or several lines. */
  private void tidyRow(Token token) {
    String text = token.text();
    if (token.kind() == Token.Kind.STRING
        && text.chars().noneMatch(c -> c == '/' || c == '\n' || c == '\r')) {
      spaced(token).text =
          "'" + text.substring(1, text.length() - 1).strip().replaceAll("\\s+", " ") + "'";
    }
  }

  /**
   * Keeps {@code x = f(1)} together. Where calls are no values, it is the two statements {@code x =
   * f} and {@code (1)}, and a space would hide what was meant.
   */
  private void keepAttemptedCall(int at) {
    SpacedToken spaced = tokens.get(at);
    Token before = tokens.get(Math.max(0, at - 1)).token;
    if (spaced.token.is("(")
        && before.kind() == Token.Kind.NAME
        && before.span().end() == spaced.token.span().start()) {
      spaced.spaces = 0;
      spaced.lineBreak = Break.NEVER;
    }
  }

  /** Gives each statement a line of its own. */
  private void stack(List<Node> statements) {
    for (int i = 0; i < statements.size(); i++) {
      if (i == 0 || !mayRunOn(statements.get(i - 1).span())) {
        first(statements.get(i)).lineBreak = Break.ALWAYS;
      }
    }
  }

  /**
   * Whether a statement has an error, and nothing marks its end. Firefly reads {@code t = new
   * Turtle()} as two statements, but it is one mistake, and its message needs the line whole.
   */
  private boolean mayRunOn(Span statement) {
    int error = errorStarts.nextSetBit(statement.start());
    char last = source.text().charAt(statement.end() - 1);
    return error >= 0 && error < statement.end() && last != ';' && last != '}';
  }

  private void block(Node block) {
    boolean tall = braces(block.token(0), block.lastToken());
    if (tall) {
      stack(block.parts());
    } else {
      block.parts().stream().skip(1).forEach(this::setApart);
    }
  }

  /**
   * If the braces are on different lines, breaks the line after the first and before the second.
   * Tells whether they are.
   */
  private boolean braces(Token open, Token close) {
    int inside = index(open.span().start()) + 1;
    boolean tall = line(open) != line(close);
    if (tall) {
      while (tokens.get(inside).isComment()) {
        inside++;
      }
      tokens.get(inside).lineBreak = Break.ALWAYS;
      spaced(close).lineBreak = Break.ALWAYS;
    } else if (tokens.get(inside).token.is("}")) {
      spaced(close).spaces = 0;
    }
    return tall;
  }

  /** A statement with a head and one or more bodies. */
  private void compound(Node node) {
    for (Node part : node.parts()) {
      if (part.is(NodeKind.BLOCK)) {
        first(part).lineBreak = Break.NEVER;
        first(part).alignsWithStatement = true;
        joinClause(part, node);
      } else if (part.is(NodeKind.Trait.STATEMENT) && followsBareCondition(part, node)) {
        setApart(part);
      }
    }
    for (Token token : node.tokens()) {
      SpacedToken spaced = spaced(token);
      if (notation.clauseStarts().contains(token.text())
          || notation.statementEnds().contains(token.text())) {
        spaced.alignsWithStatement = true;
        spaced.noSpaceAfter = token.kind() == Token.Kind.OPERATOR;
      }
      switch (token.text()) {
        // A statement's own angle brackets enclose its condition, and compare nothing.
        case "<" -> spaced.noSpaceAfter = true;
        case ">" -> spaced.spaces = 0;
        case "(" -> {
          spaced.spaces = node.is(NodeKind.LET) ? 0 : 1;
          spaced.opensHead = true;
        }
        case "[" -> spaced.opensHead = true;
        default -> {}
      }
    }
  }

  private static boolean followsBareCondition(Node body, Node statement) {
    return statement.parts().size() > 1
        && statement.part(1).span().equals(body.span())
        && statement.tokens().stream().noneMatch(token -> token.is(")"));
  }

  /** Pulls an {@code else} or its like up to the closing brace of a block of several lines. */
  private void joinClause(Node block, Node statement) {
    if (block.span().end() < statement.span().end()
        && line(block.token(0)) != line(block.lastToken())) {
      SpacedToken next = tokens.get(index(block.lastToken().span().start()) + 1);
      next.lineBreak = next.isComment() ? Break.AS_WRITTEN : Break.NEVER;
    }
  }

  /** Puts two spaces between statements that nothing else separates: {@code x = 1 y = 2}. */
  private void setApart(Node statement) {
    int index = index(statement.span().start());
    SpacedToken before = tokens.get(index - 1);
    if (!before.token.is(";") && !before.token.is("}") && !before.isComment()) {
      tokens.get(index).spaces = 2;
    }
  }

  /**
   * Keeps {@code -1} together at the start of a line. It subtracts from the line above, which is
   * warned about, and {@code - 1} would hide the slip.
   */
  private void keepLeadingSign(int index) {
    Token sign = tokens.get(index).token;
    Token next = tokens.get(index + 1).token;
    tokens.get(index).noSpaceAfter =
        (sign.is("-") || sign.is("+"))
            && next.span().start() == sign.span().end()
            && line(tokens.get(index - 1).token) != line(sign);
  }

  private int line(Token token) {
    return source.lineOf(token.span().start());
  }

  private SpacedToken first(Node node) {
    return tokens.get(index(node.span().start()));
  }

  private SpacedToken spaced(Token token) {
    return tokens.get(index(token.span().start()));
  }

  private int index(int offset) {
    int found = Arrays.binarySearch(starts, offset);
    return Math.min(found < 0 ? -found - 1 : found, starts.length - 1);
  }
}
