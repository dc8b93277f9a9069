package linework.lang.check;

import java.util.ArrayList;
import java.util.List;
import linework.ir.Expr;
import linework.ir.Type;
import linework.lang.check.dialect.FunctionType;
import linework.lang.check.dialect.Parameter;
import linework.lang.check.names.Binding;
import linework.lang.check.names.Spelling;
import linework.model.Node;
import linework.model.NodeKind;
import linework.model.Symbol;
import linework.source.Code;
import linework.source.Diagnostic;
import linework.source.Edit;
import linework.source.Phrases;
import linework.source.Span;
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
    Node arguments = node.arguments();
    FunctionType signature = callee == null || callee.isAmbiguous() ? null : callee.signature();
    if (callee == null || signature == null) {
      skim(arguments.parts(), List.of());
      return ExpressionChecker.unknown(node.span());
    }
    check.model().call(callee, arguments);
    List<Parameter> parameters = signature.parameters();
    if (arguments.parts().isEmpty() && !parameters.isEmpty()) {
      check.model().expectation(check.model().inside(arguments), parameters.get(0).type());
    }
    if (arguments.parts().size() != parameters.size()) {
      skim(arguments.parts(), parameters);
      check.report(wrongCount(callee, parameters, arguments));
      return new Expr.Zero(signature.result(), node.span());
    }
    List<Expr> values = new ArrayList<>(receiver);
    boolean known = true;
    for (int i = 0; i < parameters.size(); i++) {
      Expr value = argument(callee, parameters.get(i), arguments.part(i));
      known &= value.type() != Type.UNKNOWN;
      values.add(value);
    }
    return known
        ? signature.lowering().lower(List.copyOf(values), node.span())
        : new Expr.Zero(signature.result(), node.span());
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

  private Expr argument(Binding callee, Parameter parameter, Node node) {
    if (isBareWord(parameter, node)) {
      String word = node.name().text();
      check.report(
          Diagnostic.of(
                  Code.UNKNOWN_NAME, node.span(), "there is no variable called `" + word + "` here")
              .withHelp("the word stands between quotes: `\"" + word + "\"`")
              .withFix("Add the quotes", new Edit(node.span(), '"' + word + '"')));
      return ExpressionChecker.unknown(node.span());
    }
    offerWords(parameter, node);
    Expr value = expressions.expect(node, parameter.accepts(), () -> role(callee, parameter));
    if (value instanceof Expr.Constant constant) {
      refuseImpossible(callee, parameter, node, constant.value());
    }
    return parameter.shared() && node.is(NodeKind.NAME) && value instanceof Expr.Get get
        ? new Expr.Share(get.variable(), get.span())
        : value;
  }

  private boolean isBareWord(Parameter parameter, Node node) {
    return node.is(NodeKind.NAME)
        && words(parameter).stream().anyMatch(word -> node.name().is(word.name()))
        && check.names().find(Symbol.Kind.VARIABLE, node.name().text()) == null;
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
          Diagnostic.of(
              Code.BAD_ARGUMENT,
              node.span(),
              role(callee, parameter)
                  + " must be at least "
                  + parameter.least()
                  + ", but this is "
                  + literal));
    }
    List<Binding> words = words(parameter);
    if (!words.isEmpty() && words.stream().noneMatch(word -> word.name().equals(literal))) {
      String options =
          Phrases.either(words.stream().map(word -> "`\"" + word.name() + "\"`").toList());
      Span inside = StringLiterals.inside(NumberLiterals.withoutParentheses(node).token(0));
      Diagnostic error =
          Diagnostic.of(
              Code.BAD_ARGUMENT,
              inside.isEmpty() ? node.span() : inside,
              role(callee, parameter) + " must be " + options);
      check.report(Spelling.suggest(error, literal.toString(), words));
    }
  }

  private static List<Binding> words(Parameter parameter) {
    return parameter.words().stream().map(Binding::new).toList();
  }

  private static String role(Binding callee, Parameter parameter) {
    return "the argument `" + parameter.name() + "` of `" + callee.name() + "`";
  }

  /** The error is placed on the extra arguments, or else on the parentheses that hold too few. */
  private Diagnostic wrongCount(Binding callee, List<Parameter> parameters, Node arguments) {
    int wanted = parameters.size();
    int given = arguments.parts().size();
    Span span =
        given > wanted
            ? arguments.part(wanted).span().to(arguments.lastPart().span())
            : arguments.span();
    String takes =
        wanted == 0 ? "no arguments" : wanted == 1 ? "1 argument" : wanted + " arguments";
    List<String> labels =
        parameters.stream().map(p -> check.dialect().variable(p.name(), p.type())).toList();
    Diagnostic error =
        Diagnostic.of(
                Code.ARGUMENT_COUNT,
                span,
                "`"
                    + callee.name()
                    + "` takes "
                    + takes
                    + ", but this call gives "
                    + (given == 0 ? "none" : given))
            .withLabel(
                given > wanted ? "too many" : "`" + parameters.get(given).name() + "` is missing")
            .withHelp(
                "it is declared as `"
                    + check.dialect().function(callee.name(), labels, Type.UNKNOWN)
                    + "`");
    Type last = wanted == 0 ? Type.UNKNOWN : parameters.get(wanted - 1).type();
    if ((last == Type.POINT && given == wanted + 1)
        || (last == Type.VEC3_I32 && given == wanted + 2)) {
      List<Node> loose = arguments.parts().subList(wanted - 1, given);
      if (loose.stream().noneMatch(part -> part.is(NodeKind.GROUP))) {
        error =
            error
                .withHelp(
                    error.help()
                        + ", and "
                        + check.dialect().describe(last)
                        + " has parentheses of its own")
                .withFix(
                    "Add the parentheses",
                    Edit.insert(loose.get(0).span().start(), "("),
                    Edit.insert(span.end(), ")"));
      }
    }
    return callee.isProvided()
        ? error
        : error.withRelated(callee.nameSpan(), "`" + callee.name() + "` is defined here");
  }
}
