package linework.compiler.check.errors;

import java.util.List;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import linework.base.source.Code;
import linework.base.source.Diagnostic;
import linework.base.source.Edit;
import linework.base.source.Span;
import linework.compiler.check.CheckContext;
import linework.compiler.check.dialect.Dialect;
import linework.compiler.check.dialect.OperatorTable.Meaning;
import linework.compiler.ir.Expr;
import linework.compiler.ir.Op;
import linework.compiler.ir.Type;
import linework.compiler.model.Ast;
import linework.compiler.model.Node;
import linework.compiler.model.NodeKind;
import linework.compiler.model.Token;

/** Says why an operator has no meaning for its operands. */
public record OperatorErrors(CheckContext check, Node node, List<Expr> operands) {
  /**
   * Blames the one operand that is wrong, where there is one, and otherwise the operator.
   *
   * @param suits whether the operand at an index suits a meaning
   */
  public Diagnostic mismatch(List<Meaning> meanings, BiPredicate<Integer, Meaning> suits) {
    Diagnostic error =
        IntStream.range(0, operands.size())
            .boxed()
            .filter(index -> meanings.stream().noneMatch(meaning -> suits.test(index, meaning)))
            .findFirst()
            .map(index -> wrongOperand(index, meanings, suits))
            .orElseGet(() -> wrongPair(meanings));
    return mixesTextAndNumber() ? error.asGuess() : error;
  }

  private Diagnostic wrongOperand(
      int index, List<Meaning> meanings, BiPredicate<Integer, Meaning> suits) {
    List<Meaning> near =
        meanings.stream()
            .filter(meaning -> operands.size() == 1 || suits.test(1 - index, meaning))
            .toList();
    List<Type> wanted =
        (near.isEmpty() ? meanings : near)
            .stream().map(meaning -> meaning.operands().get(index)).distinct().toList();
    String side = index == operands.size() - 1 ? "after" : "before";
    String rule =
        "the value %s `%s` must be %s"
            .formatted(side, node.token(0).text(), check.dialect().describe(wanted));
    Type actual = operands.get(index).type();
    Diagnostic error = TypeErrors.at(check, rule, node.part(index), actual);
    return TypeFixes.add(check, error, node.part(index), actual, wanted.get(0));
  }

  private Diagnostic wrongPair(List<Meaning> meanings) {
    Token sign = Ast.binary(node).sign();
    Type left = operands.get(0).type();
    Type right = operands.get(1).type();
    List<Type> partners =
        meanings.stream()
            .filter(meaning -> meaning.operands().get(0) == left)
            .map(meaning -> meaning.operands().get(1))
            .toList();
    Dialect dialect = check.dialect();
    String message =
        "`%s` cannot combine %s with %s"
            .formatted(sign.text(), dialect.describe(left), dialect.describe(right));
    String help =
        "after %s, `%s` needs %s"
            .formatted(dialect.describe(left), sign.text(), dialect.describe(partners));
    Diagnostic error = Diagnostic.of(Code.TYPE_MISMATCH, sign.span(), message);
    return withRemedy(partners.isEmpty() ? error : error.withHelp(help), left, right);
  }

  /**
   * Adds the fix that widens the narrower operand: in {@code 2 * x} with a float {@code x}, it
   * writes {@code 2.0}.
   */
  private Diagnostic withRemedy(Diagnostic error, Type left, Type right) {
    boolean changeLeft = left.isInteger() || (left.isFloating() && right == Type.VEC2);
    Ast.Binary binary = Ast.binary(node);
    Node number = changeLeft ? binary.left() : binary.right();
    Type actual = changeLeft ? left : right;
    Type other = changeLeft ? right : left;
    Token sign = binary.sign();
    if (other == Type.VEC2 && (sign.is("*") || sign.is("/"))) {
      return TypeFixes.scaling(check, error, number);
    }
    if (left == Type.STRING && right.isInteger() && sign.is("+") && !difference().equals(node)) {
      // Converting only the `n` of `"left: " + n - 1` would drop the first letter of the text.
      Span span = new Span(number.span().start(), difference().span().end());
      String code = check.dialect().conversion(right, left).orElse("%s");
      return TypeFixes.writing(
          error,
          "`-` drops characters from a string; to subtract first, ",
          new Edit(span, code.formatted(check.source().text(span))),
          /* sure= */ false);
    }
    return actual.isInteger() && (other.isFloating() || (other == Type.STRING && sign.is("+")))
        ? TypeFixes.add(check, error, number, actual, other)
        : error;
  }

  /** The node with all that is subtracted from it. */
  private Node difference() {
    Node whole = node;
    while (whole.parent().is(NodeKind.BINARY)
        && whole.parent().token(0).is("-")
        && whole.parent().part(0).equals(whole)) {
      whole = whole.parent();
    }
    return whole;
  }

  /**
   * Whether either side could be the one to convert, as in {@code total + line} or {@code s / 2}.
   * Joining to text that is written out is plain, though.
   */
  private boolean mixesTextAndNumber() {
    boolean joinsLiteral =
        node.token(0).is("+") && operands.stream().anyMatch(OperatorErrors::holdsText);
    return !joinsLiteral && operands.stream().anyMatch(operand -> operand.type() == Type.STRING);
  }

  private static boolean holdsText(Expr operand) {
    if (operand instanceof Expr.Primitive join && join.op() == Op.STRING_JOIN) {
      return join.arguments().stream().anyMatch(OperatorErrors::holdsText);
    }
    return operand instanceof Expr.Constant && operand.type() == Type.STRING;
  }
}
