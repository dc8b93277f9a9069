package linework.run.replay.pattern;

import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import linework.backend.runtime.text.Text;
import linework.compiler.ir.Expr;
import linework.compiler.ir.Op;
import linework.compiler.ir.Program;
import linework.compiler.ir.ValueOrigins;
import linework.compiler.ir.Walk;

/**
 * The pattern at a cursor: the operand of a search, or a literal that reaches searches through
 * variables, calls and joins.
 *
 * @param searches by the place of each search, a test of whether its pattern is the one meant
 */
record PatternCode(Map<Long, Predicate<Text>> searches) {
  static Optional<PatternCode> at(int offset, Program program) {
    List<Expr.Primitive> all =
        Walk.all(program, Expr.Primitive.class).stream()
            .filter(each -> each.op().takesPattern())
            .toList();
    return all.stream()
        .filter(search -> Walk.any(patternOf(search), part -> part.span().touches(offset)))
        .min(Comparator.comparingInt(search -> search.span().length()))
        .map(search -> new PatternCode(Map.of(search.span().place(), pattern -> true)))
        .or(() -> ofLiteralAt(offset, program, all));
  }

  boolean isUsedIn(long place, Text pattern) {
    Predicate<Text> isMeant = searches.get(place);
    return isMeant != null && isMeant.test(pattern);
  }

  /** A function may be given many patterns, so only its searches with this one count. */
  private static Optional<PatternCode> ofLiteralAt(
      int offset, Program program, List<Expr.Primitive> all) {
    ValueOrigins origins = new ValueOrigins(program);
    Map<Long, Predicate<Text>> searches = new HashMap<>();
    for (Expr.Constant literal : Walk.all(program, Expr.Constant.class)) {
      if (literal.span().touches(offset) && literal.value() instanceof String text) {
        for (Expr.Primitive search : all) {
          if (reaches(literal, patternOf(search), origins, /* throughJoins= */ false)) {
            searches.put(search.span().place(), Text.of(text)::equals);
          } else if (reaches(literal, patternOf(search), origins, /* throughJoins= */ true)) {
            searches.put(search.span().place(), pattern -> pattern.toString().contains(text));
          }
        }
      }
    }
    return searches.isEmpty() ? Optional.empty() : Optional.of(new PatternCode(searches));
  }

  private static boolean reaches(
      Expr.Constant literal, Expr value, ValueOrigins origins, boolean throughJoins) {
    Set<Expr> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    Deque<Expr> pending = new ArrayDeque<>(List.of(value));
    while (!pending.isEmpty()) {
      Expr part = pending.pop();
      if (seen.add(part)) {
        boolean joins = part instanceof Expr.Primitive join && join.op() == Op.STRING_JOIN;
        pending.addAll(joins && throughJoins ? Walk.operands(part) : origins.of(part));
      }
    }
    return seen.contains(literal);
  }

  private static Expr patternOf(Expr.Primitive search) {
    return search.arguments().get(1);
  }
}
