package linework.lang.check.errors;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import linework.lang.check.CheckContext;
import linework.model.Node;
import linework.model.NodeKind;
import linework.model.Symbol;
import linework.source.Code;
import linework.source.Diagnostic;
import linework.source.Edit;
import linework.source.Span;

/**
 * The errors of languages that say where a declaration stands, each with the fix that moves it
 * there.
 */
public record PlacementErrors(CheckContext check) {
  /** The declarations that open a block. */
  public static List<Node> opening(Node block) {
    return block.parts().stream().takeWhile(part -> part.is(NodeKind.DECLARATION)).toList();
  }

  /**
   * Reports each declaration directly in the statement that does not open the block where it
   * belongs.
   *
   * @param home the block that declarations move to the top of
   * @param homeName what the language calls that block
   */
  public void refuseLate(Node statement, Node home, String homeName) {
    boolean late = statement.span().start() != home.span().start();
    for (Node part : statement.parts()) {
      if (!part.is(NodeKind.DECLARATION)) {
        late = true;
      } else if (late) {
        check.names().excuse(part.name().text());
        check.report(late(part, statement.is(NodeKind.BLOCK), home, homeName));
      }
    }
  }

  private Diagnostic late(Node declaration, boolean inBlock, Node home, String homeName) {

    Edit left =
        declaration.hasValue()
            ? new Edit(declaration.span(), assignment(declaration))
            : inBlock
                ? check.edits().remove(declaration.span())
                : new Edit(declaration.span(), "{}");
    String name = "`" + declaration.name().text() + "`";
    return Diagnostic.of(
            Code.MISPLACED,
            declaration.span(),
            name + " must be declared at the top of its " + homeName + ", before any statement")
        .withHelp(
            "move `"
                + bare(declaration)
                + "` up"
                + (declaration.hasValue() ? ", and keep only the assignment here" : ""))
        .withFix(
            "Move the declaration of " + name + " up",
            check
                .edits()
                .afterDeclarations(home, declaration.span().start(), List.of(bare(declaration))),
            left);
  }

  /**
   * Reports each of the declarations that has a value. One fix mends them all, so that the values
   * are still computed in order.
   *
   * @param block where their assignments belong, if there is such a block
   */
  public void refuseValues(List<Node> declarations, Optional<Node> block) {
    List<Node> valued = declarations.stream().filter(Node::hasValue).toList();
    if (valued.isEmpty()) {
      return;
    }
    List<Edit> edits =
        new ArrayList<>(valued.stream().map(node -> Edit.delete(value(node))).toList());
    block.ifPresent(
        home ->
            edits.add(
                check
                    .edits()
                    .afterDeclarations(
                        home, Integer.MAX_VALUE, valued.stream().map(this::assignment).toList())));
    for (Node node : valued) {
      Diagnostic error =
          Diagnostic.of(
                  Code.MISPLACED,
                  node.operator().span().to(node.value().span()),
                  "a declaration cannot give `" + node.name().text() + "` a value")
              .withHelp(
                  "declare it with `"
                      + bare(node)
                      + "`, and assign to it in a statement, below all declarations");
      boolean offered = block.isPresent() && !check.problems().isFull();
      check.report(
          offered
              ? error.withFix("Split into declaration and assignment", edits.toArray(Edit[]::new))
              : error);
    }
  }

  /** Reports each declaration of the file that stands below a function. */
  public void refuseBelowFunctions(Node program) {
    int top = opening(program).size();

    for (Node item : program.parts().subList(top, program.parts().size())) {
      if (item.is(NodeKind.DECLARATION)) {
        String name = "`" + item.name().text() + "`";
        Edit up =
            top == 0
                ? check.edits().before(program.part(0).span().start(), bare(item))
                : check.edits().after(program.part(top - 1).span().end(), "", List.of(bare(item)));
        check.report(
            Diagnostic.of(
                    Code.MISPLACED,
                    item.span(),
                    "the global " + name + " must be declared above all functions")
                .withHelp("move `" + bare(item) + "` to the top of the file")
                .withFix(
                    "Move the declaration of " + name + " up",
                    up,
                    check.edits().remove(item.span())));
      }
    }
  }

  /** Reports the variable that a {@code for} declares, where it may not. */
  public void refuseCounter(Node counter, Node body) {
    String name = counter.name().text();
    List<Edit> edits = new ArrayList<>();
    boolean declared = check.names().find(Symbol.Kind.VARIABLE, name) != null;
    if (!declared) {
      edits.add(
          check.edits().afterDeclarations(body, counter.span().start(), List.of(bare(counter))));
    }
    edits.add(Edit.delete(new Span(counter.span().start(), counter.name().span().start())));
    check.report(
        Diagnostic.of(Code.MISPLACED, counter.type().span(), "a `for` cannot declare its variable")
            .withHelp(
                declared
                    ? "`" + name + "` is declared already, so just assign to it"
                    : "put `" + bare(counter) + "` at the top of the function")
            .withFix(
                declared ? "Remove the type" : "Move the declaration of `" + name + "` up",
                edits.toArray(Edit[]::new)));
  }

  /** Reports a declaration outside the functions, in a language that has no globals. */
  public void refuseGlobal(Node declaration, List<Node> functions) {
    String name = declaration.name().text();
    check.names().excuse(name);
    Pattern use = Pattern.compile("\\b" + Pattern.quote(name) + "\\b");
    List<Node> users =
        check.problems().isFull()
            ? List.of()
            : functions.stream()
                .filter(function -> use.matcher(check.source().text(function.span())).find())
                .toList();
    Diagnostic error =
        Diagnostic.of(
                Code.MISPLACED,
                declaration.span(),
                "`"
                    + name
                    + "` must be declared inside a function, because there are no global variables")
            .withHelp(
                "declare it at the top of one function, and pass it to any other as an argument");
    if (users.size() == 1) {
      Node body = users.get(0).body();

      error =
          error.withFix(
              "Move it into `" + users.get(0).name().text() + "`",
              check.edits().remove(declaration.span()),
              check
                  .edits()
                  .afterDeclarations(
                      body, body.span().start(), List.of(check.source().text(declaration.span()))));
    }
    check.report(error);
  }

  private static Span value(Node declaration) {
    return new Span(declaration.name().span().end(), declaration.value().span().end());
  }

  private String bare(Node declaration) {
    return check.source().text(declaration.type().span()) + " " + declaration.name().text() + ";";
  }

  private String assignment(Node declaration) {
    return declaration.name().text() + check.source().text(value(declaration)) + ";";
  }
}
