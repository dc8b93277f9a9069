package linework.compiler.check.lints;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Set;
import linework.base.source.Code;
import linework.base.source.Diagnostic;
import linework.base.source.Edit;
import linework.base.source.Span;
import linework.compiler.ir.Expr;
import linework.compiler.ir.Type;
import linework.compiler.model.Token;
import org.jspecify.annotations.Nullable;

/**
 * A comparison shortened as in mathematics or speech: {@code 0 < x < 10}, or {@code x == 1 | 2}.
 */
record ChainedComparison(LintContext context) implements Lint {
  private static final Set<String> EQUALITIES = Set.of("==", "!=");
  private static final Set<String> ORDERINGS = Set.of("<", "<=", ">", ">=");

  @Override
  public void expression(Expr expr) {
    if (expr instanceof Expr.Compare compare && previous(compare) != null && !goesOn(compare)) {
      reportChain(compare);
    } else if (expr instanceof Expr.Logic logic
        && logic.right() instanceof Expr.Constant
        && LintContext.bare(logic.left()) instanceof Expr.Compare compare
        && context.model.tokenFrom(logic.right().span().start()).kind() == Token.Kind.NUMBER) {
      reportLoneNumber(logic, compare);
    }
  }

  /**
   * The link before this one. {@code (a < b) < c} and {@code a < b == 0} use the first answer on
   * purpose, and are no chains.
   */
  private Expr.@Nullable Compare previous(Expr.Compare compare) {
    return LintContext.bare(compare.left()) instanceof Expr.Compare left
            && left.right().type() == compare.right().type()
            && goesOn(left)
        ? left
        : null;
  }

  /**
   * Whether a sign of the same precedence follows. The one that ends strlang's loop head does not
   * count.
   */
  private boolean goesOn(Expr.Compare compare) {
    Token next = context.model.tokenFrom(compare.span().end());
    Set<String> alike =
        EQUALITIES.contains(context.signAfter(compare.left()).text()) ? EQUALITIES : ORDERINGS;
    return alike.contains(next.text()) && !context.model.tokenFrom(next.span().end()).is("{");
  }

  private void reportChain(Expr.Compare last) {
    Deque<String> pairs = new ArrayDeque<>();
    boolean repeatable = true;
    Expr.Compare link = last;
    for (Expr.Compare before = previous(link); before != null; before = previous(link)) {
      int middle =
          context.model.tokenFrom(context.signAfter(before.left()).span().end()).span().start();
      pairs.push(context.text(new Span(middle, link.span().end())));
      repeatable &= !context.effects().of(before.right()).leavesATrace();
      link = before;
    }
    pairs.push(context.text(link.span()));
    String joined = context.check.dialect().allOf(pairs);
    String answer = context.check.dialect().truth() == Type.BOOL ? "true or false" : "1 or 0";
    Diagnostic warning =
        Diagnostic.of(
            Code.SURPRISING,
            last.span(),
            "comparisons do not chain: %s gives %s, and that is compared next"
                .formatted(context.check.quote(link.span()), answer));
    context.check.report(
        repeatable
            ? warning
                .withHelp("write `" + joined + "`")
                .withFix("Compare each pair", new Edit(last.span(), joined))
            : warning.withHelp("keep the middle value in a variable, and compare each pair"));
  }

  private void reportLoneNumber(Expr.Logic logic, Expr.Compare compare) {
    Span number = logic.right().span();
    String start =
        context.text(
                new Span(compare.span().start(), context.signAfter(compare.left()).span().end()))
            + " ";
    Diagnostic warning =
        Diagnostic.of(
                Code.SURPRISING,
                number,
                context.check.quote(number)
                    + " is a condition of its own here, and is compared with nothing")
            .withHelp("compare again: `" + start + context.text(number) + "`");
    context.check.report(
        context.effects().of(compare.left()).leavesATrace()
            ? warning
            : warning.withFix("Compare again", Edit.insert(number.start(), start)));
  }
}
