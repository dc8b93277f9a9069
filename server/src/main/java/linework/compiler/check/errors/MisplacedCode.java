package linework.compiler.check.errors;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import linework.base.collections.Sorted;
import linework.base.source.Code;
import linework.base.source.Diagnostic;
import linework.base.source.Edit;
import linework.base.source.Source;
import linework.base.source.Span;
import linework.compiler.check.CheckContext;
import linework.compiler.model.LineEdits;
import linework.compiler.model.Node;
import linework.compiler.model.NodeKind;
import linework.compiler.model.Symbol;

/** The errors for statements outside every function, and for a definition inside one. */
public record MisplacedCode(CheckContext check) {
  /** Reports a definition inside a function, with the fix that moves it above that function. */
  public void refuseDefinition(Node misplaced) {
    Node definition = misplaced.part(0);
    String name = definition.name().text();

    int outer = itemAt(misplaced);
    String moved = check.edits().reindented(definition.span(), "");
    String lineEnd = check.source().lineEnd();
    // Above the function's own comment, which starts after the item before it.
    Edit above =
        outer == 0
            ? Edit.insert(items().get(0).span().start(), moved + lineEnd + lineEnd)
            : check.edits().lineAfter(items().get(outer - 1).span().end(), lineEnd, moved);
    Diagnostic error =
        Diagnostic.of(
                Code.SYNTAX,
                new Span(definition.span().start(), definition.name().span().end()),
                definition.is(NodeKind.GRAM)
                    ? "a gram cannot be defined inside a function"
                    : "a function cannot be defined inside another")
            .withHelp("move `" + name + "` outside the braces, above this function")
            .withSureFix(
                "Move `" + name + "` out of the function",
                above,
                check.edits().remove(misplaced.span()));
    if (!isLaidOutAsNested(definition, items().get(outer))) {
      error =
          error
              .asGuess()
              .withHelp(
                  "if a `}` is missing above, and a later one is spare, mend those; otherwise "
                      + error.help());
    }
    check
        .problems()
        .reportCause(
            usesLocal(definition) ? error.withFixes(List.of()) : error,
            other ->
                other.code() == Code.MISSING_MAIN
                    ? name.equals(check.dialect().entryPoint())
                    : other.code() == Code.UNKNOWN_NAME
                        && check.source().text(other.span()).equals(name));
  }

  /**
   * Whether the indentation agrees that the definition is inside the function. If it does not, a
   * lost closing brace and a spare one may cancel out, and then the blocks are not what was meant.
   */
  private boolean isLaidOutAsNested(Node definition, Node function) {
    boolean isFlush =
        check.source().startsLine(definition.span().start())
            && indent(definition.span().start()) <= indent(function.span().start());
    return !isFlush
        && Stream.concat(
                function.pathTo(definition.span()).stream(), definition.descendants().stream())
            .filter(node -> node.is(NodeKind.BLOCK))
            .allMatch(block -> indent(block.span().start()) == indent(block.span().end() - 1));
  }

  /** How far the line at the offset is indented. */
  private int indent(int offset) {
    return check.source().indentAt(offset).length();
  }

  /**
   * Reports statements outside every function, with the fix that puts them into {@code main}.
   *
   * @param main its body, if the program has one
   */
  public void refuseStatements(Node statements, Optional<Node> main) {
    // A new `main` takes the declarations just above along, unless a function below may need them.
    int first = itemAt(statements);
    boolean isLast = first == items().size() - 1;
    while (main.isEmpty()
        && isLast
        && first > 0
        && items().get(first - 1).is(NodeKind.DECLARATION)) {
      first--;
    }
    Span whole = statements.span();
    Span code =
        new Span(items().get(first).span().start(), check.edits().pastComments(whole.end()));
    Span firstLine =
        new Span(whole.start(), Math.min(whole.end(), check.source().lineAt(whole.start()).end()));
    Diagnostic error =
        Diagnostic.of(Code.SYNTAX, firstLine, "this cannot stand outside a function");
    // Statements that are indented below a function may have lost their place to a stray `}`.
    boolean mayBelongAbove =
        first > 0 && indent(code.start()) > indent(items().get(first - 1).span().start());
    // Code below that could not be read may hold more statements.
    boolean mayGoOn =
        check.parsed().repaired().stream().anyMatch(span -> span.start() > code.end());
    Diagnostic fixed =
        main.isPresent()
            ? moving(error, code, main.get())
            : wrapping(error, code, statements.lastPart(), isLast);
    Set<String> words = Set.copyOf(List.of(check.source().text(whole).split("\\W+", -1)));
    check
        .problems()
        .reportCause(
            mayBelongAbove || mayGoOn ? fixed.asGuess() : fixed,
            other ->
                switch (other.code()) {
                  case MISSING_MAIN, MISSING_RETURN, IMPLICIT_RETURN -> true;
                  // The statements may use the variables of `main`, or be globals that lack a type.
                  default ->
                      code.contains(other.span())
                          ? main.isPresent() || other.code() == Code.MISPLACED
                          : other.code() == Code.UNKNOWN_NAME
                              && words.contains(check.source().text(other.span()));
                });
  }

