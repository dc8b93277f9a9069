package linework.features.ide;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import linework.base.source.Digits;
import linework.base.source.Edit;
import linework.base.source.Span;
import linework.compiler.model.Model;
import linework.compiler.model.NodeKind;
import linework.compiler.model.Token;
import linework.compiler.model.TunableNumber;

/**
 * A number in the text, which can take another value without the code around it changing its
 * meaning.
 *
 * @param sign its own sign; the minus in {@code a - 1} is not the number's
 */
public record NumberLiteral(Model model, Optional<Token> sign, Token digits) {
  static final int MAX_LENGTH = 40;

  private static final Set<Token.Kind> OPERANDS =
      Set.of(Token.Kind.NAME, Token.Kind.NUMBER, Token.Kind.STRING);
  private static final Set<String> OPERAND_ENDS = Set.of(")", "]", "++", "--");

  /** The number that the cursor is in or beside, or before the sign of. */
  static Optional<NumberLiteral> at(Model model, int offset) {
    Caret caret = new Caret(model, offset);
    return Stream.of(
            caret.tokenBefore(), caret.tokenAfter(), new Caret(model, offset + 1).tokenAfter())
        .flatMap(Optional::stream)
        .filter(token -> token.kind() == Token.Kind.NUMBER && token.text().length() <= MAX_LENGTH)
        .map(token -> new NumberLiteral(model, signOf(model, token), token))
        .filter(literal -> literal.span().touches(offset))
        .findFirst();
  }

  public static NumberLiteral of(Model model, TunableNumber number) {
    return lastIn(model, number.span()).orElseThrow();
  }

  /** The last number in a span. */
  public static Optional<NumberLiteral> lastIn(Model model, Span span) {
    Optional<Token> token = new Caret(model, span.end()).previousToken();
    while (token.isPresent() && span.contains(token.get().span())) {
      if (token.get().kind() == Token.Kind.NUMBER) {
        return Optional.of(new NumberLiteral(model, signOf(model, token.get()), token.get()));
      }
      token = new Caret(model, token.get().span().start()).previousToken();
    }
    return Optional.empty();
  }

  /** How many digits follow its point. */
  public int decimals() {
    return value().scale();
  }

  public BigDecimal value() {
    BigDecimal size = new BigDecimal(digits.text());
    return sign.filter(token -> token.is("-")).isPresent() ? size.negate() : size;
  }

  /**
   * The edit that gives it a value, with all of that value's decimals. There is none where a
   * negative number cannot stand.
   */
  Optional<Edit> change(BigDecimal value) {
    String number = value.abs().toPlainString() + (value.scale() <= 0 && hasPoint() ? "." : "");
    if (value.signum() >= 0) {
      boolean plus = sign.filter(token -> token.is("+")).isPresent();
      return Optional.of(replace(plus ? digits.span() : guard().orElse(span()), number));
    }
    if (!model.tree().innermost(digits.span()).span().equals(digits.span())) {
      // It is no expression, like the 2 of `let f(2)`, so it cannot have a sign.
      return Optional.empty();
    }
    // After `x = 1`, a statement `-2 on v` would subtract from it, so write `(-2) on v`.
    return Optional.of(
        replace(span(), followsOperand(model, span()) ? "(-" + number + ")" : "-" + number));
  }

  /**
   * The edit that gives it a value, rounded to at most so many decimals. A literal that has a point
   * keeps one, since {@code 2} is of another type than {@code 2.0}.
   */
  public Optional<Edit> change(double value, int mostDecimals) {
    BigDecimal rounded =
        Digits.decimal(value).setScale(mostDecimals, RoundingMode.HALF_UP).stripTrailingZeros();
    return change(
        rounded.setScale(Math.max(hasPoint() ? 1 : 0, rounded.scale()), RoundingMode.UNNECESSARY));
  }

  public boolean hasPoint() {
    return digits.text().contains(".");
  }

  /** The digits and their sign. */
  public Span span() {
    return sign.map(Token::span).orElse(digits.span()).to(digits.span());
  }

  /** The parentheses of such a {@code (-2)}, which can go when the number is positive again. */
  private Optional<Span> guard() {
    Span around = new Span(span().start() - 1, span().end() + 1);
    boolean grouped =
        model.tree().pathTo(digits.span()).stream()
            .anyMatch(node -> node.is(NodeKind.GROUP) && node.span().equals(around));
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
            : Caret.isInWord(before) && Caret.isInWord(text.charAt(0));
    return new Edit(span, joins ? " " + text : text);
  }

  private static Optional<Token> signOf(Model model, Token digits) {
    return new Caret(model, digits.span().start())
        .previousToken()
        .filter(token -> token.is("-") || token.is("+"))
        .filter(token -> new Caret(model, token.span().end()).isBeside(digits.span().start()))
        .filter(token -> !followsOperand(model, token.span()));
  }

  private static boolean followsOperand(Model model, Span span) {
    return new Caret(model, span.start())
        .previousToken()
        .filter(token -> OPERANDS.contains(token.kind()) || OPERAND_ENDS.contains(token.text()))
        .isPresent();
  }
}
