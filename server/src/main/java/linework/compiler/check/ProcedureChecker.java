package linework.compiler.check;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import linework.base.source.Span;
import linework.compiler.check.dialect.FunctionType;
import linework.compiler.check.dialect.Parameter;
import linework.compiler.check.errors.MainErrors;
import linework.compiler.check.errors.MisplacedCode;
import linework.compiler.check.errors.ReturnErrors;
import linework.compiler.check.names.Binding;
import linework.compiler.ir.Expr;
import linework.compiler.ir.Function;
import linework.compiler.ir.Stmt;
import linework.compiler.ir.Type;
import linework.compiler.ir.Variable;
import linework.compiler.ir.Variable.Storage;
import linework.compiler.model.Ast;
import linework.compiler.model.Node;
import linework.compiler.model.NodeKind;
import linework.compiler.model.Symbol;
import linework.compiler.model.Token;
import org.jspecify.annotations.Nullable;

/** Checks a program that is made of declarations and functions, and starts in {@code main}. */
public abstract class ProcedureChecker extends StatementChecker {
  /** A function of the program. Its result can change until its body has been checked. */
  protected final class Procedure {
    public final Node node;
    public final Node body;
    public final Binding binding;
    private final Function.Id id;
    private final List<Binding> locals = new ArrayList<>();
    private final List<Variable> parameters = new ArrayList<>();
    private Type result = Type.VOID;
    private int returns;

    private Procedure(Node node, Token name, Node body) {
      this.node = node;
      this.body = body;
      this.binding = new Binding(name.text(), Symbol.Kind.FUNCTION, name.span(), node.span());
      this.id = new Function.Id(name.text(), isLibrary());
    }

    public Type result() {
      return result;
    }

    /** How many {@code return} statements have been checked in it. */
    public int returns() {
      return returns;
    }

    public boolean isMain() {
      return id.name().equals(check.dialect().entryPoint());
    }

    public void gives(Type type) {
      result = type;
      List<Parameter> wanted = parameters.stream().map(Parameter::of).toList();
      binding.callableAs(
          new FunctionType(
              wanted, type, (arguments, span) -> new Expr.Call(id, arguments, type, span)));
    }
  }

  private @Nullable Procedure current;

  protected ProcedureChecker(ExpressionChecker expressions) {
    super(expressions);
  }

  /**
   * Globals and functions are visible in the whole file. The globals get their values in order, and
   * then {@code main} runs.
   */
  @Override
  protected List<Stmt> program(Node tree) {
    List<Procedure> procedures = new ArrayList<>();
    Map<Node, Binding> variables = new LinkedHashMap<>();
    for (Node item : tree.parts()) {
      if (item.is(NodeKind.FUNCTION)) {
        procedures.add(declareFunction(item, 0));
      } else if (item.is(NodeKind.DECLARATION)) {
        Variable variable = variable(item, Storage.GLOBAL);
        globals.add(variable);
        variables.put(item, check.names().declare(Binding.of(variable, item.span()), 0));
      }
    }
    List<Stmt> start = new ArrayList<>();
    variables.forEach(
        (item, variable) ->
            initialize(variable, item)
                .ifPresent(assign -> start.add(new Stmt.Evaluate(assign, item.span()))));
    procedures.forEach(this::defineFunction);
    start.addAll(isLibrary() ? List.of() : start(procedures));
    return List.copyOf(start);
  }

  /** Checks {@code main}, and calls it. */
  protected final List<Stmt> start(List<Procedure> procedures) {
    Procedure main = procedures.stream().filter(Procedure::isMain).findFirst().orElse(null);
    for (Node item : check.parsed().tree().parts()) {
      if (item.is(NodeKind.MISPLACED_STATEMENTS)) {
        new MisplacedCode(check)
            .refuseStatements(item, Optional.ofNullable(main).map(found -> found.body));
        // They are checked as if they were the body of `main`.
        Token name =
            new Token(Token.Kind.NAME, check.dialect().entryPoint(), Span.at(item.span().start()));
        Procedure meant = new Procedure(item, name, item);
        meant.result = Type.UNKNOWN;
        checkBody(meant);
      }
    }
    if (main == null) {
      check.report(
          MainErrors.missing(
              check, procedures.stream().map(procedure -> procedure.binding).toList()));
      return List.of();
    }
    main.binding.used();
    if (!main.parameters.isEmpty()
        || !(main.result == Type.UNKNOWN || mainResults().contains(main.result))) {
      main.locals.forEach(Binding::used);
      check.report(MainErrors.misshapen(check, main.node));
    }
    Expr call = new Expr.Call(main.id, List.of(), main.result, main.binding.nameSpan());
    return List.of(new Stmt.Evaluate(run(call), call.span()));
  }

