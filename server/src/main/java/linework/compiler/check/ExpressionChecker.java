package linework.compiler.check;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import linework.base.source.Diagnostic;
import linework.base.source.Edit;
import linework.base.source.Span;
import linework.compiler.check.dialect.Lowering;
import linework.compiler.check.dialect.Parameter;
import linework.compiler.check.errors.TypeErrors;
import linework.compiler.check.errors.TypeFixes;
import linework.compiler.check.names.Binding;
import linework.compiler.ir.Expr;
import linework.compiler.ir.Type;
import linework.compiler.ir.Variable;
import linework.compiler.model.Ast;
import linework.compiler.model.Node;
import linework.compiler.model.NodeKind;
import linework.compiler.model.Reference.Use;
import linework.compiler.model.Symbol.Kind;
import linework.compiler.model.Token;
import org.jspecify.annotations.Nullable;

/**
 * Checks and lowers the expressions that the languages have in common. A wrong expression is
 * reported once and gets the unknown type, which suits every place, so one mistake gives one error.
 */
public class ExpressionChecker {
  protected final CheckContext check;
  protected final CallChecker calls;
  private final OperatorChecker operations;

  /** The body of the function being checked, where a missing variable would be declared. */
  @Nullable Node body;

  public ExpressionChecker(CheckContext check) {
    this.check = check;
    this.calls = new CallChecker(check, this);
    this.operations = new OperatorChecker(check, this);
  }

  public static Expr unknown(Span span) {
    return new Expr.Zero(Type.UNKNOWN, span);
  }

  /** A language overrides this for its own kinds of node. */
  public Expr expression(Node node) {
    return switch (node.kind()) {
      case INTEGER, FLOAT -> NumberLiterals.number(check, node, false, node.span());
      case STRING ->
          new Expr.Constant(StringLiterals.value(check, node.token(0)), Type.STRING, node.span());
      case BOOLEAN -> new Expr.Constant(node.token(0).is("true"), Type.BOOL, node.span());
      case NAME -> read(node.name(), check.dialect().integer());
      case GROUP -> expression(Ast.expression(node));
      case UNARY -> unary(node);
      case BINARY -> operator(node);
      case ASSIGN -> assign(node);
      case CALL -> call(node);
      default -> throw new IllegalArgumentException("not an expression: " + node.kind());
    };
  }

  /**
   * Checks an expression that must have one type.
   *
   * @param role what the value is for, such as "the condition"
   */
  public final Expr expect(Node node, Type wanted, Supplier<String> role) {
    return expect(node, List.of(wanted), role);
  }

  public final Expr expect(Node node, List<Type> wanted, Supplier<String> role) {
    return expect(node, wanted, role, actual -> true);
  }

  private Expr expect(
      Node node, List<Type> wanted, Supplier<String> role, Predicate<Type> worthReporting) {
    Expr value = guided(node, wanted);
    Expr fitted = fit(node, value, wanted);
    if (fitted == null && worthReporting.test(value.type())) {
      check.report(TypeErrors.of(check, role.get(), wanted, node, value.type()));
    }
    return fitted == null ? unknown(node.span()) : fitted;
  }

  /**
   * Checks the parts of an operator that has one meaning. However many are wrong, only the first is
   * reported.
   */
  protected final List<Expr> operands(Node node, List<Type> wanted, IntFunction<String> role) {
    List<Expr> given = new ArrayList<>(wanted.size());
    for (int i = 0; i < wanted.size(); i++) {
      given.add(guided(node.part(i), List.of(wanted.get(i))));
    }
    boolean reported = areSwapped(node, given, wanted);
    if (reported) {
      check.report(TypeErrors.swappedOperands(check, node, wanted));
    }
    List<Expr> operands = new ArrayList<>(wanted.size());
    for (int i = 0; i < wanted.size(); i++) {
      List<Type> type = List.of(wanted.get(i));
      Expr value = given.get(i);
      Expr fitted = fit(node.part(i), value, type);
      if (fitted == null && !reported) {
        check.report(TypeErrors.of(check, role.apply(i), type, node.part(i), value.type()));
        reported = true;
      }
      operands.add(fitted == null ? unknown(value.span()) : fitted);
    }
    return List.copyOf(operands);
  }

  private boolean areSwapped(Node node, List<Expr> given, List<Type> wanted) {
    return wanted.size() == 2
        && IntStream.range(0, 2)
            .allMatch(
                i ->
                    fit(node.part(i), given.get(i), List.of(wanted.get(i))) == null
                        && (fit(node.part(i), given.get(i), List.of(wanted.get(1 - i))) != null
                            || (given.get(i).type().isInteger()
                                && wanted.get(1 - i).isFloating())));
  }

  /** Checks the elements of a vector or a list. Those of one wrong type are one mistake. */
  protected final List<Expr> elements(Node node, List<Type> wanted, String role) {
    List<Expr> elements = new ArrayList<>(node.parts().size());
    Set<Type> reported = EnumSet.noneOf(Type.class);
    for (Node part : node.parts()) {
      elements.add(expect(part, wanted, () -> role, reported::add));
    }
    return List.copyOf(elements);
  }

