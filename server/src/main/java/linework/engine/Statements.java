package linework.engine;

import java.util.ArrayList;
import java.util.List;
import linework.engine.jvm.Local;
import linework.engine.jvm.Tree;
import linework.ir.Expr;
import linework.ir.Function;
import linework.ir.Op;
import linework.ir.Stmt;
import linework.ir.Variable;
import linework.runtime.Context;
import linework.runtime.Layer;
import linework.source.Span;
import org.objectweb.asm.Opcodes;

/** Compiles the statements of one function. */
final class Statements implements Stmt.Visitor<Tree> {
  private static final int POINTS_IN_A_CURVE = 4;
  private static final int LARGEST_PEELED_TURN = 400;

  private final Compiler compiler;
  private final Frame frame;
  private final Expressions expressions;

  private Statements(Compiler compiler, Frame frame) {
    this.compiler = compiler;
    this.frame = frame;
    this.expressions = new Expressions(compiler, frame);
  }

  static Tree ofStart(Compiler compiler, Stmt.Block start) {
    return new Statements(compiler, new Frame(compiler)).visit(start);
  }

  static Tree ofFunction(Compiler compiler, Function function, Signature signature) {
    Frame frame = new Frame(compiler, function, signature);
    List<Tree> steps = new ArrayList<>();
    for (int i = 0; i < function.parameters().size(); i++) {
      steps.add(frame.receive(signature, i));
    }
    steps.add(new Statements(compiler, frame).visit(function.body()));
    steps.add(Tree.leave(Values.zero(function.result(), compiler.bindings)));
    return Tree.sequence(steps);
  }

  @Override
  public Tree visit(Stmt.Block stmt) {
    Probe.Scope outside = frame.scope;
    List<Tree> steps = new ArrayList<>(stmt.statements().size());
    for (Stmt inner : stmt.statements()) {
      compiler.world.context().poll();
      steps.add(inner.accept(this));
    }
    frame.scope = outside;
    return Tree.sequence(steps);
  }

  @Override
  public Tree visit(Stmt.Declare stmt) {
    return frame.declare(stmt.variable(), expressions.value(stmt.value()));
  }

  @Override
  public Tree visit(Stmt.Evaluate stmt) {
    return expressions.effect(stmt.expr());
  }

  @Override
  public Tree visit(Stmt.If stmt) {
    return Tree.choose(
        expressions.value(stmt.condition()),
        stmt.then().accept(this),
        stmt.otherwise() == null ? Tree.NOTHING : stmt.otherwise().accept(this));
  }

  @Override
  public Tree visit(Stmt.Loop stmt) {
    List<Variable> layers = PrivateLayers.in(stmt);
    layers.removeIf(layer -> !frame.hasLocal(layer) || frame.privateLayers.contains(layer));
    List<Tree> steps = new ArrayList<>();
    for (Variable layer : layers) {
      Storage storage = frame.storage(layer);
      steps.add(
          storage.write(
              compiler.bindings.invoke(
                  Layer.class, "copy", List.of(storage.read()), Tree.NOTHING)));
    }
    frame.privateLayers.addAll(layers);
    steps.add(turns(stmt));
    layers.forEach(frame.privateLayers::remove);
    return Tree.sequence(steps);
  }

  private Tree turns(Stmt.Loop stmt) {
    Tree condition = expressions.value(stmt.condition());
    Tree body = stmt.body().accept(this);
    Tree step = stmt.step() == null ? Tree.NOTHING : expressions.effect(stmt.step());
    Tree turn = Tree.sequence(body, step);
    Tree loop = loop(condition, turn, stmt.span());
    if (condition.size() + turn.size() <= LARGEST_PEELED_TURN && setsPoints(stmt.body())) {
      // The JIT does not allocate a curve that the next statement replaces, but it does allocate
      // one that is carried round a loop. So the turns for a curve's points are written out first.
      for (int i = 0; i < POINTS_IN_A_CURVE; i++) {
        loop = Tree.choose(condition, Tree.sequence(turn, loop), Tree.NOTHING);
      }
    }
    return loop;
  }

  private static boolean setsPoints(Stmt body) {
    return Nodes.any(
        body, expr -> expr instanceof Expr.Update update && update.op() == Op.CURVE_SET);
  }

  @Override
  public Tree visit(Stmt.Repeat stmt) {
    Local left = new Local("repeats", int.class);
    Tree start = Tree.store(left, expressions.value(stmt.count()));
    Tree countDown =
        Tree.store(left, Tree.typed(Opcodes.ISUB, int.class, Tree.load(left), Tree.number(1)));
    Tree body = Tree.sequence(countDown, stmt.body().accept(this));
    return Tree.sequence(start, loop(Tree.test(Opcodes.IFGT, Tree.load(left)), body, stmt.span()));
  }

  @Override
  public Tree visit(Stmt.Return stmt) {
    return Tree.leave(stmt.value() == null ? Tree.NOTHING : expressions.value(stmt.value()));
  }

  private Tree loop(Tree condition, Tree body, Span span) {
    Tree poll = compiler.bindings.invoke(Context.class, "pollAt", List.of(), frame.place(span));
    return Tree.loop(condition, Tree.sequence(poll, body));
  }
}