  /** The types that {@code main} may give. */
  protected List<Type> mainResults() {
    return List.of(check.dialect().integer());
  }

  /** What a program does with the call of {@code main}. */
  protected Expr run(Expr main) {
    return main;
  }

  protected Storage parameterStorage() {
    return Storage.PARAMETER;
  }

  /** Whether the text is the language's library, which has nowhere to start. */
  protected boolean isLibrary() {
    return false;
  }

  /** Applies the language's rule on which functions must return. */
  protected void checkEnd(Procedure procedure, Stmt.Block body) {}

  protected final Procedure declareFunction(Node node, int visibleFrom) {
    Procedure procedure = new Procedure(node, node.name(), Ast.body(node));
    for (Node parameter : Ast.procedure(node).parameters().parts()) {
      Variable variable = variable(parameter, parameterStorage());
      procedure.parameters.add(variable);
      procedure.locals.add(Binding.of(variable, parameter.span()));
    }
    procedure.gives(Ast.procedure(node).result().map(this::type).orElse(Type.VOID));
    check.names().declare(procedure.binding, visibleFrom);
    return procedure;
  }

  protected final void defineFunction(Procedure procedure) {
    Stmt.Block body = checkBody(procedure);
    if (procedure.result != Type.UNKNOWN) {
      checkEnd(procedure, body);
    }
    functions.add(
        new Function(
            procedure.id,
            List.copyOf(procedure.parameters),
            procedure.result,
            body,
            procedure.node.span()));
  }

  private Stmt.Block checkBody(Procedure procedure) {
    Node block = procedure.body;
    current = procedure;
    expressions.body = block;
    check.names().open(block.span());
    procedure.locals.forEach(parameter -> check.names().declare(parameter, block.span().start()));
    Stmt.Block body = contents(block);
    check.names().close();
    expressions.body = null;
    return body;
  }

  protected final Procedure current() {
    return Objects.requireNonNull(current);
  }

  @Override
  protected Stmt statement(Node node) {
    return switch (node.kind()) {
      case DECLARATION, COUNTER -> local(node);
      case MISPLACED_DEFINITION -> {
        new MisplacedCode(check).refuseDefinition(node);
        yield new Stmt.Block(List.of(), node.span());
      }
      case RETURN -> {
        Stmt stmt = new Stmt.Return(returned(node), node.span());
        current().returns++;
        yield stmt;
      }
      default -> super.statement(node);
    };
  }

  @Override
  protected final Stmt.Block block(Node node) {
    check.names().open(node.span());
    Stmt.Block block = contents(node);
    check.names().close();
    return block;
  }

  /** Checks what is inside a block, in a scope that is already open. */
  protected Stmt.Block contents(Node block) {
    return super.block(block);
  }

  private Stmt local(Node node) {
    Variable variable = variable(node, Storage.LOCAL);
    Binding binding = Binding.of(variable, node.span());
    Expr value =
        initialize(binding, node).orElse(null) instanceof Expr.Assign assign
            ? assign.value()
            : new Expr.Zero(variable.type(), node.span());
    check.names().declare(binding, node.span().end());
    return new Stmt.Declare(variable, value, node.span());
  }

  /** Checks the value that a declaration gives its variable, if it gives one. */
  private Optional<Expr> initialize(Binding variable, Node declaration) {
    return Ast.declaration(declaration)
        .value()
        .map(
            value ->
                expressions.store(
                    variable, value, expressions.expression(value), declaration.span()));
  }

  /** The value of a {@code Return} node. */
  protected @Nullable Expr returned(Node node) {
    Procedure procedure = current();
    return expressions.expect(
        Ast.returned(node).orElseThrow(),
        procedure.result,
        () -> "what `" + procedure.id.name() + "` returns");
  }

  protected final ReturnErrors returnErrors(Procedure procedure) {
    return new ReturnErrors(check, Ast.procedure(procedure.node), procedure.result);
  }

  protected Type type(Node node) {
    return check.dialect().type(node);
  }

  private Variable variable(Node node, Storage storage) {
    Ast.Declaration declared = Ast.declaration(node);
    return new Variable(
        declared.name().text(), type(declared.type()), storage, declared.name().span());
  }
}