  /**
   * Checks an expression, and tells completion which types are wanted there. It reports no
   * mismatch.
   */
  protected final Expr guided(Node node, List<Type> wanted) {
    if (wanted.size() == 1) {
      check.model().expectation(node.span(), wanted.get(0));
    }
    return node.is(NodeKind.NAME) ? read(node.name(), wanted.get(0)) : expression(node);
  }

  /** The value as one of the wanted types, or null where it is none of them. */
  final @Nullable Expr fit(Node node, Expr value, List<Type> wanted) {
    if (value.type() == Type.UNKNOWN
        || wanted.contains(value.type())
        || wanted.contains(Type.UNKNOWN)) {
      return value;
    }
    return wanted.size() == 1 && passesFor(node, value.type(), wanted.get(0))
        ? Lowering.convert(value, wanted.get(0))
        : null;
  }

  /**
   * Whether the language converts this node by itself, as Firefly does the {@code 1} in {@code 1 *
   * 0.5}.
   */
  protected boolean passesFor(Node node, Type actual, Type wanted) {
    return false;
  }

  /** Applies the operator that is the node's first token to the node's parts. */
  protected final Expr operator(Node node) {
    return operations.apply(node);
  }

  private Expr unary(Node node) {
    Ast.Unary unary = Ast.unary(node);
    if (unary.sign().is("-") && unary.operand().is(NodeKind.Trait.NUMBER)) {
      return NumberLiterals.number(check, unary.operand(), true, node.span());
    }
    return operator(node);
  }

  protected Expr call(Node node) {
    Binding callee =
        check.names().resolve(Kind.FUNCTION, node.name(), Use.READ, UnaryOperator.identity());
    return calls.call(callee, List.of(), node);
  }

  /** Checks one of a call's arguments by itself, whether or not it suits its parameter. */
  protected Expr argument(Node arguments, int index, List<Parameter> parameters) {
    return guided(arguments.part(index), parameters.get(index).accepts());
  }

  /** The value of a name, in a place that calls for the likely type. */
  protected Expr read(Token name, Type likely) {
    Variable variable = variableOf(lookUp(name, Use.READ, likely));
    return variable == null ? unknown(name.span()) : new Expr.Get(variable, name.span());
  }

  protected Expr assign(Node node) {
    Node valueNode = Ast.assignment(node).value();
    Expr value = expression(valueNode);
    return store(lookUp(node.name(), Use.WRITE, value.type()), valueNode, value, node.span());
  }

  /** Checks that a value suits a variable, and stores it there. */
  protected final Expr store(@Nullable Binding binding, Node valueNode, Expr value, Span span) {
    Variable variable = variableOf(binding);
    if (binding == null || variable == null) {
      return unknown(span);
    }
    check.model().expectation(valueNode.span(), variable.type());
    Expr fitted = fit(valueNode, value, List.of(variable.type()));
    if (fitted == null) {
      Diagnostic error =
          TypeErrors.of(
              check,
              "a value for `" + binding.name() + "`",
              List.of(variable.type()),
              valueNode,
              value.type());
      check.report(
          error.fixes().isEmpty()
              ? TypeFixes.withOrigin(check, error, binding, value.type())
              : error);
      return unknown(span);
    }
    check.tunables().assigned(binding, valueNode, fitted);
    return new Expr.Assign(variable, fitted, span);
  }

  /**
   * Finds a variable, or reports that there is none.
   *
   * @param likely the type to offer to declare it with
   */
  protected final @Nullable Binding lookUp(Token name, Use use, Type likely) {
    Binding binding =
        check
            .names()
            .resolve(Kind.VARIABLE, name, use, error -> withDeclaration(error, name, likely));
    Variable variable = variableOf(binding);
    // Writing to a reference parameter is a use, because the caller can read it.
    return binding != null && variable != null && variable.storage() == Variable.Storage.REFERENCE
        ? binding.used()
        : binding;
  }

  /** The variable that a name stands for, unless that cannot be told. */
  protected static @Nullable Variable variableOf(@Nullable Binding binding) {
    return binding == null || binding.isAmbiguous() ? null : binding.variable();
  }

  /** Adds the fix that declares an unknown variable. */
  protected Diagnostic withDeclaration(Diagnostic error, Token name, Type likely) {
    if (body == null) {
      return error;
    }
    Type type = likely == Type.UNKNOWN || likely == Type.VOID ? check.dialect().integer() : likely;
    String declaration = check.dialect().variable(name.text(), type) + ";";
    Edit edit = check.edits().afterDeclarations(body, name.span().start(), List.of(declaration));
    return (error.help().isEmpty()
            ? error.withHelp("declare it first, with `" + declaration + "`")
            : error)
        .withFix("Declare `" + declaration + "`", edit);
  }
}
