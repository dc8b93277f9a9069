package linework.compiler.languages.firefly;

import linework.base.source.Code;
import linework.base.source.Diagnostic;
import linework.base.source.Edit;
import linework.base.source.Source;
import linework.base.source.Span;
import linework.compiler.check.CheckContext;
import linework.compiler.check.NumberLiterals;
import linework.compiler.model.Ast;
import linework.compiler.model.Node;
import linework.compiler.model.NodeKind;
import linework.compiler.model.Token;

/** The places where Firefly reads a program otherwise than its author probably meant. */
record FireflyWarnings(CheckContext check) {
  /** A line that starts with a signed value goes on with the expression of the line above. */
  void leadingSign(Node node) {
    if (!node.is(NodeKind.BINARY)) {
      return;
    }
    Source source = check.source();
    Ast.Binary binary = Ast.binary(node);
    Token sign = binary.sign();
    Node value = first(binary.right());
    if ((sign.is("-") || sign.is("+"))
        && value.span().start() == sign.span().end()
        && source.lineOf(sign.span().start()) > source.lineOf(binary.left().span().end())) {
      Span signed = sign.span().to(value.span());
      String bracketed = "(" + source.text(signed) + ")";
      check.report(
          Diagnostic.of(
                  Code.SURPRISING,
                  signed,
                  "this line continues the one above, because `%s` %s the value there"
                      .formatted(sign.text(), sign.is("-") ? "subtracts from" : "adds to"))
              .withHelp("to start a new statement, write `" + bracketed + "`")
              .withFix("Write `" + bracketed + "`", new Edit(signed, bracketed)));
    }
  }

  /**
   * Without a parenthesis, {@code sin}, {@code cos} and {@code sqrt} take the whole sum or product
   * that follows.
   */
  void wideOperand(Node node) {
    Node operand = Ast.unary(node).operand();
    if (!node.is(NodeKind.BARE_APPLY) || !operand.is(NodeKind.BINARY)) {
      return;
    }
    Token word = Ast.unary(node).sign();
    Node first = operand;
    while (first.is(NodeKind.BINARY)) {
      first = Ast.binary(first).left();
    }
    check.report(
        Diagnostic.of(
                Code.SURPRISING,
                node.span(),
                "`%s` applies to all of %s, not just to its first value"
                    .formatted(word.text(), check.quote(operand.span())))
            .withHelp("put parentheses around what `" + word.text() + "` should apply to")
            .withFix("Apply `" + word.text() + "` to all of it, as now", bracket(word, operand))
            .withFix("Apply `" + word.text() + "` to the first value only", bracket(word, first)));
  }

  /** The root of an int is an int, and a negative int has none. */
  void rootOfInt(Node literal, int number) {
    int root = (int) Math.sqrt(number);
    if (number < 0) {
      check.report(
          Diagnostic.of(Code.BAD_ARGUMENT, literal.span(), "a negative number has no square root"));
    } else if (root * root != number) {
      check.report(
          Diagnostic.of(
                  Code.SURPRISING,
                  literal.span(),
                  "the square root of the int %s is the int %s, with its fraction dropped"
                      .formatted(number, root))
              .withHelp("for the exact root, write `" + number + ".0`")
              .withFix(
                  "Write `" + number + ".0`",
                  Edit.insert(NumberLiterals.digits(literal).span().end(), ".0")));
    }
  }

  private Edit bracket(Token word, Node operand) {
    return new Edit(
        new Span(word.span().end(), operand.span().end()),
        "("
            + check.source().text(new Span(word.span().end(), operand.span().end())).stripLeading()
            + ")");
  }

  /** The innermost node that the text of this one starts with. */
  private static Node first(Node node) {
    Node first = node;
    while (!first.parts().isEmpty() && first.part(0).span().start() == first.span().start()) {
      first = first.part(0);
    }
    return first;
  }
}
