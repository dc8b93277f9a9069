package linework.compiler.languages.firefly;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import linework.base.collections.Sorted;
import linework.base.source.Code;
import linework.base.source.Diagnostic;
import linework.base.source.Span;
import linework.compiler.check.CheckContext;
import linework.compiler.check.StatementChecker;
import linework.compiler.check.dialect.FunctionType;
import linework.compiler.check.dialect.Lowering;
import linework.compiler.check.dialect.Parameter;
import linework.compiler.check.names.Binding;
import linework.compiler.ir.Expr;
import linework.compiler.ir.Function;
import linework.compiler.ir.Stmt;
import linework.compiler.ir.Type;
import linework.compiler.ir.Variable;
import linework.compiler.model.Ast;
import linework.compiler.model.Node;
import linework.compiler.model.NodeKind;
import linework.compiler.model.Symbol;
import linework.compiler.model.Token;
import linework.compiler.syntax.recovery.BareCall;

/**
 * Checks Firefly's statements. A program is just its statements, and a name exists from its first
 * definition to the end of the file.
 */
final class FireflyChecker extends StatementChecker {
  private static final int MOST_ARGUMENTS = 1000;

  private final FireflyExpressions firefly;
  private final List<FireflyExpressions.Enclosing> defined = new ArrayList<>();

  FireflyChecker(CheckContext check) {
    this(new FireflyExpressions(check));
  }

  private FireflyChecker(FireflyExpressions expressions) {
    super(expressions);
    this.firefly = expressions;
  }

  @Override
  protected List<Stmt> program(Node tree) {
    withholdOwnNames();
    List<Stmt> statements = sequence(tree.parts());
    globals.addAll(firefly.variables);
    return statements;
  }

  /** A name of the program wins over an addition in the whole file, also above its definition. */
  private void withholdOwnNames() {
    List<Token> tokens = check.parsed().tokens();
    for (int i = 1; i < tokens.size(); i++) {
      if (tokens.get(i - 1).is("let")) {
        check.names().withhold(Symbol.Kind.FUNCTION, tokens.get(i).text());
      } else if (tokens.get(i).is("=")) {
        check.names().withhold(Symbol.Kind.VARIABLE, tokens.get(i - 1).text());
      }
    }
  }

  @Override
  protected String expressionHolder() {
    return "{ %s }";
  }

  /** The only locals are a function's arguments, and each has the span of their count. */
  @Override
  protected void reenter(List<Variable> inScope) {
    List<Variable> locals = inScope.stream().filter(each -> each.name().startsWith("$")).toList();
    super.reenter(inScope.stream().filter(each -> !locals.contains(each)).toList());
    for (FireflyExpressions.Enclosing function : defined) {
      if (!locals.isEmpty() && function.count().span().equals(locals.get(0).span())) {
        List<Binding> arguments =
            locals.stream().map(each -> Binding.of(each, each.span())).toList();
        firefly.function =
            new FireflyExpressions.Enclosing(function.name(), function.count(), arguments, true);
      }
    }
  }

  @Override
  protected Stmt statement(Node node) {
    return switch (node.kind()) {
      case LET -> let(node);
      case INVOKE -> new Stmt.Evaluate(effect(node), node.span());
      case EVALUATE -> {
        Node value = Ast.expression(node);
        yield value.is(NodeKind.ASSIGN) || value.is(NodeKind.MOVE)
            ? super.statement(node)
            : bareValue(value);
      }
      default -> super.statement(node);
    };
  }

