package linework.features.notes;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import linework.backend.jvm.Glimpse;
import linework.base.source.Note;
import linework.compiler.ir.Expr;
import linework.compiler.ir.Expr.Arithmetic.Operator;
import linework.compiler.ir.Op;
import linework.drawing.scene.Stage;
import linework.run.replay.values.RunRecord;
import linework.run.replay.values.Series;
import org.jspecify.annotations.Nullable;

/**
 * A division of whole numbers whose fraction was wanted. It always gave 0, or it shares out a full
 * turn, or it is small and is then multiplied or made a float.
 */
final class LostRemainder implements Question {
  /** From this quotient on, what is lost is under a tenth of it. */
  private static final int CLOSE_ENOUGH = 10;

  private static final int FULL_TURN = 360;

  /** One division that left a remainder. */
  private record Example(long dividend, long divisor) {
    long quotient() {
      return dividend / divisor;
    }

    String text() {
      return "`" + dividend + " / " + divisor + "` is " + quotient();
    }
  }

  @Override
  public Stream<Note> ask(Evidence evidence) {
    List<Expr.Arithmetic> all = evidence.expressions(Expr.Arithmetic.class).toList();
    Uses uses = new Uses(evidence);
    // A program that also takes the remainder means to divide in whole numbers.
    Set<String> moduli =
        all.stream()
            .filter(each -> takesRemainder(each, uses, evidence))
            .map(each -> evidence.text(each.right()))
            .collect(Collectors.toSet());
    return all.stream()
        .filter(each -> each.operator() == Operator.DIVIDE && each.type().isInteger())
        .filter(division -> !moduli.contains(evidence.text(division.right())))
        .flatMap(
            division ->
                example(division, evidence.run())
                    .flatMap(example -> about(division, example, uses.of(division), evidence))
                    .stream());
  }

  /** Of the recorded divisions that left a remainder, the one that lost the greatest share. */
  private static Optional<Example> example(Expr.Arithmetic division, RunRecord run) {
    List<Glimpse> dividends = run.valuesOf(division.left()).samples();
    List<Glimpse> divisors = run.valuesOf(division.right()).samples();
    return IntStream.range(0, Math.min(dividends.size(), divisors.size()))
        .mapToObj(i -> new Example(whole(dividends.get(i)), whole(divisors.get(i))))
        .filter(example -> example.divisor != 0 && example.dividend % example.divisor != 0)
        .min(Comparator.comparingDouble(example -> Math.abs((double) example.quotient())));
  }

  private static Optional<Note> about(
      Expr.Arithmetic division, Example example, Uses.Usage usage, Evidence evidence) {
    Series quotients = evidence.run().valuesOf(division);
    boolean turns =
        example.dividend == FULL_TURN
            && evidence.operations(Op.SIN, Op.COS, Op.ROTATE).findAny().isPresent();
    boolean isFraction = usage.product() != null || usage.becomesFloat();
    String effect;
    if (!quotients.isEmpty() && quotients.magnitude() == 0) {
      boolean draws = evidence.program().stage().medium() != Stage.Medium.TEXT;
      effect = isFraction || (draws && !usage.isOnlyCompared()) ? " is always 0" : "";
    } else if (turns) {
      effect =
          " makes turns that add up to "
              + example.quotient() * example.divisor
              + " degrees, not 360";
    } else {
      // A half is nearly always meant to be rounded, as in `count / 2 * gap`.
      boolean matters = example.divisor != 2 && quotients.magnitude() < CLOSE_ENOUGH;
      effect = isFraction && matters ? " comes out too small" : "";
    }
    String cause = ", because dividing whole numbers drops the fraction: " + example.text();
    return effect.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new Note(
                division.span(),
                evidence.quote(division.span())
                    + effect
                    + cause
                    + "; "
                    + advice(division, usage.product(), usage.becomesFloat() || turns, evidence)));
  }

  /**
   * Whether arithmetic takes a remainder, or divides and multiplies back, as in {@code n / 10 *
   * 10}.
   */
  private static boolean takesRemainder(Expr.Arithmetic each, Uses uses, Evidence evidence) {
    if (each.operator() != Operator.DIVIDE) {
      return each.operator() == Operator.REMAINDER;
    }
    return uses.of(each).factors().contains(evidence.text(each.right()));
  }

  private static String advice(
      Expr.Arithmetic division,
      Expr.@Nullable Arithmetic product,
      boolean becomesFloat,
      Evidence evidence) {
    if (product != null && product.span().contains(division.span())) {
      Expr factor =
          product.left().span().contains(division.span()) ? product.right() : product.left();
      return "multiply first, and divide last: `%s * %s / %s`"
          .formatted(
              operand(division.left(), evidence),
              operand(factor, evidence),
              operand(division.right(), evidence));
    }
    return becomesFloat
        ? "to keep it, make both numbers floats, as in `1.0 / 3.0`"
        : "multiply first, and divide last";
  }

  private static String operand(Expr expr, Evidence evidence) {
    return expr instanceof Expr.Arithmetic ? "(" + evidence.text(expr) + ")" : evidence.text(expr);
  }

  private static long whole(Glimpse value) {
    return ((Number) value.kept()).longValue();
  }
}
