package linework.compiler.languages.firefly;

import static linework.compiler.ir.Type.F32;
import static linework.compiler.ir.Type.I32;
import static linework.compiler.ir.Type.VEC2;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import linework.base.source.Code;
import linework.base.source.Diagnostic;
import linework.base.source.Edit;
import linework.base.source.Span;
import linework.compiler.check.CheckContext;
import linework.compiler.check.ExpressionChecker;
import linework.compiler.check.NumberLiterals;
import linework.compiler.check.dialect.Lowering;
import linework.compiler.check.errors.TypeErrors;
import linework.compiler.check.names.Binding;
import linework.compiler.check.names.ModelBuilder.NoteText;
import linework.compiler.ir.Expr;
import linework.compiler.ir.Op;
import linework.compiler.ir.Type;
import linework.compiler.ir.Variable;
import linework.compiler.model.Ast;
import linework.compiler.model.Node;
import linework.compiler.model.NodeKind;
import linework.compiler.model.Reference.Use;
import linework.compiler.model.Symbol;
import linework.compiler.model.Token;
import org.jspecify.annotations.Nullable;

/**
 * Checks Firefly's expressions: vectors, moves, arguments, and the assignments that make variables.
 */
final class FireflyExpressions extends ExpressionChecker {
  /**
   * The innermost function around the code being checked.
   *
   * @param counted whether its number of arguments could be read
   */
  record Enclosing(String name, Token count, List<Binding> arguments, boolean counted) {}

  private static final NoteText ON = new NoteText("float on vec2 → vec2", FireflyDialect.ON);
  private static final NoteText OFF = new NoteText("float off vec2 → vec2", FireflyDialect.OFF);

  final List<Variable> variables = new ArrayList<>();
  @Nullable Enclosing function;

  /** The line whose bare values come of a mistake that has been reported. */
  int misreadLine = -1;

  private final List<Binding> fields =
      List.of(
          field("x", "How far the vector points to the right."),
          field("y", "How far the vector points upward."));
  final FireflyErrors errors = new FireflyErrors(check);
  final ArgumentCounts counts = new ArgumentCounts(check);
  private final FireflyWarnings warnings = new FireflyWarnings(check);

  /** How many parentheses and square brackets are open. */
  private int brackets;

  FireflyExpressions(CheckContext check) {
    super(check);
  }

  @Override
  public Expr expression(Node node) {
    int opened =
        node.is(NodeKind.GROUP)
                || node.is(NodeKind.VECTOR)
                || node.is(NodeKind.APPLY)
                || node.is(NodeKind.INVOKE)
            ? 1
            : 0;
    if (brackets == 0) {
      warnings.leadingSign(node);
    }
    brackets += opened;
    Expr value =
        switch (node.kind()) {
          case INVOKE -> call(node);
          case APPLY, BARE_APPLY -> apply(node);
          case COMPARISON -> comparison(node);
          case MOVE -> move(node);
          case VECTOR -> vector(node);
          case MEMBER -> member(node);
          case ARGUMENT -> argument(node.token(0));
          default -> super.expression(node);
        };
    brackets -= opened;
    return value;
  }

  @Override
  protected boolean passesFor(Node node, Type actual, Type wanted) {
    return actual == I32 && wanted == F32 && NumberLiterals.isNumber(node);
  }

  /** No call is a value, so {@code x = f(1)} parses as {@code x = f} and then {@code (1)}. */
  @Override
  protected Expr read(Token name, Type likely) {
    Binding binding = check.names().find(Symbol.Kind.VARIABLE, name.text());
    boolean isCalled =
        !name.isMissing() && check.source().text().startsWith("(", name.span().end());
    if (isCalled && (binding == null || binding.isProvided())) {
      check.report(errors.callee(name));
      misreadLine = check.source().lineOf(name.span().start());
      return unknown(name.span());
    }
    if (binding != null && binding.isProvided()) {
      check.model().reference(name.span(), binding, Use.READ);
      return Objects.requireNonNull(binding.signature()).lowering().lower(List.of(), name.span());
    }
    return super.read(name, likely);
  }

  @Override
  protected Expr assign(Node node) {
    Ast.Assignment assignment = Ast.assignment(node);
    Token name = assignment.name();
    Expr value = expression(assignment.value());
    Binding binding = check.names().find(Symbol.Kind.VARIABLE, name.text());
    if (binding == null) {
      Variable variable =
          new Variable(name.text(), value.type(), Variable.Storage.GLOBAL, name.span());
      variables.add(variable);
      binding =
          check.names().declare(Binding.of(variable, node.span()).inferred(), node.span().end());
    } else {
      check.model().reference(name.span(), binding, Use.WRITE);
    }
    return store(binding, assignment.value(), value, node.span());
  }

