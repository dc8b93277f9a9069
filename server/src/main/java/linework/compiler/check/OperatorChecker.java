package linework.compiler.check;

import java.util.ArrayList;
import java.util.List;
import linework.base.source.Code;
import linework.base.source.Diagnostic;
import linework.base.source.Fix;
import linework.compiler.check.dialect.Dialect;
import linework.compiler.check.dialect.Lowering;
import linework.compiler.check.dialect.OperatorTable.Meaning;
import linework.compiler.check.errors.TypeErrors;
import linework.compiler.check.errors.TypeFixes;
import linework.compiler.ir.Expr;
import linework.compiler.ir.Op;
import linework.compiler.ir.Stmt;
import linework.compiler.ir.Type;
import linework.compiler.model.Ast;
import linework.compiler.model.Node;
import linework.compiler.model.Token;
import org.jspecify.annotations.Nullable;

/** Finds the meaning of an operator from its operands' types, or says why it has none. */
record OperatorChecker(CheckContext check, ExpressionChecker expressions) {
  Expr apply(Node node) {
    Token sign = node.token(0);
    List<Meaning> meanings = check.dialect().operators().meanings(sign.text(), node.parts().size());
    List<Expr> operands = new ArrayList<>(2);
    boolean known = !meanings.isEmpty() && !sign.isMissing();
    for (Node part : node.parts()) {
      hint(part, meanings, operands);
      Expr operand = expressions.expression(part);
      known &= operand.type() != Type.UNKNOWN;
      operands.add(operand);
    }
    if (!known) {
      // The operands are in no function's IR now, but a fix may ask what they do.
      operands.forEach(
          operand -> check.model().lowered(new Stmt.Evaluate(operand, operand.span())));
      return ExpressionChecker.unknown(node.span());
    }
    for (Meaning meaning : meanings) {
      List<Expr> fitted = fit(node, operands, meaning);
      if (fitted != null) {
        check.model().note(sign.span(), meaning.note());
        return meaning.lowering().lower(fitted, node.span());
      }
    }
    Diagnostic error = mismatch(node, operands, meanings);
    check.report(
        mixesTextAndNumber(node, operands)
            ? error.withFixes(error.fixes().stream().map(Fix::asGuess).toList())
            : error);
    return ExpressionChecker.unknown(node.span());
  }

  /**
   * Whether either side could be the one to convert, as in {@code total + line} or {@code s / 2}.
   * Joining to text that is written out is plain, though.
   */
  private static boolean mixesTextAndNumber(Node node, List<Expr> operands) {
    boolean joinsLiteral =
        node.token(0).is("+") && operands.stream().anyMatch(OperatorChecker::holdsText);
    return !joinsLiteral && operands.stream().anyMatch(operand -> operand.type() == Type.STRING);
  }

  private static boolean holdsText(Expr operand) {
    if (operand instanceof Expr.Primitive join && join.op() == Op.STRING_JOIN) {
      return join.arguments().stream().anyMatch(OperatorChecker::holdsText);
    }
    return operand instanceof Expr.Constant && operand.type() == Type.STRING;
  }

  /** Tells completion which type an operand needs, given those before it. */
  private void hint(Node part, List<Meaning> meanings, List<Expr> before) {
    for (Meaning meaning : meanings) {
      if (before.isEmpty()
          ? meanings.size() == 1
          : meaning.operands().get(0) == before.get(0).type()) {
        check.model().expectation(part.span(), meaning.operands().get(before.size()));
        return;
      }
    }
  }

  private @Nullable List<Expr> fit(Node node, List<Expr> operands, Meaning meaning) {
    for (int i = 0; i < operands.size(); i++) {
      if (!suits(node, operands, i, meaning)) {
        return null;
      }
    }
    Expr first = Lowering.convert(operands.get(0), meaning.operands().get(0));
    return operands.size() == 1
        ? List.of(first)
        : List.of(first, Lowering.convert(operands.get(1), meaning.operands().get(1)));
  }

  private boolean suits(Node node, List<Expr> operands, int index, Meaning meaning) {
    Type actual = operands.get(index).type();
    Type wanted = meaning.operands().get(index);
    return actual == wanted || expressions.passesFor(node.part(index), actual, wanted);
  }

  /** Blames the one operand that is wrong, where there is one, and otherwise the operator. */
  private Diagnostic mismatch(Node node, List<Expr> operands, List<Meaning> meanings) {
    String sign = "`" + node.token(0).text() + "`";
    for (int i = 0; i < operands.size(); i++) {
      int index = i;
      if (meanings.stream().noneMatch(meaning -> suits(node, operands, index, meaning))) {
        List<Meaning> near =
            meanings.stream()
                .filter(
                    meaning -> operands.size() == 1 || suits(node, operands, 1 - index, meaning))
                .toList();
        List<Type> wanted =
            (near.isEmpty() ? meanings : near)
                .stream().map(meaning -> meaning.operands().get(index)).distinct().toList();
        String role = "the value " + (index == operands.size() - 1 ? "after " : "before ") + sign;
        String options = check.dialect().describe(wanted);
        Diagnostic error =
            TypeErrors.at(
                check, role + " must be " + options, node.part(index), operands.get(index).type());
        return TypeFixes.add(
            check, error, node.part(index), operands.get(index).type(), wanted.get(0));
      }
    }
    Type left = operands.get(0).type();
    Type right = operands.get(1).type();
    Dialect dialect = check.dialect();
    List<Type> partners =
        meanings.stream()
            .filter(meaning -> meaning.operands().get(0) == left)
            .map(meaning -> meaning.operands().get(1))
            .toList();
    Diagnostic error =
        Diagnostic.of(
                Code.TYPE_MISMATCH,
                node.token(0).span(),
                sign
                    + " cannot combine "
                    + dialect.describe(left)
                    + " with "
                    + dialect.describe(right))
            .withHelp(
                partners.isEmpty()
                    ? ""
                    : "after "
                        + dialect.describe(left)
                        + ", "
                        + sign
                        + " needs "
                        + dialect.describe(partners));
    return withRemedy(error, node, left, right);
  }

  /**
   * Adds the fix that widens the narrower operand: in {@code 2 * x} with a float {@code x}, it
   * writes {@code 2.0}.
   */
  private Diagnostic withRemedy(Diagnostic error, Node node, Type left, Type right) {
    boolean changeLeft = left.isInteger() || (left.isFloating() && right == Type.VEC2);
    Ast.Binary binary = Ast.binary(node);
    Node number = changeLeft ? binary.left() : binary.right();
    Type actual = changeLeft ? left : right;
    Type other = changeLeft ? right : left;
    Token sign = binary.sign();
    if (other == Type.VEC2 && (sign.is("*") || sign.is("/"))) {
      return TypeFixes.scaling(check, error, number);
    }
    return actual.isInteger() && (other.isFloating() || (other == Type.STRING && sign.is("+")))
        ? TypeFixes.add(check, error, number, actual, other)
        : error;
  }
}
