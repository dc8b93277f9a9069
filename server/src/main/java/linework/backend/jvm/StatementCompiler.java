package linework.backend.jvm;

import java.util.ArrayList;
import java.util.List;
import linework.backend.jvm.assembly.Local;
import linework.backend.jvm.assembly.Tree;
import linework.backend.runtime.Context;
import linework.base.source.Span;
import linework.compiler.ir.Function;
import linework.compiler.ir.Stmt;
import linework.compiler.ir.Variable;
import org.objectweb.asm.Opcodes;

/** Compiles the statements of one function. */
final class StatementCompiler implements Stmt.Visitor<Tree> {
  private final Compiler compiler;
  private final FunctionFrame frame;
  private final ExpressionCompiler expressions;

  private StatementCompiler(Compiler compiler, FunctionFrame frame) {
    this.compiler = compiler;
    this.frame = frame;
    this.expressions = new ExpressionCompiler(compiler, frame);
  }

  static Tree ofStart(Compiler compiler, Stmt.Block start) {
    return new StatementCompiler(compiler, new FunctionFrame(compiler)).compile(start);
  }

  static Tree ofFunction(Compiler compiler, Function function, CallingConvention convention) {
    FunctionFrame frame = new FunctionFrame(compiler, function, convention);
    List<Tree> steps = new ArrayList<>();
    for (int i = 0; i < function.parameters().size(); i++) {
      steps.add(frame.receive(convention, i));
      Variable parameter = function.parameters().get(i);
      if (frame.owns(parameter)) {
        Storage storage = frame.storage(parameter);
        steps.add(storage.write(frame.heldBy(parameter, storage.read())));
      }
    }
    steps.add(new StatementCompiler(compiler, frame).compile(function.body()));
    steps.add(Tree.leave(Values.zero(function.result(), compiler.bindings)));
    return Tree.sequence(steps);
  }

  private Tree compile(Stmt stmt) {
    return after(frame.report(stmt, false), stmt.accept(this));
  }

  private static Tree after(Tree report, Tree code) {
    return report.equals(Tree.NOTHING) ? code : Tree.sequence(report, code);
  }

  @Override
  public Tree visit(Stmt.Block stmt) {
    Probe.Scope outside = frame.scope;
    List<Tree> steps = new ArrayList<>(stmt.statements().size());
    for (Stmt inner : stmt.statements()) {
      compiler.world.context().poll();
      steps.add(compile(inner));
    }
    Tree block = frame.reportingEnd(stmt, Tree.sequence(steps));
    frame.scope = outside;
    return block;
  }

  @Override
  public Tree visit(Stmt.Declare stmt) {
    return frame.declare(
        stmt.variable(), frame.heldBy(stmt.variable(), expressions.value(stmt.value())));
  }

  @Override
  public Tree visit(Stmt.Evaluate stmt) {
    return expressions.effect(stmt.expr());
  }

  @Override
  public Tree visit(Stmt.If stmt) {
    return Tree.choose(
        expressions.value(stmt.condition()),
        compile(stmt.then()),
        stmt.otherwise() == null ? Tree.NOTHING : compile(stmt.otherwise()));
  }

  @Override
  public Tree visit(Stmt.Loop stmt) {
    Tree condition = expressions.value(stmt.condition());
    Tree body = compile(stmt.body());
    Tree step = stmt.step() == null ? Tree.NOTHING : expressions.effect(stmt.step());
    return loop(condition, Tree.sequence(body, after(frame.report(stmt, true), step)), stmt.span());
  }

  @Override
  public Tree visit(Stmt.Repeat stmt) {
    Local left = new Local("repeats", int.class);
    Tree start = Tree.store(left, expressions.value(stmt.count()));
    Tree countDown =
        Tree.store(left, Tree.typed(Opcodes.ISUB, int.class, Tree.load(left), Tree.number(1)));
    Tree body = Tree.sequence(countDown, compile(stmt.body()), frame.report(stmt, true));
    return Tree.sequence(start, loop(Tree.test(Opcodes.IFGT, Tree.load(left)), body, stmt.span()));
  }

  @Override
  public Tree visit(Stmt.Return stmt) {
    Tree value = stmt.value() == null ? Tree.NOTHING : expressions.result(stmt.value());
    return Tree.leave(frame.reportingEnd(stmt, value));
  }

  private Tree loop(Tree condition, Tree body, Span span) {
    Tree poll = compiler.bindings.invoke(Context.class, "pollAt", List.of(), frame.place(span));
    return Tree.loop(condition, Tree.sequence(poll, body));
  }
}