  @Override
  protected Diagnostic withDeclaration(Diagnostic error, Token name, Type likely) {
    List<Node> path = check.parsed().tree().pathTo(name.span());
    Optional<Diagnostic> meantArgument =
        path.stream()
            .filter(node -> node.is(NodeKind.LET))
            .filter(let -> function != null)
            .reduce((outer, inner) -> inner)
            .flatMap(
                let ->
                    FireflyErrors.withArgument(
                        error, name, let, Objects.requireNonNull(function), counts));
    if (meantArgument.isPresent()) {
      return meantArgument.get();
    }
    String assignment =
        name.text()
            + " = "
            + switch (likely) {
              case VEC2 -> "[1, 0]";
              case F32 -> "1.0";
              case BOOL -> "0 < 1";
              default -> "1";
            };
    return (error.help().isEmpty()
            ? error.withHelp("give it a value first, such as `" + assignment + "`")
            : error)
        .withFix(
            "Add `" + assignment + "` above",
            check.edits().before(path.get(1).span().start(), assignment));
  }

  private Expr apply(Node node) {
    Expr value = operator(node);
    Ast.Unary unary = Ast.unary(node);
    Symbol function = FireflyDialect.AS_FUNCTIONS.get(unary.sign().text());
    if (node.is(NodeKind.APPLY) && function != null) {
      check.model().call(new Binding(function), node);
    }
    warnings.wideOperand(node);
    if (value instanceof Expr.Primitive root
        && root.op() == Op.SQRT
        && root.arguments().get(0) instanceof Expr.Constant literal
        && literal.value() instanceof Integer number) {
      warnings.rootOfInt(unary.operand(), number);
    }
    return value;
  }

  private Expr comparison(Node node) {
    Ast.Binary comparison = Ast.binary(node);
    Node left = comparison.left();
    if (!left.is(NodeKind.COMPARISON)) {
      return operator(node);
    }
    check.problems().ignoring(() -> node.parts().forEach(this::expression));
    String middle = check.source().text(Ast.binary(left).right().span());
    Diagnostic error =
        Diagnostic.of(Code.SYNTAX, comparison.sign().span(), "comparisons cannot be chained");
    check.report(
        check.names().readsRandom(Ast.binary(left).right())
            ? error.withHelp(
                "keep `" + middle + "` in a variable, and compare that twice, with `&&`")
            : error
                .withHelp("compare twice, and join the two with `&&`")
                .withFix(
                    "Join two comparisons with `&&`",
                    Edit.insert(left.span().end(), " && " + middle)));
    return unknown(node.span());
  }

  private Expr move(Node node) {
    Token light = Ast.binary(node).sign();
    List<Expr> operands =
        operands(
            node,
            List.of(F32, VEC2),
            i -> (i == 0 ? "the distance before `" : "the direction after `") + light.text() + "`");
    check.model().note(light.span(), light.is("on") ? ON : OFF);
    return new Expr.Primitive(
        light.is("on") ? Op.MOVE_ON : Op.MOVE_OFF, operands, VEC2, node.span());
  }

  private Expr vector(Node node) {
    List<Expr> elements = elements(node, List.of(F32, I32), "an element of a vector");
    for (int i = 0; i < 2; i++) {
      if (elements.get(i).type() == I32
          && elements.get(1 - i).type() == F32
          && !NumberLiterals.isNumber(node.part(i))) {
        check.report(
            TypeErrors.of(
                check, "beside a float, the other element", List.of(F32), node.part(i), I32));
      }
    }
    return new Expr.Primitive(
        Op.VEC2_NEW,
        List.of(Lowering.convert(elements.get(0), F32), Lowering.convert(elements.get(1), F32)),
        VEC2,
        node.span());
  }

  private Expr member(Node node) {
    Ast.Member member = Ast.member(node);
    Token name = member.name();
    check.model().choice(new Span(member.point().span().end(), name.span().end()), fields);
    Expr vector = expect(member.receiver(), VEC2, () -> "the value before `." + name.text() + "`");
    if (!name.is("x") && !name.is("y")) {
      if (!name.isMissing()) {
        check.report(Diagnostic.of(Code.SYNTAX, name.span(), "a vector has only `.x` and `.y`"));
      }
      return unknown(node.span());
    }
    check.model().reference(name.span(), fields.get(name.is("x") ? 0 : 1), Use.READ);
    return vector.type() == Type.UNKNOWN
        ? unknown(node.span())
        : new Expr.Primitive(
            name.is("x") ? Op.VEC2_X : Op.VEC2_Y, List.of(vector), F32, node.span());
  }

  private Expr argument(Token token) {
    if (token.isMissing() || (function != null && !function.counted)) {
      return unknown(token.span());
    }
    if (function == null) {
      check.report(errors.argumentOutsideFunction(token));
      return unknown(token.span());
    }
    int number = smallNumber(token.text().substring(1));
    if (number < 1 || number > function.arguments.size()) {
      check.report(FireflyErrors.noSuchArgument(token, function));
      return unknown(token.span());
    }
    Binding argument = function.arguments.get(number - 1);
    check.model().reference(token.span(), argument, Use.READ);
    return new Expr.Get(Objects.requireNonNull(argument.variable()), token.span());
  }

  /** The value of some digits, which stops at the largest int. */
  static int smallNumber(String digits) {
    return (int) Double.parseDouble(digits);
  }

  private static Binding field(String name, String doc) {
    return new Binding(Symbol.builtIn(name, Symbol.Kind.FIELD, "float", name + ": float", doc));
  }
}
