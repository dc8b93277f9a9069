package linework.compiler.check;

import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import linework.base.source.Code;
import linework.base.source.Diagnostic;
import linework.base.source.Source;
import linework.base.source.Span;
import linework.compiler.ExpressionAnalysis;
import linework.compiler.check.errors.FollowOnErrors;
import linework.compiler.ir.Expr;
import linework.compiler.ir.Type;
import linework.compiler.ir.Variable;
import linework.compiler.ir.Walk;
import linework.compiler.model.Model;
import linework.compiler.model.Node;
import linework.compiler.model.NodeKind;
import linework.compiler.model.Token;

/**
 * Checks an expression that is not in the text, such as a debugger's. It is added to the end of the
 * program, as in {@code int lineworkValue = x + 1;}, so that it is parsed like any other code and
 * the program's own spans stay as they are. The whole is checked in silence, to learn its names,
 * and then the expression once more, with the locals in scope.
 */
public final class LoneExpression {
  private final StatementChecker checker;
  private final CheckContext check;
  private final Span span;

  public LoneExpression(
      Function<Source, StatementChecker> checkers, Source program, String expression) {
    String holder = checkers.apply(new Source("")).expressionHolder();
    String head = program.text() + "\n" + holder.substring(0, holder.indexOf("%s"));
    String tail = holder.substring(holder.indexOf("%s") + "%s".length());
    // Out of habit, people end it as a statement.
    String text = expression.strip().replaceFirst(";$", "");
    this.span = new Span(head.length(), head.length() + text.length());
    this.checker = checkers.apply(new Source(head + text + "\n" + tail));
    this.check = checker.check;
  }

  public ExpressionAnalysis analyze(List<Variable> locals, boolean isCondition) {
    Node tree = check.parsed().tree();
    Node node =
        tree.descendants().stream()
            .filter(each -> span.contains(each.span()))
            .filter(each -> each.is(NodeKind.INVOKE) || !each.is(NodeKind.Trait.STATEMENT))
            .max(Comparator.comparingInt(each -> each.span().length()))
            .filter(this::isAllOfIt)
            .orElse(null);
    if (span.length() == 0) {
      return refusal(List.of());
    }
    if (node == null || !check.parsed().errors().isEmpty()) {
      // Their help may name a line of the program that was put around the expression.
      return refusal(
          check.parsed().errors().stream()
              .map(error -> error.related().isEmpty() ? error : error.withHelp(""))
              .toList());
    }
    check
        .problems()
        .ignoring(
            () -> {
              checker.program(tree);
              checker.reenter(locals);
            });
    Expr value = isCondition ? checker.condition(node) : checker.expressions.expression(node);
    Model model = check.model().build(check.parsed(), check.names().finish(), List.of());
    List<Diagnostic> errors =
        FollowOnErrors.drop(check).stream().filter(Diagnostic::isError).toList();
    return errors.isEmpty() && !Walk.any(value, part -> part.type() == Type.UNKNOWN)
        ? new ExpressionAnalysis(List.of(), value, checker.linked(model))
        : refusal(errors);
  }

  /** In {@code 1; int y = 2}, neither the {@code 1} nor the declaration is all of it. */
  private boolean isAllOfIt(Node node) {
    return check.parsed().tokens().stream()
        .filter(token -> token.kind() != Token.Kind.COMMENT && span.contains(token.span()))
        .allMatch(token -> node.span().contains(token.span()));
  }

  private ExpressionAnalysis refusal(List<Diagnostic> errors) {
    Diagnostic otherwise =
        Diagnostic.of(Code.SYNTAX, span, "this is not one expression")
            .withHelp("write something that has a value, such as `1 + 2`");
    return new ExpressionAnalysis(errors.isEmpty() ? List.of(otherwise) : errors, null, List.of());
  }
}
