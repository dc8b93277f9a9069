package linework.features.ide;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import linework.base.source.Phrases;
import linework.base.source.Span;
import linework.compiler.Analysis;
import linework.compiler.ir.Expr;
import linework.compiler.ir.Op;
import linework.compiler.ir.Program;
import linework.compiler.ir.Stmt;
import linework.compiler.ir.Type;
import linework.compiler.ir.ValueOrigins;
import linework.compiler.ir.Variable;
import linework.compiler.ir.Walk;
import linework.compiler.model.Model;
import linework.compiler.model.Notation;
import linework.run.replay.values.RunRecord;
import linework.run.replay.values.Series;
import org.jspecify.annotations.Nullable;

/**
 * Code whose values are worth showing.
 *
 * @param series finds them in a record of the same program
 */
public record ValueSite(Span span, String label, Function<RunRecord, Series> series) {
  private static final int LONGEST_LABEL = 40;
  private static final Set<Op> CONSTRUCTORS =
      Set.of(Op.VEC2_NEW, Op.VEC3_NEW, Op.POINT_NEW, Op.CURVE_NEW, Op.LAYER_NEW);

  /**
   * The variable that is declared at an offset, or else the innermost store or expression there.
   * Firefly's arguments are all declared by one number, so there may be several.
   *
   * @param program that of the analysis, or a variant of it; null if the text has errors
   */
  public static List<ValueSite> at(Analysis analysis, @Nullable Program program, int offset) {
    if (program == null) {
      return List.of();
    }
    Span character = new Span(offset, offset + 1);
    List<Stmt> statements = statements(program, character);
    List<Variable> declared =
        variables(program, statements).filter(each -> each.span().contains(character)).toList();
    if (!declared.isEmpty()) {
      return declared.stream()
          .filter(variable -> !isSetOnceToLiteral(variable, program))
          .map(each -> new ValueSite(each.span(), each.name(), run -> run.valuesOf(each)))
          .toList();
    }
    List<Expr> around = new ArrayList<>();
    for (Stmt stmt : statements) {
      Walk.expressions(stmt).forEach(root -> Walk.forEach(root, around::add));
      // The value of a call that is a statement is thrown away.
      if (stmt instanceof Stmt.Evaluate call && !isStore(call.expr())) {
        around.remove(around.size() - 1);
      }
    }
    return around.stream()
        .filter(expr -> expr.span().contains(character) && isTelling(expr))
        .min(Comparator.comparingInt(expr -> expr.span().length()))
        .map(expr -> of(expr, analysis))
        .stream()
        .toList();
  }

  /** What each statement in a range stores, or else the arguments of the call that it makes. */
  public static List<ValueSite> ofStatements(
      Analysis analysis, @Nullable Program program, Span range) {
    List<ValueSite> sites = new ArrayList<>();
    for (Stmt stmt : program == null ? List.<Stmt>of() : statements(program, range)) {
      if (stmt instanceof Stmt.Declare local && !isLiteral(local.value())) {
        sites.add(stored(local.variable(), local.value(), local.span()));
      } else if (stmt instanceof Stmt.Evaluate simple) {
        Expr expr = simple.expr();
        (isStore(expr) ? Stream.of(expr) : arguments(expr))
            .filter(ValueSite::isTelling)
            .forEach(shown -> sites.add(of(shown, analysis)));
      }
    }
    return sites;
  }

  private static ValueSite of(Expr expr, Analysis analysis) {
    if (expr instanceof Expr.Assign assign) {
      return stored(assign.variable(), assign.value(), assign.span());
    }
    String code = name(expr, analysis.model()).replaceAll("\\s+", " ");
    return new ValueSite(
        expr.span(), Phrases.shortened(code, LONGEST_LABEL), run -> run.valuesOf(expr));
  }

  /** An update is named by what it changes, and anything else by its own text. */
  private static String name(Expr expr, Model model) {
    if (expr instanceof Expr.Update update && update.op() == Op.MAP_PUT) {
      String key = model.source().text(update.arguments().get(0).span());
      return model
          .vocabulary()
          .notation()
          .part(Notation.Part.MAP_ENTRY, update.variable().name(), key);
    }
    return expr instanceof Expr.Update update && !update.variable().type().isMap()
        ? update.variable().name()
        : model.source().text(expr.span());
  }

  private static ValueSite stored(Variable variable, Expr value, Span span) {
    return new ValueSite(span, variable.name(), run -> run.valuesOf(value));
  }

  private static List<Stmt> statements(Program program, Span range) {
    List<Stmt> found = new ArrayList<>();
    program.bodies().forEach(body -> addStatements(body, range, found));
    return found;
  }

  private static void addStatements(Stmt outer, Span range, List<Stmt> found) {
    for (Stmt stmt : Walk.statements(outer)) {
      if (stmt.span().overlaps(range)) {
        found.add(stmt);
        addStatements(stmt, range, found);
      }
    }
  }

  private static Stream<Variable> variables(Program program, List<Stmt> statements) {
    return Stream.of(
            program.globals().stream(),
            program.ownFunctions().stream().flatMap(function -> function.parameters().stream()),
            statements.stream()
                .filter(Stmt.Declare.class::isInstance)
                .map(local -> ((Stmt.Declare) local).variable()))
        .flatMap(some -> some);
  }

  /** Whether the variable only ever holds one literal, so that a run has nothing to add. */
  private static boolean isSetOnceToLiteral(Variable variable, Program program) {
    List<Expr> stored = new ValueOrigins(program).of(new Expr.Get(variable, variable.span()));
    return stored.size() == 1
        && isLiteral(stored.get(0))
        && (variable.storage() == Variable.Storage.GLOBAL
            || variable.storage() == Variable.Storage.LOCAL);
  }

  private static Stream<Expr> arguments(Expr call) {
    return Walk.operands(call).stream()
        .flatMap(each -> isImplicit(each) ? arguments(each) : Stream.of(each));
  }

  private static boolean isStore(Expr expr) {
    return expr instanceof Expr.Assign || expr instanceof Expr.Update;
  }

  private static boolean isTelling(Expr expr) {
    return (expr.type() != Type.VOID || isStore(expr))
        && !isImplicit(expr)
        && !isLiteral(expr instanceof Expr.Assign assign ? assign.value() : expr);
  }

  /** Whether the compiler put it in. */
  private static boolean isImplicit(Expr expr) {
    return expr instanceof Expr.Convert
        || expr instanceof Expr.Then
        || (expr instanceof Expr.Primitive shown && shown.op().shows());
  }

  /** Such as {@code -1} or {@code [1, 0]}. */
  private static boolean isLiteral(Expr expr) {
    boolean wraps =
        isImplicit(expr)
            || expr instanceof Expr.Negate
            || (expr instanceof Expr.Primitive made && CONSTRUCTORS.contains(made.op()));
    return expr instanceof Expr.Constant
        || expr instanceof Expr.Zero
        || (wraps && Walk.operands(expr).stream().allMatch(ValueSite::isLiteral));
  }
}
