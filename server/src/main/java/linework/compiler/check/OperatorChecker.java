package linework.compiler.check;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import linework.compiler.check.dialect.Lowering;
import linework.compiler.check.dialect.OperatorTable.Meaning;
import linework.compiler.check.errors.OperatorErrors;
import linework.compiler.ir.Expr;
import linework.compiler.ir.Stmt;
import linework.compiler.ir.Type;
import linework.compiler.model.Node;
import linework.compiler.model.Token;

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
      if (IntStream.range(0, operands.size()).allMatch(i -> suits(node, operands, i, meaning))) {
        for (int i = 0; i < operands.size(); i++) {
          operands.set(i, Lowering.convert(operands.get(i), meaning.operands().get(i)));
        }
        check.model().note(sign.span(), meaning.note());
        return meaning.lowering().lower(List.copyOf(operands), node.span());
      }
    }
    check.report(
        new OperatorErrors(check, node, operands)
            .mismatch(meanings, (index, meaning) -> suits(node, operands, index, meaning)));
    return ExpressionChecker.unknown(node.span());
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

  private boolean suits(Node node, List<Expr> operands, int index, Meaning meaning) {
    Type actual = operands.get(index).type();
    Type wanted = meaning.operands().get(index);
    return actual == wanted || expressions.passesFor(node.part(index), actual, wanted);
  }
}
