package linework.drag;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import linework.ir.Expr;
import linework.ir.Function;
import linework.ir.Program;
import linework.ir.Stmt;
import linework.ir.Walk;
import linework.source.Span;
import org.jspecify.annotations.Nullable;

/** How near each number stands to the code that draws a stroke. */
final class Nearness {
  /** Also the distance of a number that acts only through the turtle, like an earlier turn. */
  private static final int FARTHEST = 4;

  /** So many characters away, a number counts as half a step further. */
  private static final double HALF_A_STEP = 200;

  private final List<Span> drawingCode;

  /** The expressions that give each variable its values, and each function its results. */
  private final Map<Object, List<Expr>> sources = new HashMap<>();

  /** By the offset at which each constant ends. */
  private final Map<Integer, Integer> steps = new HashMap<>();

  /** The drawing code is the stroke's own, and then each call that leads to it. */
  Nearness(Program program, List<Span> drawingCode) {
    this.drawingCode = drawingCode;
    Map<Function.Id, Function> functions = new HashMap<>();
    for (Function function : program.functions()) {
      functions.put(function.id(), function);
      if (!function.id().library()) {
        indexStatement(function.body(), function);
      }
    }
    indexStatement(program.start(), null);
    Walk.forEach(program, expr -> indexExpression(expr, functions));

    Set<Expr> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    List<Expr> reached = new ArrayList<>();
    for (int step = 0; step < FARTHEST; step++) {
      if (step < drawingCode.size()) {
        reached.addAll(codeAt(drawingCode.get(step), program));
      }
      reached = follow(reached.stream().filter(seen::add).toList(), step);
    }
  }

  /**
   * Through how many variables and calls its value passes on the way to the drawing code, and a
   * fraction for how far away it is written.
   */
  double distanceOf(Literal literal) {
    Span span = literal.span();
    int gap =
        drawingCode.stream()
            .mapToInt(code -> code.to(span).length() - code.length())
            .min()
            .orElseThrow();
    return steps.getOrDefault(span.end(), FARTHEST) + gap / (gap + HALF_A_STEP);
  }

  /** Notes the constants in some expressions, and gives the sources of the rest of their values. */
  private List<Expr> follow(List<Expr> expressions, int step) {
    Set<Object> read = new HashSet<>();
    for (Expr expression : expressions) {
      Walk.forEach(
          expression,
          expr -> {
            if (expr instanceof Expr.Constant) {
              steps.putIfAbsent(expr.span().end(), step);
            } else if (expr instanceof Expr.Get get) {
              read.add(get.variable());
            } else if (expr instanceof Expr.Share share) {
              read.add(share.variable());
            } else if (expr instanceof Expr.Call call) {
              read.add(call.function());
            }
          });
    }
    List<Expr> next = new ArrayList<>();
    read.forEach(name -> next.addAll(sourcesOf(name)));
    return next;
  }

  private static List<Expr> codeAt(Span span, Program program) {
    List<Expr> found = new ArrayList<>();
    Walk.forEach(
        program,
        expr -> {
          if (expr.span().equals(span)) {
            found.add(expr);
          }
        });
    return found;
  }

  private void indexStatement(Stmt stmt, @Nullable Function function) {
    if (stmt instanceof Stmt.Declare declare) {
      sourcesOf(declare.variable()).add(declare.value());
    } else if (stmt instanceof Stmt.Return && function != null) {
      sourcesOf(function.id()).addAll(Walk.expressions(stmt));
    }
    Walk.statements(stmt).forEach(inner -> indexStatement(inner, function));
  }

  private void indexExpression(Expr expr, Map<Function.Id, Function> functions) {
    if (expr instanceof Expr.Assign assign) {
      sourcesOf(assign.variable()).add(assign.value());
    } else if (expr instanceof Expr.Update update) {
      sourcesOf(update.variable()).addAll(update.arguments());
    } else if (expr instanceof Expr.Call call) {
      Function callee = Objects.requireNonNull(functions.get(call.function()));
      for (int i = 0; i < call.arguments().size(); i++) {
        sourcesOf(callee.parameters().get(i)).add(call.arguments().get(i));
      }
    }
  }

  private List<Expr> sourcesOf(Object variableOrFunction) {
    return sources.computeIfAbsent(variableOrFunction, unused -> new ArrayList<>());
  }
}
