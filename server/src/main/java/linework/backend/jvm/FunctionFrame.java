package linework.backend.jvm;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import linework.backend.jvm.assembly.Local;
import linework.backend.jvm.assembly.Tree;
import linework.base.source.Span;
import linework.compiler.ir.Expr;
import linework.compiler.ir.Function;
import linework.compiler.ir.Stmt;
import linework.compiler.ir.Variable;
import linework.compiler.ir.Walk;
import org.jspecify.annotations.Nullable;

/**
 * What the code of one function can reach: its variables, its depth, and its place in the source.
 */
final class FunctionFrame {
  final Tree depth;

  private final Compiler compiler;
  private final @Nullable Function function;
  private final @Nullable Local callerPlace;
  private final @Nullable Probe probe;
  private final Map<Variable, Storage> locals = new HashMap<>();

  private final Set<Variable> owners = new HashSet<>();

  /** The locals in scope, which only a probe needs. */
  Probe.@Nullable Scope scope;

  /** The frame of a program's start. */
  FunctionFrame(Compiler compiler) {
    this.compiler = compiler;
    this.function = null;
    this.depth = Tree.number(0);
    this.callerPlace = null;
    this.probe = compiler.probe;
  }

  FunctionFrame(Compiler compiler, Function function, CallingConvention convention) {
    this.compiler = compiler;
    this.function = function;
    this.depth = Tree.load(convention.depth);
    this.callerPlace = convention.place;
    this.probe = function.id().library() ? null : compiler.probe;
    // A probe may keep the values that it is shown.
    if (probe == null) {
      Walk.forEach(function.body(), this::noteOwner);
    }
  }

  private void noteOwner(Expr expr) {
    if (expr instanceof Expr.Update update
        && Values.classOf(update.variable().type()).isArray()
        && update.variable().storage() != Variable.Storage.GLOBAL) {
      owners.add(update.variable());
    }
  }

  /**
   * Whether a Curve or Layer variable has an array that nothing else refers to, so that setting a
   * part copies nothing. Its value is copied as it comes in and goes out instead, so only the
   * variables whose parts this function sets are owners.
   */
  boolean owns(Variable variable) {
    return owners.contains(variable);
  }

  /** A value as a variable is to hold it. */
  Tree heldBy(Variable variable, Tree value) {
    return owns(variable) ? Values.copy(value, variable.type(), compiler.bindings) : value;
  }

  Storage storage(Variable variable) {
    return variable.storage() == Variable.Storage.GLOBAL
        ? compiler.global(variable)
        : Objects.requireNonNull(locals.get(variable), variable.name());
  }

  /** Starts a variable afresh. */
  Tree declare(Variable variable, Tree value) {
    if (compiler.needsCell(variable, probe)) {
      return declareInCell(variable, Storage.newCell(value));
    }
    Local local = new Local(variable.name(), value.type());
    locals.put(variable, Storage.inLocal(local));
    return Tree.store(local, value);
  }

  Tree receive(CallingConvention convention, int index) {
    Variable parameter = convention.parameters.get(index);
    if (convention.takesCell(parameter)) {
      return declareInCell(parameter, convention.argument(index));
    }
    if (compiler.needsCell(parameter, probe)) {
      return declare(parameter, convention.argument(index));
    }
    locals.put(parameter, Storage.inLocal(convention.routine.parameters().get(index)));
    return Tree.NOTHING;
  }

  private Tree declareInCell(Variable variable, Tree cell) {
    Local local = new Local(variable.name(), cell.type());
    locals.put(variable, Storage.inCell(Tree.load(local), Values.classOf(variable.type())));
    Tree store = Tree.store(local, cell);
    if (probe == null || !probe.watchesVariables()) {
      return store;
    }
    scope = new Probe.Scope(variable, scope == null ? 0 : scope.index() + 1, scope);
    return Tree.sequence(
        store, tell(probe, "declare", Tree.number(scope.index()), Tree.load(local)));
  }

  /** The place to blame for code at a span, which in the library is the user's call. */
  Tree place(Span span) {
    return callerPlace != null ? Tree.load(callerPlace) : Tree.number(span.place(), long.class);
  }

  /**
   * The place of a call or a stroke. It is evaluated after all other operands, so it is also the
   * moment to tell a probe where this frame is.
   */
  Tree watchedPlace(Span span) {
    if (probe == null) {
      return place(span);
    }
    return Tree.sequence(tell(probe, "at", Tree.object(site(span), Probe.Site.class)), place(span));
  }

  /** The report of a {@link Probe.Step}, or nothing where no probe wants it. */
  Tree report(Stmt stmt, boolean again) {
    if (probe == null) {
      return Tree.NOTHING;
    }
    int number = probe.watch(new Probe.Step(stmt, again, site(stmt.span())));
    return number == Probe.UNWATCHED ? Tree.NOTHING : tell(probe, "before", Tree.number(number));
  }

  /** A call, followed by the report of its return where a probe wants one. */
  Tree reportingReturn(Expr.Call call, Tree code) {
    int number = probe == null ? Probe.UNWATCHED : probe.watchReturn(call, site(call.span()));
    return followedByReport(code, "before", number);
  }

  /** A block or a returned value, followed by the report of its end where a probe wants one. */
  Tree reportingEnd(Stmt stmt, Tree code) {
    int number = probe == null ? Probe.UNWATCHED : probe.watchEnd(stmt, site(stmt.span()));
    return followedByReport(code, "atEnd", number);
  }

  /** The code of a value, which reports the value where a probe wants it. */
  Tree reportingValue(Expr expr, Tree code) {
    int number =
        probe == null || code.type() == void.class ? Probe.UNWATCHED : probe.watchValue(expr);
    if (probe == null || number == Probe.UNWATCHED) {
      return code;
    }
    List<Tree> operands =
        List.of(code, Tree.object(probe, Probe.class), depth, Tree.number(number));
    return compiler.bindings.invoke(Probe.class, "tap", operands, Tree.NOTHING).as(code.type());
  }

  private Tree followedByReport(Tree code, String method, int number) {
    if (probe == null || number == Probe.UNWATCHED) {
      return code;
    }
    Tree report = tell(probe, method, Tree.number(number));
    if (code.type() == void.class) {
      return Tree.sequence(code, report);
    }
    Local result = new Local("result", code.type());
    return Tree.sequence(Tree.store(result, code), report, Tree.load(result));
  }

  private Probe.Site site(Span span) {
    return new Probe.Site(function == null ? null : function.id(), span, scope);
  }

  private Tree tell(Probe listener, String method, Tree... details) {
    List<Tree> operands = new ArrayList<>(List.of(Tree.object(listener, Probe.class), depth));
    operands.addAll(List.of(details));
    return compiler.bindings.invoke(Probe.class, method, operands, Tree.NOTHING);
  }
}
