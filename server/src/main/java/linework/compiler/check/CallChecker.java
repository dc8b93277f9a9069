package linework.compiler.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import linework.base.source.Diagnostic;
import linework.compiler.check.dialect.BuiltIn;
import linework.compiler.check.dialect.FunctionType;
import linework.compiler.check.dialect.Parameter;
import linework.compiler.check.errors.ArgumentErrors;
import linework.compiler.check.errors.TypeErrors;
import linework.compiler.check.names.Binding;
import linework.compiler.ir.Expr;
import linework.compiler.ir.Type;
import linework.compiler.model.Ast;
import linework.compiler.model.Node;
import linework.compiler.model.NodeKind;
import linework.compiler.model.Symbol;
import linework.compiler.model.Token;
import org.jspecify.annotations.Nullable;

/** Checks the arguments of a call against what its function asks for. */
public record CallChecker(CheckContext check, ExpressionChecker expressions) {
  /**
   * Checks a node that ends in its {@code Arguments}.
   *
   * @param callee null where the name is unknown, which has been reported
   * @param receiver the value before a method's point, or nothing
   */
  public Expr call(@Nullable Binding callee, List<Expr> receiver, Node node) {
    Node arguments = Ast.invocation(node).arguments();
    FunctionType signature = callee == null || callee.isAmbiguous() ? null : callee.signature();
    if (callee == null || signature == null) {
      skim(arguments.parts(), List.of());
      return ExpressionChecker.unknown(node.span());
    }
    Optional<List<Expr>> values = values(callee, arguments);
    if (values.isEmpty()) {
      return new Expr.Zero(signature.result(), node.span());
    }
    if (callee.has(BuiltIn.Trait.TAKES_COLOR)) {
      new ColorLiterals(check).offer("color", arguments, values.get());
    }
    List<Expr> operands = new ArrayList<>(receiver);
    operands.addAll(values.get());
    return signature.lowering().lower(List.copyOf(operands), node.span());
  }

  /** Checks an {@code Arguments} node, and gives its values if they all suit the function. */
  public Optional<List<Expr>> values(Binding callee, Node arguments) {
    check.model().call(callee, arguments);
    List<Parameter> parameters = Objects.requireNonNull(callee.signature()).parameters();
    if (arguments.parts().isEmpty() && !parameters.isEmpty()) {
      check.model().expectation(check.model().inside(arguments), parameters.get(0).type());
    }
    ArgumentErrors errors = new ArgumentErrors(check, callee, parameters);
    if (arguments.parts().size() != parameters.size()) {
      Optional<Diagnostic> joined = errors.lostSeparator(arguments);
      if (joined.isPresent()) {
        check.problems().ignoring(() -> skim(arguments.parts(), List.of()));
      } else {
        skim(arguments.parts(), parameters);
      }
      check.report(joined.orElseGet(() -> errors.wrongCount(arguments)));
      return Optional.empty();
    }
    List<Expr> given = new ArrayList<>(parameters.size());
    for (int i = 0; i < parameters.size(); i++) {
      given.add(value(parameters, i, arguments));
    }
    Optional<Diagnostic> disorder =
        errors.wrongOrder(
            arguments,
            (from, to) ->
                (from.equals(to) || given.get(from).type() != Type.UNKNOWN)
                    && expressions.fit(
                            arguments.part(from), given.get(from), parameters.get(to).accepts())
                        != null);
    if (disorder.isPresent()) {
      check.report(disorder.get());
      return Optional.empty();
    }
    List<Expr> values = new ArrayList<>();
    boolean known = true;
    for (int i = 0; i < parameters.size(); i++) {
      Expr value = argument(callee, parameters.get(i), arguments.part(i), given.get(i));
      known &= value.type() != Type.UNKNOWN;
      values.add(value);
    }
    return known ? Optional.of(values) : Optional.empty();
  }

  /**
   * Visits the arguments of a call that is wrong already, and reports no mismatch of their types.
   */
  private void skim(List<Node> arguments, List<Parameter> parameters) {
    for (int i = 0; i < arguments.size(); i++) {
      Parameter parameter =
          i < parameters.size() ? parameters.get(i) : Parameter.of("", Type.UNKNOWN);
      offerWords(parameter, arguments.get(i));
      expressions.guided(arguments.get(i), parameter.accepts());
    }
  }

  /** Checks an argument by itself, whether or not it suits its parameter. */
  private Expr value(List<Parameter> parameters, int index, Node arguments) {
    Parameter parameter = parameters.get(index);
    Node node = arguments.part(index);
    if (node.is(NodeKind.NAME) && isBareWord(node.name(), parameters)) {
      check.report(ArgumentErrors.bareWord(node.name()));
      return new Expr.Zero(Type.STRING, node.span());
    }
    offerWords(parameter, node);
    return expressions.argument(arguments, index, parameters);
  }

  private Expr argument(Binding callee, Parameter parameter, Node node, Expr given) {
    Expr value = expressions.fit(node, given, parameter.accepts());
    if (value == null) {
      check.report(
          TypeErrors.of(check, role(callee, parameter), parameter.accepts(), node, given.type()));
      return ExpressionChecker.unknown(node.span());
    }
    if (value instanceof Expr.Constant constant) {
      refuseImpossible(callee, parameter, node, constant.value());
    }
    return parameter.shared() && node.is(NodeKind.NAME) && value instanceof Expr.Get get
        ? new Expr.Share(get.variable(), get.span())
        : value;
  }

  private boolean isBareWord(Token name, List<Parameter> parameters) {
    return check.names().find(Symbol.Kind.VARIABLE, name.text()) == null
        && parameters.stream()
            .flatMap(each -> each.words().stream())
            .anyMatch(word -> name.is(word.name()));
  }

  private void offerWords(Parameter parameter, Node node) {
    if (node.is(NodeKind.STRING) && !parameter.words().isEmpty()) {
      check.model().choice(StringLiterals.inside(node.token(0)), words(parameter));
    }
  }

  private void refuseImpossible(Binding callee, Parameter parameter, Node node, Object literal) {
    if ((literal instanceof Integer || literal instanceof Long)
        && ((Number) literal).longValue() < parameter.least()) {
      check.report(
          ArgumentErrors.tooSmall(node, role(callee, parameter), parameter.least(), literal));
    }
    List<Symbol> words = parameter.words();
    if (!words.isEmpty() && words.stream().noneMatch(word -> word.name().equals(literal))) {
      check.report(
          ArgumentErrors.unknownWord(
              node, role(callee, parameter), literal.toString(), words(parameter)));
    }
  }

  private static List<Binding> words(Parameter parameter) {
    return parameter.words().stream().map(Binding::new).toList();
  }

  private static String role(Binding callee, Parameter parameter) {
    return "the argument `" + parameter.name() + "` of `" + callee.name() + "`";
  }
}
