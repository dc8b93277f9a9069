package linework.compiler.check.errors;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import linework.base.source.Code;
import linework.base.source.Diagnostic;
import linework.base.source.Edit;
import linework.base.source.Span;
import linework.compiler.check.CheckContext;
import linework.compiler.model.Ast;
import linework.compiler.model.Node;
import linework.compiler.model.NodeKind;
import linework.compiler.model.Symbol;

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
        late |= !part.is(NodeKind.MISPLACED_DEFINITION);
      } else if (late) {
        check.names().excuse(part.name().text());
        check.report(late(part, home, homeName));
      }
    }
  }

  private Diagnostic late(Node declaration, Node home, String homeName) {
    String name = "`" + declaration.name().text() + "`";
    Diagnostic error =
        Diagnostic.of(
            Code.MISPLACED,
            declaration.span(),
            name + " must be declared at the top of its " + homeName + ", before any statement");
    if (check.problems().isFull()) {
      return error;
    }
    if (wouldCapture(declaration, home)) {
      return error.withHelp(
          "the lines above use another "
              + name
              + ", so give this one a new name before you move it up");
    }
    List<Node> moved = withItsTwins(declaration, home);
    List<Edit> edits = new ArrayList<>();
    edits.add(
        check
            .edits()
            .afterDeclarations(home, declaration.span().start(), List.of(bare(declaration))));
    moved.forEach(each -> edits.add(leftBehind(each, home)));
    return error
        .withHelp(
            "move `"
                + bare(declaration)
                + "` up"
                + (hasValue(declaration) ? ", and keep only the assignment here" : ""))
        .withSureFix("Move the declaration of " + name + " up", edits);
  }

  /**
   * The declaration, with any others like it that must move to the same block. Blocks that follow
   * one another can share a variable, since each sets it afresh.
   */
  private List<Node> withItsTwins(Node declaration, Node home) {
    List<Node> twins =
        check
            .mentions()
            .in(home, declaration.name().text())
            .filter(node -> node.is(NodeKind.DECLARATION) && bare(node).equals(bare(declaration)))
            .toList();
    boolean followEachOther =
        twins.stream()
            .map(twin -> twin.parent().span())
            .allMatch(
                block -> twins.stream().filter(twin -> block.contains(twin.span())).count() == 1);
    return followEachOther ? twins : List.of(declaration);
  }

  /** What takes the place of a declaration that moves to the top of {@code home}. */
  private Edit leftBehind(Node declaration, Node home) {
    Node parent = declaration.parent();
    if (hasValue(declaration)) {
      return new Edit(declaration.span(), assignment(declaration));
    }
    if (!parent.is(NodeKind.BLOCK)) {
      return new Edit(declaration.span(), "{}");
    }
    if (parent.equals(home)) {
      return check.edits().remove(declaration.span());
    }
    // In a loop, the variable must still start afresh in each round.
    String zero = check.dialect().zero(check.dialect().type(Ast.declaration(declaration).type()));
    return new Edit(declaration.span(), declaration.name().text() + " = " + zero + ";");
  }

  /** Whether the block uses an outer variable of the same name above the declaration. */
  private boolean wouldCapture(Node declaration, Node home) {
    String name = declaration.name().text();
    if (check.names().find(Symbol.Kind.VARIABLE, name) == null) {
      return false;
    }
    return check
        .mentions()
        .in(home, name)
        .anyMatch(
            node -> !node.equals(declaration) && node.span().start() < declaration.span().end());
  }

  /** Reports each global that has a value, which belongs at the start of {@code main}. */
  public void refuseGlobalValues(Node program) {
    refuseValues(
        program.parts().stream().filter(item -> item.is(NodeKind.DECLARATION)).toList(),
        program.parts().stream()
            .filter(item -> item.is(NodeKind.FUNCTION) && item.name().is("main"))
            .findFirst()
            .map(Ast::body));
  }

  /** Reports each declaration with a value that opens the block. */
  public void refuseValues(Node block) {
    refuseValues(opening(block), Optional.of(block));
  }

  /**
   * Reports each of the declarations that has a value. One fix mends them all, so that the values
   * are still computed in order.
   *
   * @param block where their assignments belong, if there is such a block
   */
  private void refuseValues(List<Node> declarations, Optional<Node> block) {
    List<Node> valued = declarations.stream().filter(PlacementErrors::hasValue).toList();
    if (valued.isEmpty()) {
      return;
    }
    // The block's own values come after those of any globals, which they may read.
    List<Node> moved =
        Stream.concat(valued.stream(), block.stream().flatMap(home -> opening(home).stream()))
            .filter(PlacementErrors::hasValue)
            .distinct()
            .toList();
    List<Edit> edits =
        new ArrayList<>(moved.stream().map(node -> Edit.delete(value(node))).toList());
    block.ifPresent(
        home ->
            edits.add(
                check
                    .edits()
                    .afterDeclarations(
                        home, Integer.MAX_VALUE, moved.stream().map(this::assignment).toList())));
    boolean keepsNames = block.isPresent() && !isCapturedIn(block.get(), moved);
    for (Node node : valued) {
      Diagnostic error =
          Diagnostic.of(
                  Code.MISPLACED,
                  new Span(node.token(1).span().start(), value(node).end()),
                  "a declaration cannot give `" + node.name().text() + "` a value")
              .withHelp(
                  "declare it with `"
                      + bare(node)
                      + "`, and assign to it in a statement, below all declarations");
      boolean offered = keepsNames && !check.problems().isFull();
      check.report(
          offered ? error.withSureFix("Split into declaration and assignment", edits) : error);
    }
  }

  /** Whether a name in the declarations would mean another variable below the block's own. */
  private static boolean isCapturedIn(Node block, List<Node> declarations) {
    Map<String, Integer> declaredAt = new HashMap<>();
    opening(block).forEach(local -> declaredAt.put(local.name().text(), local.span().end()));
    for (Node declaration : declarations) {
      boolean isLocal = block.span().contains(declaration.span());
      for (Node use : declaration.descendants()) {
        if (use.is(NodeKind.NAME) || (use.equals(declaration) && !isLocal)) {
          Integer end = declaredAt.get(use.name().text());
          if (end != null && (!isLocal || end > use.span().start())) {
            return true;
          }
        }
      }
    }
    return false;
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

  private static boolean hasValue(Node declaration) {
    return Ast.declaration(declaration).value().isPresent();
  }

  /** From the end of the name to the end of the value. */
  private static Span value(Node declaration) {
    return new Span(
        declaration.name().span().end(),
        Ast.declaration(declaration).value().orElseThrow().span().end());
  }

  private String bare(Node declaration) {
    return check.source().text(Ast.declaration(declaration).type().span())
        + " "
        + declaration.name().text()
        + ";";
  }

  private String assignment(Node declaration) {
    return declaration.name().text() + check.source().text(value(declaration)) + ";";
  }
}
