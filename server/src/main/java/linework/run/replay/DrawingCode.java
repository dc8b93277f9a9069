package linework.run.replay;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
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
import org.jspecify.annotations.Nullable;

/**
 * The code whose strokes are wanted.
 *
 * @param function the one that it is in, or null in the program's start and in a gram
 */
record DrawingCode(Span span, Function.@Nullable Id function, boolean inGram) {
  /** The innermost statement, loop or function that can draw, or part of a gram, at an offset. */
  static Optional<DrawingCode> at(int offset, Program program) {
    Search search = new Search(offset, new EffectAnalysis(program));
    search.in(program.start(), null);
    for (Function function : program.ownFunctions()) {
      search.in(function);
    }
    // Between two statements, a cursor means the one that it stands before.
    return search.found.stream()
        .min(
            Comparator.comparingInt((DrawingCode code) -> code.span.length())
                .thenComparing(code -> code.span.end() == offset));
  }

  /** A function defined inside a loop is not run by that loop, so the spans alone do not tell. */
  boolean holds(Probe.Site site) {
    return !inGram && span.contains(site.span()) && Objects.equals(function, site.function());
  }

  private static final class Search {
    final List<DrawingCode> found = new ArrayList<>();
    private final int offset;
    private final EffectAnalysis effects;
    private final IdentityHashMap<LSystem, Boolean> searched = new IdentityHashMap<>();

    Search(int offset, EffectAnalysis effects) {
      this.offset = offset;
      this.effects = effects;
    }

    void in(Function function) {
      if (function.span().touches(offset) && effects.of(function.id()).has(Effect.DRAWS)) {
        // The call of `main` that nobody wrote has its span inside `main`.
        found.removeIf(other -> other.function == null && function.span().contains(other.span));
        found.add(new DrawingCode(function.span(), function.id(), false));
      }
      in(function.body(), function.id());
      Walk.forEach(
          function.body(),
          expr -> {
            if (expr instanceof Expr.Constant constant
                && constant.value() instanceof LSystem system
                && searched.put(system, true) == null) {
              MarkedGram.parts(system)
                  .filter(part -> part.touches(offset))
                  .forEach(part -> found.add(new DrawingCode(part, null, true)));
            }
          });
    }

    void in(Stmt stmt, Function.@Nullable Id function) {
      boolean selectable = !(stmt instanceof Stmt.Block || stmt instanceof Stmt.If);
      if (selectable && stmt.span().touches(offset) && effects.of(stmt).has(Effect.DRAWS)) {
        found.add(new DrawingCode(stmt.span(), function, false));
      }
      for (Stmt inner : Walk.statements(stmt)) {
        in(inner, function);
      }
    }
  }
}
