package linework.compiler.check.lints;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import linework.base.collections.Sorted;
import linework.base.source.Diagnostic;
import linework.base.source.Span;
import linework.compiler.check.CheckContext;
import linework.compiler.check.names.Binding;
import linework.compiler.ir.EffectAnalysis;
import linework.compiler.ir.Expr;
import linework.compiler.ir.Op;
import linework.compiler.ir.Program;
import linework.compiler.ir.Stmt;
import linework.compiler.ir.ValueOrigins;
import linework.compiler.ir.Variable;
import linework.compiler.ir.Walk;
import linework.compiler.model.Model;
import linework.compiler.model.Node;
import linework.compiler.model.NodeKind;
import linework.compiler.model.Token;
import org.jspecify.annotations.Nullable;

/** What the lints share: the program, what its code may do, and how it is written. */
final class LintContext {
  final CheckContext check;
  final Program program;
  final Model model;

  /** Where slips were reported that may be why the loop around them never ends. */
  private final NavigableSet<Integer> causes = new TreeSet<>();

  private @Nullable EffectAnalysis effects;
  private @Nullable ValueOrigins origins;

  LintContext(CheckContext check, Model model, Program program) {
    this.check = check;
    this.program = program;
    this.model = model;
  }

  /** What the program's code may do. Ask only if the program has no errors. */
  EffectAnalysis effects() {
    if (effects == null) {
      effects = EffectAnalysis.ofWhole(program);
    }
    return effects;
  }

  /** Where values come from. It is worked out on first use, since most programs never need it. */
  ValueOrigins origins() {
    if (origins == null) {
      origins = new ValueOrigins(program);
    }
    return origins;
  }

  /** Reports a slip that may keep a loop from ending, so that the loop gets no second warning. */
  void reportCause(Diagnostic warning) {
    check.report(warning);
    causes.add(warning.span().start());
  }

  /** Keeps a variable from being reported as never read, where that only follows from a slip. */
  void excuse(Variable variable) {
    binding(variable).used();
  }

  Binding binding(Variable variable) {
    List<Binding> declared = check.names().declared();
    return declared.get(
        Sorted.firstWhere(
            declared, binding -> binding.nameSpan().start() >= variable.span().start()));
  }

  boolean hasCauseAt(Span span) {
    return causes.contains(span.start());
  }

  boolean hasCauseIn(Span span) {
    Integer next = causes.ceiling(span.start());
    return next != null && next < span.end();
  }

  /** The block or the file that the statement stands directly in, unless it is a bare body. */
  Optional<Node> blockHolding(Stmt stmt) {
    return Optional.of(model.tree().innermost(stmt.span()).parent())
        .filter(parent -> parent.is(NodeKind.BLOCK) || parent.is(NodeKind.PROGRAM));
  }

  /**
   * The literals that may become part of a string, through joins, variables and calls.
   *
   * @param seen what earlier searches have looked at, and this one passes over
   */
  List<Span> literals(Expr string, Set<Object> seen) {
    List<Span> found = new ArrayList<>();
    Deque<Expr> pending = new ArrayDeque<>(List.of(string));
    while (!pending.isEmpty()) {
      Expr part = pending.pop();
      if (part instanceof Expr.Constant) {
        found.add(part.span());
      } else if (is(part, Op.STRING_JOIN)) {
        pending.addAll(Walk.operands(part));
      } else if (!(part instanceof Expr.Primitive) && seen.add(origins().of(part))) {
        pending.addAll(origins().of(part));
      }
    }
    return found;
  }

  String text(Span span) {
    return check.source().text(span);
  }

  /** The operator after an operand, whose own span leaves out any parentheses around it. */
  Token signAfter(Expr operand) {
    Token next = model.tokenFrom(operand.span().end());
    while (next.is(")")) {
      next = model.tokenFrom(next.span().end());
    }
    return next;
  }

  /** Where in the file something stands that was found in a literal's text. */
  static Span place(Span literal, MatchResult found) {
    return new Span(literal.start() + found.start(), literal.start() + found.end());
  }

  /** The value without the conversions that the checker put around it. */
  static Expr bare(Expr expr) {
    return expr instanceof Expr.Convert converted ? bare(converted.operand()) : expr;
  }

  static boolean is(Expr expr, Op op) {
    return (expr instanceof Expr.Primitive primitive && primitive.op() == op)
        || (expr instanceof Expr.Update update && update.op() == op);
  }

  /** The variables that an expression names, from left to right. */
  static List<Variable> variablesIn(Expr expr) {
    Set<Variable> found = new LinkedHashSet<>();
    Walk.forEach(
        expr,
        part -> {
          if (part instanceof Expr.Get get) {
            found.add(get.variable());
          } else if (part instanceof Expr.Share share) {
            found.add(share.variable());
          } else if (part instanceof Expr.Update update) {
            found.add(update.variable());
          }
        });
    return List.copyOf(found);
  }
}
