package linework.features.notes;

import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import linework.backend.jvm.Glimpse;
import linework.base.source.Note;
import linework.base.source.Span;
import linework.compiler.ir.Expr;
import linework.compiler.ir.Expr.Arithmetic.Operator;
import linework.compiler.ir.Op;
import linework.compiler.ir.Type;
import linework.compiler.ir.ValueOrigins;
import linework.compiler.ir.Walk;
import linework.drawing.lsystem.LSystem;
import linework.run.replay.values.Series;
import org.jspecify.annotations.Nullable;

/** Angles that are meant as radians, where every language takes degrees. */
final class Radians implements Question {
  /** A full turn in radians, with room for one step too many. */
  private static final double FULL_TURN = 7;

  /** An angle that is worked out from π and goes past this has been turned into degrees. */
  private static final double MANY_TURNS = 80;

  private static final List<Double> FORMS_OF_PI =
      List.of(Math.PI, 2 * Math.PI, Math.PI / 2, Math.PI / 180);

  /** The argument that a sine, a cosine or a turn takes as degrees. */
  private static Expr angleOf(Expr.Primitive operation) {
    return operation.arguments().get(operation.op() == Op.ROTATE ? 1 : 0);
  }

  /** One note is enough, since the rest have the same cause. */
  @Override
  public Stream<Note> ask(Evidence evidence) {
    return inOperations(evidence).or(() -> inGrams(evidence).findFirst()).stream();
  }

  private static Optional<Note> inOperations(Evidence evidence) {
    List<Expr.Primitive> all = evidence.operations(Op.SIN, Op.COS, Op.ROTATE).toList();
    boolean allSmall =
        all.stream().allMatch(each -> angles(each, evidence).magnitude() < FULL_TURN);
    // What a variable is given is searched once: if π is not there for one angle, it is not for the
    // next.
    Set<List<Expr>> searched = Collections.newSetFromMap(new IdentityHashMap<>());
    for (Expr.Primitive operation : all) {
      Expr angle = angleOf(operation);
      Series angles = angles(operation, evidence);
      double greatest = angles.magnitude();
      // A series of small turns makes a smooth curve, but a sine of small angles hardly changes.
      boolean sweeps =
          operation.op() != Op.ROTATE && angles.changes() > 1 && greatest > Math.PI / 2;
      Span pi =
          greatest < MANY_TURNS && hasFractions(angles)
              ? useOfPi(angle, evidence.origins(), searched)
              : null;
      if (pi != null) {
        return Optional.of(
            note(
                angle.span(),
                greatest,
                "leave out π on " + evidence.line(pi) + ", and give degrees"));
      } else if (allSmall && hasFractions(angles) && (sweeps || isRoundInDegrees(greatest))) {
        return Optional.of(note(angle.span(), greatest, "give degrees"));
      }
    }
    return Optional.empty();
  }

  private static Stream<Note> inGrams(Evidence evidence) {
    return evidence
        .gramsDrawn()
        .map(
            gram ->
                gram.alphabet().stream()
                    .flatMap(letter -> Stream.ofNullable(letter.action()))
                    .filter(action -> action.verb() == LSystem.Verb.TURN)
                    .toList())
        .filter(turns -> turns.stream().allMatch(turn -> Math.abs(turn.amount()) < FULL_TURN))
        .flatMap(List::stream)
        .filter(turn -> isRoundInDegrees(Math.abs(turn.amount())))
        .map(turn -> note(turn.span(), Math.abs(turn.amount()), "give degrees"));
  }

  private static Series angles(Expr.Primitive operation, Evidence evidence) {
    return evidence.run().valuesOf(angleOf(operation));
  }

  private static boolean hasFractions(Series angles) {
    return angles.samples().stream().anyMatch(angle -> Math.abs(angle.number() % 1) > 1e-3);
  }

  /** Whether an angle has two decimals or more, and comes close to a multiple of 5 degrees. */
  private static boolean isRoundInDegrees(double radians) {
    double degrees = Math.toDegrees(radians);
    return degrees > 10
        && Math.abs(Math.IEEEremainder(radians, 0.1)) > 1e-4
        && Math.abs(Math.IEEEremainder(degrees, 5)) < 0.3;
  }

  /**
   * The arithmetic by which π goes into an angle, or else the angle, if π goes into it at all. As a
   * divisor it does not count, since that turns radians into degrees.
   */
  private static @Nullable Span useOfPi(
      Expr angle, ValueOrigins origins, Set<List<Expr>> searched) {
    IdentityHashMap<Expr, Span> usedAt = new IdentityHashMap<>();
    usedAt.put(angle, angle.span());
    Deque<Expr> open = new ArrayDeque<>(List.of(angle));
    while (!open.isEmpty()) {
      Expr expr = open.remove();
      Span use = expr instanceof Expr.Arithmetic ? expr.span() : usedAt.get(expr);
      if (expr instanceof Expr.Constant literal && isFormOfPi(literal.value())) {
        return use;
      }
      boolean divides = expr instanceof Expr.Arithmetic sum && sum.operator() == Operator.DIVIDE;
      List<Expr> operands = divides ? Walk.operands(expr).subList(0, 1) : Walk.operands(expr);
      List<Expr> sources = origins.of(expr);
      Stream.concat(operands.stream(), searched.add(sources) ? sources.stream() : Stream.empty())
          .filter(source -> usedAt.putIfAbsent(source, use) == null)
          .forEach(open::add);
    }
    return null;
  }

  private static boolean isFormOfPi(Object literal) {
    return literal instanceof Number number
        && FORMS_OF_PI.stream().anyMatch(form -> Math.abs(number.doubleValue() / form - 1) < 0.003);
  }

  private static Note note(Span span, double radians, String advice) {
    return new Note(
        span,
        "this angle is at most %s, which looks like radians, but angles here are in degrees; %s, where a full turn is 360"
            .formatted(Glimpse.of(Type.F64, radians).briefText(), advice));
  }
}
