package linework.run.replay;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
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
 * @param function the function that the code is in, or null in the program's start and in a gram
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
    List<DrawingCode> found = new ArrayList<>();
    BiConsumer<Stmt, Function.@Nullable Id> search =
        (body, function) -> {
          Walk.flattened(body)
              .filter(stmt -> !(stmt instanceof Stmt.Block || stmt instanceof Stmt.If))
              .filter(stmt -> stmt.span().touches(offset) && effects.of(stmt).has(shows))
              .forEach(stmt -> found.add(new DrawingCode(stmt.span(), function, false)));
          Walk.forEach(
              body,
              expr -> {
                if (expr instanceof Expr.Call call
                    && !call.function().library()
                    && effects.of(call.function()).has(shows)) {
                  found.add(new DrawingCode(call.span(), function, false));
                }
              });
        };
    search.accept(program.start(), null);
    for (Function function : program.ownFunctions()) {
      if (effects.of(function.id()).has(shows)) {
        found.add(new DrawingCode(function.span(), function.id(), false));
      }
      search.accept(function.body(), function.id());
    }
    found.removeIf(code -> code.span.equals(callOfMain));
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
}
