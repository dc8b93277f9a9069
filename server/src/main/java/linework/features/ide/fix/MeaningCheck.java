package linework.features.ide.fix;

import java.util.stream.Stream;
import linework.base.source.Edit;
import linework.base.source.Proviso;
import linework.base.source.Span;
import linework.compiler.model.Ast;
import linework.compiler.model.Model;
import linework.compiler.model.Node;
import linework.compiler.model.NodeKind;
import linework.compiler.model.Symbol;
import linework.compiler.model.Token;

/** Judges from the fixed program whether an edit keeps what its author meant. */
record MeaningCheck(Model fixed) {
  /** From the best to the worst. */
  enum Verdict {
    KEPT,
    /** The fix is offered, but as a guess. */
    DOUBTFUL,
    CHANGED
  }

  /** The verdict on an edit whose text now stands at {@code written}. */
  Verdict of(Edit edit, Span written) {
    if (edit.proviso() == Proviso.ONLY_SYNTAX) {
      return Verdict.KEPT;
    }
    Token next = fixed.tokenFrom(written.end());
    Verdict verdict =
        switch (edit.proviso()) {
          case NONE, ONLY_SYNTAX -> Verdict.KEPT;
          case ONE_VALUE ->
              fixed.tree().innermost(written).span().equals(written)
                  ? Verdict.KEPT
                  : Verdict.CHANGED;
          case STATEMENT -> isStatement(written) ? Verdict.KEPT : Verdict.CHANGED;
          case NEW_NAME -> redeclares(written) ? Verdict.CHANGED : Verdict.KEPT;
          case HARMLESS_RIGHT_SIDE ->
              hasHarmlessRightSide(written) ? Verdict.KEPT : Verdict.DOUBTFUL;
          case PROSE -> listsNames(edit.text()) ? Verdict.DOUBTFUL : Verdict.KEPT;
          case MAY_BE_GLOBAL -> mayBeGlobal(next.span()) ? Verdict.KEPT : Verdict.DOUBTFUL;
        };
    if (verdict == Verdict.CHANGED || runsOn(written, next)) {
      return Verdict.CHANGED;
    }
    // After `unless (a > b);` the block would always run.
    boolean freesBlock = edit.text().endsWith(";") && next.is("{");
    return freesBlock || strandsValue(written, next) || makesIdleStatement(written)
        ? Verdict.DOUBTFUL
        : verdict;
  }

  /**
   * Whether the edit makes {@code -d on v}, which looks like a statement, subtract from its text.
   */
  private boolean runsOn(Span written, Token next) {
    Node node = fixed.tree().innermost(next.span());
    return (written.isEmpty() || !isOnOneLine(written.end(), next))
        && node.is(NodeKind.BINARY)
        && Ast.binary(node).sign().equals(next)
        && Ast.binary(node).right().span().start() == next.span().end()
        && fixed.tree().pathTo(next.span()).stream()
            .anyMatch(outer -> outer.is(NodeKind.EVALUATE) && outer.tokens().isEmpty());
  }

  /** Whether the rest of the line starts with a statement that does nothing: {@code a = 1; 5;}. */
  private boolean strandsValue(Span written, Token next) {
    return isOnOneLine(written.end(), next)
        && fixed.tree().pathTo(next.span()).stream()
            .filter(
                node -> node.is(NodeKind.EVALUATE) && node.span().start() == next.span().start())
            .anyMatch(this::isIdle);
  }

  /** Whether the new text is the operator or the end of a statement that does nothing. */
  private boolean makesIdleStatement(Span written) {
    Node node = fixed.tree().innermost(written);
    if (node.is(NodeKind.EVALUATE)) {
      return fixed.source().text(written).equals(";") && isIdle(node);
    }
    return node.is(NodeKind.BINARY)
        && Ast.binary(node).sign().span().equals(written)
        && isStatement(node.span())
        && fixed.impacts().of(node.span()).isHarmless();
  }

  /** A lone name does nothing even if it is unknown, as in {@code # total; sum;}. */
  private boolean isIdle(Node statement) {
    return Ast.expression(statement).is(NodeKind.NAME)
        || fixed.impacts().of(statement.span()).isHarmless();
  }

  private boolean isStatement(Span written) {
    return fixed.tree().pathTo(written).stream()
        .filter(
            node -> node.is(NodeKind.EVALUATE) || node.is(NodeKind.FIRST) || node.is(NodeKind.STEP))
        .anyMatch(node -> Ast.expression(node).span().equals(written));
  }

  private boolean redeclares(Span written) {
    return fixed.symbols().stream()
        .filter(made -> written.contains(made.site().name()))
        .anyMatch(made -> fixed.symbols().stream().anyMatch(other -> hides(made, other)));
  }

  private static boolean hides(Symbol made, Symbol other) {
    return other.name().equals(made.name())
        && !other.isCallable()
        && !other.site().equals(made.site())
        && other.site().visible().contains(made.site().name());
  }

  private boolean listsNames(String comment) {
    return Stream.of(comment.split("\\W+", -1))
        .filter(word -> !word.isEmpty())
        .allMatch(word -> fixed.tokens().stream().anyMatch(token -> token.is(word)));
  }

  private boolean hasHarmlessRightSide(Span written) {
    Node node = fixed.tree().innermost(written);
    return node.is(NodeKind.BINARY)
        && fixed.impacts().of(Ast.binary(node).right().span()).isHarmless();
  }

  /**
   * Whether no code outside its block uses the name, and no recursion needs a copy for each call.
   */
  private boolean mayBeGlobal(Span name) {
    String text = fixed.source().text(name);
    for (Node outer : fixed.tree().pathTo(name)) {
      boolean shared =
          outer.is(NodeKind.BLOCK)
              && fixed.references().stream()
                  .anyMatch(
                      use ->
                          use.symbol().name().equals(text)
                              && !use.symbol().isCallable()
                              && !outer.span().contains(use.span()));
      boolean recursive =
          outer.is(NodeKind.Trait.CALLABLE)
              && fixed.calls().stream()
                  .anyMatch(
                      call ->
                          outer.name().is(call.callee().name())
                              && outer.span().contains(call.inside()));
      if (shared || recursive) {
        return false;
      }
    }
    return true;
  }

  private boolean isOnOneLine(int offset, Token token) {
    return fixed.source().lineOf(offset) == fixed.source().lineOf(token.span().start());
  }
}
