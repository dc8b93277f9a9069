package linework.compiler.languages.curve;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import linework.base.source.Code;
import linework.base.source.Diagnostic;
import linework.base.source.Edit;
import linework.base.source.Span;
import linework.compiler.check.CheckContext;
import linework.compiler.check.names.Binding;
import linework.compiler.model.Ast;
import linework.compiler.model.Node;
import linework.compiler.model.NodeKind;
import linework.compiler.model.Symbol;
import linework.compiler.model.Token;

/**
 * The error for a variable that a {@code for} declares, with a fix that keeps it apart from others.
 */
record ForCounter(CheckContext check) {
  Diagnostic error(Node node, Node body) {
    Ast.Declaration counter = Ast.declaration(node);
    String name = counter.name().text();
    Diagnostic error =
        Diagnostic.of(Code.MISPLACED, counter.type().span(), "a `for` cannot declare its variable");
    if (check.problems().isFull()) {
      return error;
    }
    Node loop = node.parent();
    Edit dropType = Edit.delete(new Span(node.span().start(), counter.name().span().start()));
    Binding outer = check.names().find(Symbol.Kind.VARIABLE, name);
    if (outer != null && isSpareCounter(outer, loop, body)) {
      return error
          .withHelp("`" + name + "` is declared already, so just assign to it")
          .withSureFix("Remove the type", dropType);
    }
    String own = outer == null ? name : freeName(name);
    String declaration = check.source().text(counter.type().span()) + " " + own + ";";
    String help = "put `" + declaration + "` at the top of the function";
    Edit declare = check.edits().afterDeclarations(body, node.span().start(), List.of(declaration));
    if (outer == null) {
      return error
          .withHelp(help)
          .withSureFix("Move the declaration of `" + name + "` up", declare, dropType);
    }
    List<Edit> edits = new ArrayList<>(List.of(declare, dropType));
    // The first value still reads the outer variable.
    Span first = counter.value().orElseThrow().span();
    check
        .mentions()
        .in(loop, name)
        .filter(use -> !first.contains(use.span()))
        .forEach(use -> edits.add(new Edit(use.name().span(), own)));
    return error
        .withHelp("another `" + name + "` is in use here, so give this one a new name, and " + help)
        .withFix("Call it `" + own + "`, and move its declaration up", edits);
  }

  /** Whether the variable is a local that only other loops use, each of which sets it first. */
  private boolean isSpareCounter(Binding variable, Node loop, Node body) {
    return body.span().contains(variable.whole())
        && check
            .mentions()
            .in(body, variable.name())
            .filter(use -> !use.is(NodeKind.DECLARATION) && !loop.span().contains(use.span()))
            .allMatch(
                use ->
                    body.pathTo(use.span()).stream()
                        .anyMatch(
                            other ->
                                !other.span().contains(loop.span())
                                    && startsBySetting(other, variable.name())));
  }

  private boolean startsBySetting(Node loop, String name) {
    return loop.find(NodeKind.COUNTER)
        .or(
            () ->
                loop.find(NodeKind.FIRST)
                    .map(Ast::expression)
                    .filter(first -> first.is(NodeKind.ASSIGN)))
        .filter(
            first ->
                first.name().is(name)
                    && check.mentions().in(first.lastPart(), name).findAny().isEmpty())
        .isPresent();
  }

  private String freeName(String like) {
    Set<String> taken =
        check.parsed().tokens().stream().map(Token::text).collect(Collectors.toSet());
    return Stream.iterate(2, number -> number + 1)
        .map(number -> like + number)
        .filter(name -> !taken.contains(name))
        .findFirst()
        .orElseThrow();
  }
}
