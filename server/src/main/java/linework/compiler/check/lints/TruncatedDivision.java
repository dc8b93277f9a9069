package linework.compiler.check.lints;

import linework.base.source.Code;
import linework.base.source.Diagnostic;
import linework.base.source.Edit;
import linework.base.source.Span;
import linework.compiler.check.dialect.Dialect;
import linework.compiler.ir.Expr;
import linework.compiler.ir.Stmt;
import linework.compiler.ir.Walk;
import org.jspecify.annotations.Nullable;

/**
 * A division of two integer literals that was meant as a fraction: it comes to 0, is then
 * multiplied, or becomes a float. Any other, such as {@code 1000 / 3}, is taken as meant.
 */
final class TruncatedDivision implements Lint {
  /**
   * From this quotient on, what a factor loses is under a tenth of it, as in {@code 1440 / 7 * i}.
   */
  private static final int CLOSE_ENOUGH = 10;

  private record Fraction(long numerator, long denominator, Expr.Arithmetic division) {
    long quotient() {
      return numerator / denominator;
    }
  }

  private final LintContext context;

  TruncatedDivision(LintContext context) {
    this.context = context;
  }

  @Override
  public void statement(Stmt stmt) {
    for (Expr value : Walk.expressions(stmt)) {
      Fraction fraction = fraction(value);
      if (fraction != null && fraction.quotient() == 0) {
        report(fraction, /* mayBeFloat= */ false);
      }
    }
  }

  @Override
  public void expression(Expr user) {
    for (Expr operand : Walk.operands(user)) {
      Fraction fraction = fraction(operand);
      if (fraction == null) {
        continue;
      }
      if (user instanceof Expr.Arithmetic product
          && product.operator() == Expr.Arithmetic.Operator.MULTIPLY) {
        inspectFactor(fraction, product);
      } else if (user.type().isFloating() || infersType(user)) {
        report(fraction, /* mayBeFloat= */ true);
      } else if (fraction.quotient() == 0) {
        report(fraction, /* mayBeFloat= */ false);
      }
    }
  }

  private void inspectFactor(Fraction fraction, Expr.Arithmetic product) {
    boolean first = product.left().span().equals(fraction.division.span());
    Expr other = first ? product.right() : product.left();
    // `7 / 2 * 2` rounds down on purpose.
    boolean rounds =
        other instanceof Expr.Constant constant
            && ((Number) constant.value()).longValue() == fraction.denominator;
    if (fraction.quotient() != 0 && (rounds || Math.abs(fraction.quotient()) >= CLOSE_ENOUGH)) {
      return;
    }
    Span sign = context.signAfter(product.left()).span();
    Span factor =
        first
            ? new Span(sign.end(), product.span().end())
            : new Span(product.span().start(), sign.start());
    String meant =
        context.text(factor).strip()
            + (fraction.numerator == 1 ? "" : " * " + fraction.numerator)
            + " / "
            + fraction.denominator;
    context.reportCause(
        warning(fraction)
            .withHelp("multiply first, and divide last: `" + meant + "`")
            .withFix("Divide last", new Edit(product.span(), meant)));
  }

  private void report(Fraction fraction, boolean mayBeFloat) {
    Diagnostic warning = warning(fraction);
    Dialect dialect = context.check.dialect();
    String exact = fraction.numerator + ".0 / " + fraction.denominator + ".0";
    if (dialect.name(dialect.floating()).isEmpty()) {
      warning =
          warning.withHelp("there are only whole numbers, so multiply first, and divide last");
    } else {
      warning = warning.withHelp("to keep the fraction, write `" + exact + "`");
    }
    context.check.report(
        mayBeFloat
            ? warning.withFix("Write `" + exact + "`", new Edit(fraction.division.span(), exact))
            : warning);
  }

  private Diagnostic warning(Fraction fraction) {
    Span span = fraction.division.span();
    return Diagnostic.of(
        Code.SURPRISING,
        span,
        context.check.quote(span)
            + " is "
            + fraction.quotient()
            + ", because dividing whole numbers drops the fraction");
  }

  /** Whether it is the assignment that makes a variable, which takes its type from the value. */
  private static boolean infersType(Expr expr) {
    return expr instanceof Expr.Assign assign
        && assign.variable().span().start() == assign.span().start();
  }

  private static @Nullable Fraction fraction(Expr expr) {
    if (expr instanceof Expr.Arithmetic division
        && division.operator() == Expr.Arithmetic.Operator.DIVIDE
        && division.type().isInteger()
        && division.left() instanceof Expr.Constant left
        && division.right() instanceof Expr.Constant right) {
      long numerator = ((Number) left.value()).longValue();
      long denominator = ((Number) right.value()).longValue();
      if (denominator != 0 && numerator % denominator != 0) {
        return new Fraction(numerator, denominator, division);
      }
    }
    return null;
  }
}