  private Stmt let(Node node) {
    Token name = node.name();
    Token count =
        node.tokens().stream()
            .filter(token -> token.kind() == Token.Kind.NUMBER)
            .findFirst()
            .orElseThrow();
    Function.Id id = new Function.Id(name.text(), /* library= */ false);
    Binding function = new Binding(name.text(), Symbol.Kind.FUNCTION, name.span(), node.span());
    int arity = firefly.counts.isValue(node, count) ? -1 : arity(count);
    List<Variable> parameters = new ArrayList<>();
    List<Binding> arguments = new ArrayList<>();
    for (int i = 1; i <= arity; i++) {
      Variable parameter =
          new Variable("$" + i, Type.F32, Variable.Storage.PARAMETER, count.span());
      Binding argument = Binding.of(parameter, count.span()).used();
      check.names().list(argument, Ast.body(node).span());
      parameters.add(parameter);
      arguments.add(argument);
    }
    if (arity >= 0) {
      function.callableAs(
          new FunctionType(
              parameters.stream().map(p -> Parameter.of(p.name(), Type.F32, Type.I32)).toList(),
              Type.VOID,
              (values, span) ->
                  new Expr.Call(
                      id,
                      values.stream().map(value -> Lowering.convert(value, Type.F32)).toList(),
                      Type.VOID,
                      span)));
    }
    check.names().declare(function, name.span().end());

    FireflyExpressions.Enclosing outer = firefly.function;
    firefly.function = new FireflyExpressions.Enclosing(name.text(), count, arguments, arity >= 0);
    defined.add(firefly.function);
    Stmt body = controlled(Ast.body(node));
    firefly.function = outer;

    Stmt.Block block =
        body instanceof Stmt.Block braced ? braced : new Stmt.Block(List.of(body), body.span());
    functions.add(new Function(id, List.copyOf(parameters), Type.VOID, block, node.span()));
    return new Stmt.Block(List.of(), node.span());
  }

  /** How many arguments a function has, or −1 where that cannot be told. */
  private int arity(Token count) {
    if (count.isMissing()) {
      return -1;
    }
    int arity = FireflyExpressions.smallNumber(count.text());
    if (arity > MOST_ARGUMENTS) {
      check.report(
          Diagnostic.of(
                  Code.LIMIT,
                  count.span(),
                  "a function can have at most " + MOST_ARGUMENTS + " arguments")
              .withHelp("the number after a function's name says how many arguments it takes"));
      return -1;
    }
    return arity;
  }

  /** {@code square 0.5} and {@code 0.5 [1, 0]} each parse as two values. */
  private Optional<Diagnostic> twoValues(Node value) {
    int end = value.span().end();
    Optional<Node> next = nextOnLine(check.parsed().tree(), end);
    Binding function =
        value.is(NodeKind.NAME)
            ? check.names().find(Symbol.Kind.FUNCTION, value.name().text())
            : null;
    FunctionType signature = function == null ? null : function.signature();
    if (signature != null) {
      int arity = signature.parameters().size();
      Span arguments = next.filter(unused -> arity == 1).map(Node::span).orElse(Span.at(end));
      boolean complete = arity == (arguments.isEmpty() ? 0 : 1);
      return Optional.of(BareCall.error(check.source(), value.span(), arguments, complete));
    }
    boolean known =
        !value.is(NodeKind.NAME)
            || check.names().find(Symbol.Kind.VARIABLE, value.name().text()) != null;
    return next.filter(node -> known && Ast.expression(node).is(NodeKind.VECTOR))
        .map(unused -> FireflyErrors.missingLight(check.quote(value.span()), end));
  }

  /** The value or move that stands as a statement after the offset, on the same line. */
  private Optional<Node> nextOnLine(Node within, int offset) {
    int index = Sorted.firstWhere(within.parts(), part -> part.span().end() > offset);
    if (index == within.parts().size()) {
      return Optional.empty();
    }
    Node next = within.part(index);
    if (next.span().start() < offset) {
      return nextOnLine(next, offset);
    }
    boolean sameLine = check.source().lineOf(next.span().start()) == check.source().lineOf(offset);
    return sameLine && next.is(NodeKind.EVALUATE) ? Optional.of(next) : Optional.empty();
  }

  /**
   * Reports one bare value on a line, because a lost {@code =} or {@code on}, as in {@code x 1},
   * leaves two.
   */
  private Stmt bareValue(Node value) {
    if (check.source().lineOf(value.span().start()) != firefly.misreadLine) {
      check.report(twoValues(value).orElseGet(() -> firefly.errors.bareValue(value)));
    }
    firefly.misreadLine = check.source().lineOf(value.span().end());
    check.problems().ignoring(() -> expressions.expression(value));
    if (value.is(NodeKind.NAME) && !check.problems().isMuted()) {
      check.names().excuse(value.name().text());
    }
    return new Stmt.Block(List.of(), value.span());
  }
}
