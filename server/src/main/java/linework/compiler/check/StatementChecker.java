package linework.compiler.check;

import java.util.ArrayList;
import java.util.List;
import linework.base.threads.Cancellation;
import linework.compiler.check.dialect.Lowering;
import linework.compiler.check.errors.TypeErrors;
import linework.compiler.check.names.Binding;
import linework.compiler.ir.Expr;
import linework.compiler.ir.Function;
import linework.compiler.ir.Program;
import linework.compiler.ir.Stmt;
import linework.compiler.ir.Type;
import linework.compiler.ir.Variable;
import linework.compiler.model.Ast;
import linework.compiler.model.Model;
import linework.compiler.model.Node;
import linework.compiler.model.NodeKind;
import linework.drawing.scene.Stage;

/**
 * Checks and lowers the statements that the languages have in common. Each language's checker
 * extends it.
 */
public abstract class StatementChecker {
  /** What one walk of the tree gives. The program can run only if no error was reported. */
  public record Result(Model model, Program program) {}

  protected final CheckContext check;
  protected final ExpressionChecker expressions;
  protected final List<Variable> globals = new ArrayList<>();
  protected final List<Function> functions = new ArrayList<>();

  protected StatementChecker(ExpressionChecker expressions) {
    this.check = expressions.check;
    this.expressions = expressions;
  }

  public final Result checkAndLower(Stage stage) {
    Node tree = check.parsed().tree();
    Stmt.Block start = new Stmt.Block(program(tree), tree.span());
    check.model().lowered(start);
    functions.forEach(function -> check.model().lowered(function.body()));
    Model model =
        check.model().build(check.parsed(), check.names().finish(), check.tunables().all());
    return new Result(model, new Program(stage, List.copyOf(globals), linked(model), start));
  }

  /** Checks the whole file, fills in the globals and functions, and gives what running it does. */
  protected abstract List<Stmt> program(Node tree);

  /** All the functions that the program needs. */
  protected List<Function> linked(Model model) {
    return List.copyOf(functions);
  }

  /** An item that may end a program, with {@code %s} where any expression may stand. */
  protected String expressionHolder() {
    return "int lineworkValue = %s;";
  }

  /** Brings locals back into scope for a {@link LoneExpression}, the outermost first. */
  protected void reenter(List<Variable> locals) {
    for (Variable local : locals) {
      check.names().open(local.span());
      check.names().declare(Binding.of(local, local.span()), 0);
    }
  }

  /** A language overrides this for its own kinds of node. */
  protected Stmt statement(Node node) {
    return switch (node.kind()) {
      case BLOCK -> block(node);
      case EVALUATE -> new Stmt.Evaluate(effect(Ast.expression(node)), node.span());
      case IF -> choice(node, 0);
      case WHILE -> {
        Ast.Loop loop = Ast.loop(node);
        yield new Stmt.Loop(condition(loop.head()), controlled(loop.body()), null, node.span());
      }
      case FOR -> forLoop(node);
      default -> throw new IllegalArgumentException("not a statement: " + node.kind());
    };
  }

  protected Stmt.Block block(Node node) {
    return new Stmt.Block(sequence(node.parts()), node.span());
  }

  protected final List<Stmt> sequence(List<Node> nodes) {
    List<Stmt> statements = new ArrayList<>(nodes.size());
    for (Node node : nodes) {
      Cancellation.check();
      statements.add(statement(node));
    }
    return List.copyOf(statements);
  }

  /** Checks an expression whose value, if it has one, is dropped. */
  protected final Expr effect(Node node) {
    Expr value = expressions.expression(node);
    return value instanceof Expr.Then then && then.value() instanceof Expr.Constant
        ? then.effect()
        : value;
  }

  protected final Expr condition(Node node) {
    Type truth = check.dialect().truth();
    Expr value = expressions.guided(node, List.of(truth));
    if (value.type() != truth && value.type() != Type.UNKNOWN) {
      check.report(TypeErrors.condition(check, node, value.type()));
      value = ExpressionChecker.unknown(node.span());
    }
    return Lowering.convert(value, Type.BOOL);
  }

  /** Checks the body of a loop or a branch. */
  protected final Stmt controlled(Node node) {
    check.tunables().enterLoopOrBranch();
    Stmt body = statement(node);
    check.tunables().leaveLoopOrBranch();
    return body;
  }

  /**
   * Checks an {@code If} from one of its conditions on. Each {@code elseif} becomes a nested one.
   */
  private Stmt choice(Node node, int first) {
    Expr condition = condition(node.part(first));
    Stmt then = controlled(node.part(first + 1));
    int left = node.parts().size() - first - 2;
    Stmt otherwise =
        left == 0 ? null : left == 1 ? controlled(node.lastPart()) : choice(node, first + 2);
    return new Stmt.If(
        condition,
        then,
        otherwise,
        first == 0 ? node.span() : node.part(first).span().to(node.lastPart().span()));
  }

  private Stmt forLoop(Node node) {
    check.names().open(node.span());
    check.tunables().enterLoopOrBranch();
    List<Stmt> statements = new ArrayList<>();
    node.find(NodeKind.COUNTER).ifPresent(counter -> statements.add(statement(counter)));
    node.find(NodeKind.FIRST)
        .ifPresent(
            first ->
                statements.add(new Stmt.Evaluate(effect(Ast.expression(first)), first.span())));
    Expr condition =
        node.find(NodeKind.TEST)
            .map(test -> condition(Ast.expression(test)))
            .orElseGet(() -> new Expr.Constant(true, Type.BOOL, node.token(0).span()));
    Expr step = node.find(NodeKind.STEP).map(part -> effect(Ast.expression(part))).orElse(null);
    statements.add(new Stmt.Loop(condition, statement(Ast.body(node)), step, node.span()));
    check.tunables().leaveLoopOrBranch();
    check.names().close();
    return statements.size() == 1
        ? statements.get(0)
        : new Stmt.Block(List.copyOf(statements), node.span());
  }
}
