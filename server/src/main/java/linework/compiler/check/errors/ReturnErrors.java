package linework.compiler.check.errors;

import java.util.Optional;
import linework.base.source.Code;
import linework.base.source.Diagnostic;
import linework.base.source.Span;
import linework.compiler.check.CheckContext;
import linework.compiler.ir.Type;
import linework.compiler.model.Ast;
import linework.compiler.model.Node;
import linework.compiler.model.NodeKind;

/** The diagnostics about a function that can end without giving its value. */
public record ReturnErrors(CheckContext check, Ast.Procedure function, Type result) {
  public Diagnostic missing(String why) {
    return of(
        Code.MISSING_RETURN, "must return " + check.dialect().describe(result) + ", but " + why);
  }

  public Diagnostic implicit() {
    return of(
        Code.IMPLICIT_RETURN,
        "can reach its end without a `return`, and then gives `"
            + check.dialect().zero(result)
            + "`");
  }

  /**
   * The fix ends the function by returning its zero value. Where a loop ends in a {@code return},
   * that one was meant to end the function, and a second would hide the slip.
   */
  private Diagnostic of(Code code, String fault) {
    Diagnostic problem =
        Diagnostic.of(code, function.name().span(), "`" + function.name().text() + "` " + fault);
    Span early = returnInLoop().map(Node::span).orElse(null);
    if (early == null) {
      String line = "return " + check.dialect().zero(result) + ";";
      Diagnostic fixed =
          problem
              .withHelp("end it with a `return`, such as `" + line + "`")
              .withSureFix("Add `" + line + "`", check.edits().atEnd(function.body(), line));
      boolean anyValueDoes =
          function.name().is(check.dialect().entryPoint())
              || check.mentions().isCalledOnlyForEffect(function.name().text());
      return anyValueDoes ? fixed : fixed.asGuess();
    }
    return problem
        .withHelp(
            "the `return` on line %s ends its loop in the first round; move it below the loop"
                .formatted(check.source().lineNumber(early.start())))
        .withRelated(early, "this `return` is inside the loop")
        .withFix(
            "Move the `return` to the end of the function",
            check.edits().remove(early),
            check.edits().atEnd(function.body(), check.source().text(early)));
  }

  private Optional<Node> returnInLoop() {
    return function.body().descendants().stream()
        .filter(
            node -> node.is(NodeKind.WHILE) || node.is(NodeKind.REPEAT) || node.is(NodeKind.FOR))
        .map(Ast::body)
        .filter(body -> body.is(NodeKind.BLOCK))
        .flatMap(body -> body.find(NodeKind.RETURN).stream())
        .findFirst();
  }
}
