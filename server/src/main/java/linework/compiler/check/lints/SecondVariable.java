package linework.compiler.check.lints;

import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import linework.base.source.Code;
import linework.base.source.Diagnostic;
import linework.base.source.Edit;
import linework.base.source.Span;
import linework.compiler.EditDistance;
import linework.compiler.check.errors.Problems;
import linework.compiler.check.names.Binding;
import linework.compiler.check.names.Spelling;
import linework.compiler.ir.Expr;
import linework.compiler.ir.Stmt;
import linework.compiler.ir.Variable;

/**
 * A store that makes a second variable where the first was to change: a type before its name, as in
 * {@code float len = len + 1.0}, or a slip in its spelling.
 */
final class SecondVariable implements Lint {
  private final LintContext context;

  /** How many unread variables have been compared with all others. */
  private int searches;

  SecondVariable(LintContext context) {
    this.context = context;
  }

  @Override
  public void statement(Stmt stmt) {
    if (stmt instanceof Stmt.Declare local && !(local.value() instanceof Expr.Zero)) {
      inspect(local.variable(), local.value(), local.span());
    } else if (stmt instanceof Stmt.Evaluate only
        && only.expr() instanceof Expr.Assign assign
        && assign.variable().span().start() == assign.span().start()) {
      // The first assignment is the declaration.
      inspect(assign.variable(), assign.value(), assign.span());
    }
  }

  private void inspect(Variable made, Expr value, Span store) {
    if (context.binding(made).isUsed() || ++searches > Problems.MOST) {
      return;
    }
    List<Binding> rivals =
        context.check.names().declared().stream()
            .filter(other -> other.variable() != null && other.variable().type() == made.type())
            .filter(other -> other.isVisibleAt(store.start()))
            .filter(other -> other.nameSpan().start() < store.start())
            .filter(other -> !areSiblings(made.name(), other.name()))
            .sorted(Comparator.comparingInt(other -> -other.nameSpan().start()))
            .toList();
    Binding first = Spelling.closest(made.name(), rivals).orElse(null);
    if (first == null || !first.isUsed()) {
      return;
    }
    Edit edit = new Edit(new Span(store.start(), made.span().end()), first.name());
    boolean readsFirst = LintContext.variablesIn(value).contains(first.variable());
    if (first.name().equals(made.name())) {
      report(made, first, redeclared(made, store).withFix("Remove the type", edit));
    } else if (readsFirst || (store.start() == made.span().start() && isNearMiss(made, first))) {
      report(
          made,
          first,
          misspelt(made, first).withFix("Change `" + first.name() + "` instead", edit));
    }
  }

  /** Names such as {@code side} and {@code side2}, or {@code posX} and {@code posY}. */
  private static boolean areSiblings(String one, String other) {
    Pattern mark = Pattern.compile("(?:\\d+|(?<=[a-z])[A-Z]|_\\w|[xyz])$|^[xyz]");
    return !one.equalsIgnoreCase(other)
        && mark.matcher(one).replaceFirst("").equals(mark.matcher(other).replaceFirst(""));
  }

  /** Without other evidence, only one slip in a name of some length will do. */
  private static boolean isNearMiss(Variable made, Binding first) {
    int distance = EditDistance.between(made.name(), first.name());
    return distance == 0 || (distance == 1 && first.name().length() > 3);
  }

  private Diagnostic redeclared(Variable made, Span store) {
    String type = context.text(new Span(store.start(), made.span().start())).strip();
    return Diagnostic.of(
            Code.SECOND_VARIABLE,
            made.span(),
            "`%s` makes a second `%s`, which is gone at the end of its block"
                .formatted(type, made.name()))
        .withHelp("to change the first `%s`, leave `%s` out".formatted(made.name(), type));
  }

  private static Diagnostic misspelt(Variable made, Binding first) {
    return Diagnostic.of(
            Code.SECOND_VARIABLE,
            made.span(),
            "this makes a new variable `%s`, and leaves `%s` as it was"
                .formatted(made.name(), first.name()))
        .withHelp("nothing reads `%s`; did you mean `%s`?".formatted(made.name(), first.name()));
  }

  private void report(Variable made, Binding first, Diagnostic warning) {
    context.excuse(made);
    context.reportCause(
        warning.withRelated(
            first.nameSpan(), "the first variable, `" + first.name() + "`, is here"));
  }
}
