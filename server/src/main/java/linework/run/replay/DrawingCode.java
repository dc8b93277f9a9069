package linework.run.replay;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import linework.backend.jvm.Probe;
import linework.base.source.Span;
import linework.compiler.ir.Effect;
import linework.compiler.ir.EffectAnalysis;
import linework.compiler.ir.Expr;
import linework.compiler.ir.Function;
import linework.compiler.ir.Program;
import linework.compiler.ir.Stmt;
import linework.compiler.ir.Walk;
import linework.drawing.lsystem.LSystem;
import linework.drawing.scene.Stage;
import org.jspecify.annotations.Nullable;

/**
 * The code whose strokes, or in a text program whose writes, are wanted.
 *
 * @param function the one that it is in, or null in the program's start and in a gram
 */
record DrawingCode(Span span, Function.@Nullable Id function, boolean inGram) {
  /**
   * The innermost statement, loop, call or function that can draw, or part of a gram, at an offset.
   */
  static Optional<DrawingCode> at(int offset, Program program) {
    EffectAnalysis effects = new EffectAnalysis(program);
    Effect shows =
        program.stage().medium() == Stage.Medium.TEXT ? Effect.WRITES_TEXT : Effect.DRAWS;
    Span callOfMain = program.callOfMain();
    Predicate<Stmt> wanted =
        stmt ->
            !(stmt instanceof Stmt.Block || stmt instanceof Stmt.If)
                && stmt.span().touches(offset)
                && !stmt.span().equals(callOfMain)
                && effects.of(stmt).has(shows);
    Predicate<Expr> wantedCall =
        expr ->
            expr instanceof Expr.Call call
                && !call.function().library()
                && !call.span().equals(callOfMain)
                && effects.of(call.function()).has(shows);
    List<DrawingCode> found = new ArrayList<>();
    addStatements(program.start(), null, wanted, wantedCall, found);
    for (Function function : program.ownFunctions()) {
      if (effects.of(function.id()).has(shows)) {
        found.add(new DrawingCode(function.span(), function.id(), false));
      }
      addStatements(function.body(), function.id(), wanted, wantedCall, found);
    }
    for (Expr.Constant constant : Walk.all(program, Expr.Constant.class)) {
      if (constant.value() instanceof LSystem gram && gram.span().touches(offset)) {
        MarkedGram.parts(gram).forEach(part -> found.add(new DrawingCode(part, null, true)));
        break;
      }
    }
    // Between two statements, a cursor means the one that it stands before.
    return found.stream()
        .filter(code -> code.span.touches(offset))
        .min(
            Comparator.comparingInt((DrawingCode code) -> code.span.length())
                .thenComparing(code -> code.span.end() == offset));
  }

  /** A function defined inside a loop is not run by that loop, so the spans alone do not tell. */
  boolean holds(Probe.Site site) {
    return !inGram && span.contains(site.span()) && Objects.equals(function, site.function());
  }

  private static void addStatements(
      Stmt stmt,
      Function.@Nullable Id function,
      Predicate<Stmt> wanted,
      Predicate<Expr> wantedCall,
      List<DrawingCode> found) {
    if (wanted.test(stmt)) {
      found.add(new DrawingCode(stmt.span(), function, false));
    }
    for (Expr whole : Walk.expressions(stmt)) {
      Walk.forEach(
          whole,
          expr -> {
            if (wantedCall.test(expr)) {
              found.add(new DrawingCode(expr.span(), function, false));
            }
          });
    }
    Walk.statements(stmt)
        .forEach(inner -> addStatements(inner, function, wanted, wantedCall, found));
  }
}
