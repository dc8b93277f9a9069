package linework.features.drag;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import linework.base.source.Span;
import linework.compiler.ir.Expr;
import linework.compiler.ir.Program;
import linework.compiler.ir.ValueOrigins;
import linework.compiler.ir.Walk;

/** How near each value stands to the code that draws a stroke, or that writes some text. */
public final class Nearness {
  /**
   * The most steps that are followed. A number that acts only through the turtle, like an earlier
   * turn, counts as this far.
   */
  private static final int FARTHEST = 4;

  /** A number that is written this many characters away counts as half a step further. */
  private static final double HALF_A_STEP = 200;

  private final List<Span> drawingCode;

  private final ValueOrigins origins;

  /** By the offset at which each expression ends. */
  private final Map<Integer, Integer> steps = new HashMap<>();

  /** The drawing code is the stroke's own, and then each call that leads to it. */
  public Nearness(Program program, List<Span> drawingCode) {
    this.drawingCode = drawingCode;
    this.origins = new ValueOrigins(program);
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
   * Through how many variables and calls a number passes on the way to the drawing code, and a
   * fraction for how far away it is written.
   */
  public double distanceOf(Span span) {
    int gap =
        drawingCode.stream()
            .mapToInt(code -> code.to(span).length() - code.length())
            .min()
            .orElseThrow();
    return steps.getOrDefault(span.end(), FARTHEST) + gap / (gap + HALF_A_STEP);
  }

  /** Notes the parts of some expressions, and gives the sources of their values. */
  private List<Expr> follow(List<Expr> expressions, int step) {
    Set<List<Expr>> read = Collections.newSetFromMap(new IdentityHashMap<>());
    for (Expr expression : expressions) {
      Walk.forEach(
          expression,
          expr -> {
            steps.putIfAbsent(expr.span().end(), step);
            read.add(origins.of(expr));
          });
    }
    List<Expr> next = new ArrayList<>();
    read.forEach(next::addAll);
    return next;
  }

  private static List<Expr> codeAt(Span span, Program program) {
    return Walk.all(program, Expr.class).stream().filter(expr -> expr.span().equals(span)).toList();
  }
}