  private Diagnostic wrapping(Diagnostic error, Span code, Node lastStatement, boolean endsFile) {
    Source source = check.source();
    String[] main = check.dialect().emptyMain().split("\n", 2);
    String head = main[0] + source.lineEnd() + LineEdits.INDENT;
    String tail =
        ("\n" + (lastStatement.is(NodeKind.RETURN) ? "}" : main[1]))
            .replace("\n", source.lineEnd());
    List<Edit> inPlace =
        new ArrayList<>(List.of(Edit.insert(code.start(), head), Edit.insert(code.end(), tail)));
    for (int line = source.lineOf(code.start()) + 1; line <= source.lineOf(code.end()); line++) {
      if (!source.line(line).isEmpty()) {
        inPlace.add(Edit.insert(source.line(line).start(), LineEdits.INDENT));
      }
    }
    String name = check.dialect().entryPoint();
    String title = "Put the statements inside `" + name + "`";
    Diagnostic fixed =
        error
            .withHelp(
                "a program starts in `%s`, so put the statements inside `%s … }`"
                    .formatted(name, main[0]))
            .withSureFix(title, inPlace);
    // A language may want `main` to be the last function.
    String moved = head + check.edits().reindented(code, LineEdits.INDENT) + tail;
    Edit below =
        check
            .edits()
            .lineAfter(items().get(items().size() - 1).span().end(), source.lineEnd(), moved);
    return endsFile ? fixed : fixed.withSureFix(title, check.edits().remove(code), below);
  }

  /** What stood above {@code main} goes to its start, and what stood below to its end. */
  private Diagnostic moving(Diagnostic error, Span code, Node body) {
    List<Node> before =
        code.start() < body.span().start() ? PlacementErrors.opening(body) : body.parts();
    int count =
        before.size()
            - (!before.isEmpty() && before.get(before.size() - 1).is(NodeKind.RETURN) ? 1 : 0);
    int offset = (count == 0 ? body.token(0).span() : before.get(count - 1).span()).end();
    LineEdits edits = check.edits();
    String indent = edits.indentInside(body);
    String ending =
        edits.pastComments(offset) < check.source().lineAt(offset).end()
            ? check.source().lineEnd()
            : "";
    String name = "`" + check.dialect().entryPoint() + "`";
    return error
        .withHelp("statements belong between the braces of a function, such as " + name)
        .withFix(
            "Move it into " + name,
            edits.remove(code),
            edits.lineAfter(offset, indent, edits.reindented(code, indent) + ending));
  }

  /** Whether it uses a variable of the function around it, whose name may mean a global outside. */
  private boolean usesLocal(Node definition) {
    List<Node> code = definition.descendants();
    Set<String> own =
        code.stream()
            .filter(
                node ->
                    node.is(NodeKind.DECLARATION)
                        || node.is(NodeKind.PARAMETER)
                        || node.is(NodeKind.COUNTER))
            .map(node -> node.name().text())
            .collect(Collectors.toSet());
    Span outer = items().get(itemAt(definition)).span();
    return code.stream()
        .filter(
            node ->
                node.is(NodeKind.NAME)
                    || node.is(NodeKind.ASSIGN)
                    || node.is(NodeKind.INCREMENT)
                    || node.is(NodeKind.INDEX))
        .filter(node -> !own.contains(node.name().text()))
        .map(node -> check.names().find(Symbol.Kind.VARIABLE, node.name().text()))
        .anyMatch(variable -> variable != null && outer.contains(variable.whole()));
  }

  private List<Node> items() {
    return check.parsed().tree().parts();
  }

  /** The index of the file's item that holds the node. */
  private int itemAt(Node node) {
    return Sorted.firstWhere(items(), item -> item.span().end() >= node.span().end());
  }
}
