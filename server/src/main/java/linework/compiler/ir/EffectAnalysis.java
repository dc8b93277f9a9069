package linework.compiler.ir;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Finds the {@link Effects} of a program's code, through all the functions that it calls. */
public final class EffectAnalysis {
  /** A node of the call graph. */
  private static final class Summary {
    final List<Summary> callers = new ArrayList<>();
    int openCalls;
    Effects effects = Effects.NONE;
  }

  private final Map<Function.Id, Summary> summaries = new HashMap<>();
  private final Map<Variable, Long> globals = new HashMap<>();
  private final Map<Variable, Long> locals = new HashMap<>();

  /** For each statement and expression, so that asking about nested ones takes one walk. */
  private final IdentityHashMap<Object, Effects> known = new IdentityHashMap<>();

  /** Whether a reference parameter may be another name for a global, or for another parameter. */
  private final boolean aliases;

  public EffectAnalysis(Program program) {
    this(program, /* aliases= */ true);
  }

  /**
   * A sharper analysis, for a program that nothing else will call into. If it never passes a global
   * by reference, or one variable twice, each reference parameter is a variable of its own.
   */
  public static EffectAnalysis ofWhole(Program program) {
    List<Function> functions = program.functions();
    boolean hasReferences =
        functions.stream()
            .flatMap(function -> function.parameters().stream())
            .anyMatch(parameter -> parameter.storage() == Variable.Storage.REFERENCE);
    return new EffectAnalysis(
        program,
        hasReferences
            && functions.stream()
                .anyMatch(function -> Walk.any(function.body(), EffectAnalysis::makesAlias)));
  }

  private static boolean makesAlias(Expr expr) {
    if (expr instanceof Expr.Call call) {
      Set<Variable> passed = new HashSet<>();
      for (Expr argument : call.arguments()) {
        if (argument instanceof Expr.Share share
            && (share.variable().storage() == Variable.Storage.GLOBAL
                || !passed.add(share.variable()))) {
          return true;
        }
      }
    }
    return false;
  }

  private EffectAnalysis(Program program, boolean aliases) {
    this.aliases = aliases;
    program.functions().forEach(function -> summaries.put(function.id(), new Summary()));
    program.functions().forEach(this::summarize);
    markRecursion();
    spreadToCallers();
  }

  /** What a call of the function may do that its caller can notice. */
  public Effects of(Function.Id function) {
    return summary(function).effects;
  }

  public Effects of(Stmt stmt) {
    Effects all = known.get(stmt);
    if (all == null) {
      all = stmt instanceof Stmt.Return ? Effects.of(Effect.RETURNS) : Effects.NONE;
      for (Expr expr : Walk.expressions(stmt)) {
        all = all.and(of(expr));
      }
      for (Stmt inner : Walk.statements(stmt)) {
        all = all.and(of(inner));
      }
      known.put(stmt, all);
    }
    return all;
  }

  public Effects of(Expr expr) {
    Effects all = known.get(expr);
    if (all == null) {
      all = expr instanceof Expr.Call call ? ofCallee(call) : ofNode(expr);
      for (Expr operand : Walk.operands(expr)) {
        all = all.and(of(operand));
      }
      known.put(expr, all);
    }
    return all;
  }

  /** A function that writes a reference parameter may write any variable that is passed to it. */
  private Effects ofCallee(Expr.Call call) {
    Effects callee = of(call.function());
    Effects all = callee;
    for (Expr argument : call.arguments()) {
      if (argument instanceof Expr.Share share) {
        Variable passed = share.variable();
        all = all.and(callee.changesVariablesOf(passed.type()) ? writing(passed) : reading(passed));
      }
    }
    return all;
  }

  /** Of the node alone, without its operands or the function that it calls. */
  private Effects ofNode(Expr expr) {
    if (expr instanceof Expr.Get get) {
      return reading(get.variable());
    } else if (expr instanceof Expr.Assign assign) {
      return writing(assign.variable());
    } else if (expr instanceof Expr.Update update) {
      Effects all = reading(update.variable()).and(Effects.of(update.op().effect()));
      return update.op() == Op.MAP_READ ? all : all.and(writing(update.variable()));
    } else if (expr instanceof Expr.Primitive primitive) {
      return Effects.of(primitive.op().effect());
    }
    return expr instanceof Expr.Arithmetic arithmetic && arithmetic.mayDivideByZero()
        ? Effects.of(Effect.MAY_FAIL)
        : Effects.NONE;
  }

  private void summarize(Function function) {
    Summary summary = summary(function.id());
    Walk.forEach(
        function.body(),
        expr -> {
          if (!isLocalRead(expr)) {
            summary.effects = summary.effects.and(ofNode(expr).outside());
          }
          if (expr instanceof Expr.Call call) {
            summary(call.function()).callers.add(summary);
            summary.openCalls++;
          }
        });
  }

  /** No caller can notice one, and they are most of a program. */
  private static boolean isLocalRead(Expr expr) {
    return expr instanceof Expr.Get get
        && (get.variable().storage() == Variable.Storage.LOCAL
            || get.variable().storage() == Variable.Storage.PARAMETER);
  }

  /**
   * Closes the calls of functions that call nothing, and so on up. What stays open is in a cycle.
   */
  private void markRecursion() {
    Deque<Summary> closed = new ArrayDeque<>(summaries.values());
    closed.removeIf(summary -> summary.openCalls > 0);
    while (!closed.isEmpty()) {
      for (Summary caller : closed.pop().callers) {
        if (--caller.openCalls == 0) {
          closed.add(caller);
        }
      }
    }
    for (Summary summary : summaries.values()) {
      if (summary.openCalls > 0) {
        summary.effects = summary.effects.and(Effects.of(Effect.RECURSES));
      }
    }
  }

  private void spreadToCallers() {
    Deque<Summary> changed = new ArrayDeque<>(summaries.values());
    while (!changed.isEmpty()) {
      Summary callee = changed.pop();
      for (Summary caller : callee.callers) {
        if (!caller.effects.includes(callee.effects)) {
          caller.effects = caller.effects.and(callee.effects);
          changed.add(caller);
        }
      }
    }
  }

  private Summary summary(Function.Id function) {
    return Objects.requireNonNull(summaries.get(function), function.name());
  }

  public Effects reading(Variable variable) {
    return Effects.reading(bits(variable));
  }

  private Effects writing(Variable variable) {
    return Effects.writing(bits(variable), variable.type());
  }

  private long bits(Variable variable) {
    return switch (variable.storage()) {
      case REFERENCE -> aliases ? Effects.SHARED : number(variable, globals);
      case GLOBAL -> number(variable, globals);
      case LOCAL, PARAMETER -> number(variable, locals) << Effects.HALF;
    };
  }

  private static long number(Variable variable, Map<Variable, Long> numbered) {
    long next = 1L << (numbered.size() % Effects.HALF);
    return numbered.computeIfAbsent(variable, unused -> next);
  }
}
