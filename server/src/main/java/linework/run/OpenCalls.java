package linework.run;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import linework.backend.jvm.Glimpse;
import linework.backend.jvm.Probe;
import linework.base.source.Span;
import linework.compiler.ir.Expr;
import linework.compiler.ir.Op;
import linework.compiler.ir.Program;
import linework.compiler.ir.Type;
import linework.compiler.ir.Walk;

/** Follows a replay, and keeps each open call with its arguments and the tests that it made. */
final class OpenCalls extends Probe {
  /**
   * A call that has not ended.
   *
   * @param linesRead how many lines with text in them the program had read when it began
   * @param gaps for each test, how far apart its two sides were when this call first made it
   */
  record OpenCall(Expr.Call call, List<Glimpse> arguments, long linesRead, Map<Span, Double> gaps) {
    /** Whether it has less input or a shorter argument left, or a test has a narrower gap. */
    boolean isCloserThan(OpenCall outer) {
      return linesRead > outer.linesRead
          || IntStream.range(0, arguments.size())
              .anyMatch(i -> arguments.get(i).length() < outer.arguments.get(i).length())
          || gaps.entrySet().stream()
              .anyMatch(gap -> gap.getValue() < outer.gaps.getOrDefault(gap.getKey(), 0.0));
    }
  }

  /** The outermost first, so the code at depth n runs in the call at index n − 1. */
  final List<OpenCall> stack = new ArrayList<>();

  private final Map<Span, Expr.Call> calls = new HashMap<>();
  private final IdentityHashMap<Expr, Integer> numbers = new IdentityHashMap<>();
  private final List<Expr> watched = new ArrayList<>();

  /** At each depth, the latest value of each argument and operand, by its expression's number. */
  private final List<Map<Integer, Glimpse>> values = new ArrayList<>();

  private long linesRead;

  OpenCalls(Program program) {
    Walk.forEach(
        program,
        expr -> {
          if (expr instanceof Expr.Call call && !call.function().library()) {
            calls.put(call.span(), call);
            call.arguments().forEach(this::add);
          } else if (readsLine(expr)) {
            add(expr);
          } else if (isTest(expr)) {
            add(expr);
            Walk.operands(expr).forEach(this::add);
          }
        });
  }

  @Override
  public int watchValue(Expr expr) {
    return numbers.getOrDefault(expr, UNWATCHED);
  }

  @Override
  public void evaluated(int depth, int number, Object held) {
    Expr expr = watched.get(number);
    Glimpse value = Glimpse.of(expr.type(), held);
    valuesAt(depth).put(number, value);
    if (readsLine(expr) && value.length() > 0) {
      linesRead++;
    }
    if (depth > 0 && isTest(expr)) {
      List<Glimpse> sides = operandsOf(expr, depth);
      double gap = Math.abs(sides.get(0).size() - (sides.size() > 1 ? sides.get(1).size() : 0));
      stack.get(depth - 1).gaps.putIfAbsent(expr.span(), gap);
    }
  }

  @Override
  public void at(int depth, Site site) {
    Expr.Call call = calls.get(site.span());
    if (call != null) {
      stack.subList(depth, stack.size()).clear();
      stack.add(new OpenCall(call, operandsOf(call, depth), linesRead, new HashMap<>()));
    }
  }

  /** A comparison, or a number that is taken as true unless it is 0. */
  private static boolean isTest(Expr expr) {
    return expr instanceof Expr.Compare
        || (expr instanceof Expr.Convert && expr.type() == Type.BOOL);
  }

  private static boolean readsLine(Expr expr) {
    return expr instanceof Expr.Primitive read && read.op() == Op.READ_LINE;
  }

  private void add(Expr expr) {
    if (numbers.putIfAbsent(expr, watched.size()) == null) {
      watched.add(expr);
    }
  }

  private List<Glimpse> operandsOf(Expr expr, int depth) {
    Map<Integer, Glimpse> latest = valuesAt(depth);
    return Walk.operands(expr).stream()
        .map(operand -> Objects.requireNonNull(latest.get(numbers.get(operand))))
        .toList();
  }

  private Map<Integer, Glimpse> valuesAt(int depth) {
    while (values.size() <= depth) {
      values.add(new HashMap<>());
    }
    return values.get(depth);
  }
}
