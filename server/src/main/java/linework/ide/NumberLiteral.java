package linework.ide;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import linework.model.Model;
import linework.model.Node;
import linework.model.Token;
import linework.source.Edit;
import linework.source.Span;

/**
 * A number in the text, which can take another value without the code around it changing its
 * meaning.
 *
 * @param sign its own sign; the minus in {@code a - 1} is not the number's
 */
record NumberLiteral(Model model, Optional<Token> sign, Token digits) {
  static final int MAX_LENGTH = 40;

  private static final Set<Token.Kind> OPERANDS =
      Set.of(Token.Kind.NAME, Token.Kind.NUMBER, Token.Kind.STRING);
  private static final Set<String> OPERAND_ENDS = Set.of(")", "]", "++", "--");

  /** The number that the cursor is in or beside, or before the sign of. */
  static Optional<NumberLiteral> at(Model model, int offset) {
    Cursor cursor = new Cursor(model, offset);
    return Stream.of(
            cursor.tokenBefore(), cursor.tokenAfter(), new Cursor(model, offset + 1).tokenAfter())
        .flatMap(Optional::stream)
        .filter(token -> token.kind() == Token.Kind.NUMBER && token.text().length() <= MAX_LENGTH)
        .map(token -> new NumberLiteral(model, signOf(model, token), token))
        .filter(literal -> literal.span().touches(offset))
        .findFirst();
  }

  BigDecimal value() {
    BigDecimal size = new BigDecimal(digits.text());
    return sign.filter(token -> token.is("-")).isPresent() ? size.negate() : size;
  }

  /**
   * The edit that gives it a value, with as many decimals as before, if that value can stand here.
   */
  Optional<Edit> change(BigDecimal value) {
    String number =
        value.abs().setScale(value().scale(), RoundingMode.HALF_UP).toPlainString()
            + (digits.text().endsWith(".") ? "." : "");
    if (value.signum() >= 0) {
      boolean plus = sign.filter(token -> token.is("+")).isPresent();
      return Optional.of(replace(plus ? digits.span() : guard().orElse(span()), number));
    }
    List<Node> path = new Cursor(model, digits.span().start()).path();
    if (!path.get(path.size() - 1).span().equals(digits.span())) {
      // It is no expression but, say, the count of a function's arguments.
      return Optional.empty();
    }
    // Where statements have no separator, a leading sign would subtract from the one before.
    return Optional.of(
        replace(span(), followsOperand(model, span()) ? "(-" + number + ")" : "-" + number));
  }

  private Span span() {
    return sign.map(Token::span).orElse(digits.span()).to(digits.span());
  }

  /** The parentheses that are there only to keep a leading sign from the statement before. */
  private Optional<Span> guard() {
    Span around = new Span(span().start() - 1, span().end() + 1);
    boolean grouped =
        new Cursor(model, digits.span().start())
            .path().stream().anyMatch(node -> node.is("Group") && node.span().equals(around));
    return sign.isPresent() && grouped && followsOperand(model, around)
        ? Optional.of(around)
        : Optional.empty();
  }

  /**
   * Puts a space where the new text would join its neighbour, as in {@code a--1} or {@code a<-1}.
   */
  private Edit replace(Span span, String text) {
    String all = model.source().text();
    char before = span.start() > 0 ? all.charAt(span.start() - 1) : ' ';
    boolean joins =
        text.startsWith("-")
            ? before == '-' || before == '<'
            : Cursor.isInWord(before) && Cursor.isInWord(text.charAt(0));
    return new Edit(span, joins ? " " + text : text);
  }

  private static Optional<Token> signOf(Model model, Token digits) {
    return new Cursor(model, digits.span().start())
        .previousToken()
        .filter(token -> token.is("-") || token.is("+"))
        .filter(token -> new Cursor(model, token.span().end()).isBeside(digits.span().start()))
        .filter(token -> !followsOperand(model, token.span()));
  }

  private static boolean followsOperand(Model model, Span span) {
    return new Cursor(model, span.start())
        .previousToken()
        .filter(token -> OPERANDS.contains(token.kind()) || OPERAND_ENDS.contains(token.text()))
        .isPresent();
  }
}
