package linework.compiler.check.lints;

import java.util.List;
import linework.base.source.Code;
import linework.base.source.Diagnostic;
import linework.base.source.Edit;
import linework.base.source.Source;
import linework.base.source.Span;
import linework.compiler.model.Ast;
import linework.compiler.model.Node;
import linework.compiler.model.NodeKind;
import linework.compiler.model.Token;

/** Lines that are indented as a body, where no braces make them one. */
record MisleadingIndent(LintContext context) implements Lint {
  @Override
  public void beforeWalk() {
    search(context.model.tree());
  }

  private void search(Node node) {
    List<Node> parts = node.parts();
    boolean sequence = node.is(NodeKind.PROGRAM) || node.is(NodeKind.BLOCK);
    for (int i = 0; i < parts.size(); i++) {
      Node part = parts.get(i);
      if (part.is(NodeKind.Trait.COMPOUND) || part.is(NodeKind.BLOCK)) {
        if (sequence) {
          inspect(part, parts.subList(i + 1, parts.size()));
        }
        search(part);
      }
    }
  }

  /** Looks at each body that ends where the statement does, from the outside in. */
  private void inspect(Node statement, List<Node> later) {
    Node owner = statement;
    while (owner.is(NodeKind.Trait.COMPOUND)
        && Ast.body(owner).span().end() == statement.span().end()) {
      Node body = Ast.body(owner);
      int strays = 0;
      if (!body.is(NodeKind.BLOCK) && indent(body) > indent(statement)) {
        while (strays < later.size() && indent(later.get(strays)) == indent(body)) {
          strays++;
        }
      }
      if (strays > 0 && indent(statement) >= 0) {
        report(owner, later.get(0).span().to(later.get(strays - 1).span()));
        return;
      }
      owner = body;
    }
  }

  /** The column of a statement that starts its line, or else −1. */
  private int indent(Node statement) {
    Source source = context.check.source();
    int start = statement.span().start();
    return source.startsLine(start) ? source.position(start).column() : -1;
  }

  private void report(Node owner, Span strays) {
    Token word = owner.lastToken().is("else") ? owner.lastToken() : owner.token(0);
    int head = owner.lastToken().span().end();
    if (owner.parts().size() > 1) {
      head = Math.max(head, owner.part(owner.parts().size() - 2).span().end());
    }
    Source source = context.check.source();
    context.reportCause(
        Diagnostic.of(
                Code.MISLEADING_INDENT,
                word.span(),
                "without braces, only the first of the indented statements belongs to this `"
                    + word.text()
                    + "`")
            .withHelp("put `{` and `}` around them all")
            .withRelated(strays, "this is outside the `" + word.text() + "`")
            .withFix(
                "Add the braces",
                Edit.insert(head, " {"),
                context
                    .check
                    .edits()
                    .after(strays.end(), source.indentAt(word.span().start()), List.of("}"))));
  }
}
