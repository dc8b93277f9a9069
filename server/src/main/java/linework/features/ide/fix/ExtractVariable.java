package linework.features.ide.fix;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import linework.base.source.Diagnostic;
import linework.base.source.Edit;
import linework.base.source.Fix;
import linework.base.source.Source;
import linework.base.source.Span;
import linework.compiler.model.Ast;
import linework.compiler.model.Checked;
import linework.compiler.model.LineEdits;
import linework.compiler.model.Model;
import linework.compiler.model.Node;
import linework.compiler.model.NodeKind;
import linework.compiler.model.Notation;

/**
 * Gives the selected value a variable, just above its statement, where that keeps the meaning. No
 * language's rules for types or declarations are repeated here: each way to declare the variable is
 * checked, until one has no error.
 */
public final class ExtractVariable {
  private final Model model;
  private final Source source;
  private final Notation notation;
  private final Node value;
  private final String name;

  public static Optional<Fix> at(Checked file, Span selection, FixVerifier verifier) {
    if (selection.isEmpty() || file.diagnostics().stream().anyMatch(Diagnostic::isError)) {
      return Optional.empty();
    }
    Node value = selected(file.model(), selection).orElse(null);
    if (value == null) {
      return Optional.empty();
    }
    return new Hoisting(file.model(), value)
        .statement().stream()
            .flatMap(statement -> new ExtractVariable(file.model(), value).ways(statement))
            .filter(edits -> verifier.attempt(file, List.of(), edits).isPresent())
            .findFirst()
            .map(edits -> new Fix("Extract into a variable", edits));
  }

  private ExtractVariable(Model model, Node value) {
    this.model = model;
    this.source = model.source();
    this.notation = model.vocabulary().notation();
    this.value = value;
    this.name = freshName(model);
  }

  /** Empty unless the selection is one whole node, with or without white space around it. */
  private static Optional<Node> selected(Model model, Span selection) {
    String text = model.source().text(selection);
    int start = selection.end() - text.stripLeading().length();
    Span wanted = new Span(start, start + text.strip().length());
    return Optional.of(model.tree().innermost(wanted)).filter(node -> node.span().equals(wanted));
  }

  private Stream<List<Edit>> ways(Node statement) {
    String code = source.text(value.span());
    boolean bracketed = value.is(NodeKind.GROUP) && value.parts().size() == 1;
    String assignment =
        name
            + " "
            + notation.assignment()
            + " "
            + (bracketed ? source.text(Ast.expression(value).span()) : code);
    Edit use = new Edit(value.span(), name);
    if (notation.variableTypes().isEmpty()) {
      // With no `;` to end it, the assignment would go on into a statement that starts with a sign.
      boolean runsOn = "+-".indexOf(source.text().charAt(statement.span().start())) >= 0;
      // A whole number passes for a float only as a literal, so it may need a point.
      return Stream.of(assignment, assignment + ".0")
          .limit(runsOn ? 0 : value.is(NodeKind.INTEGER) ? 2 : 1)
          .map(line -> List.of(above(statement, line), use));
    }
    return notation.variableTypes().stream()
        .sorted(Comparator.comparing(type -> !isExpected(type)))
        .flatMap(
            type ->
                Stream.concat(
                    Stream.of(List.of(above(statement, type + " " + assignment + ";"), use)),
                    firstStatement().stream()
                        .map(
                            first ->
                                List.of(
                                    above(first, type + " " + name + ";"),
                                    above(statement, assignment + ";"),
                                    use))));
  }

  private boolean isExpected(String type) {
    return model.expectations().stream()
        .anyMatch(place -> place.span().equals(value.span()) && place.type().equals(type));
  }

  /** The first statement of the function that is no declaration. */
  private Optional<Node> firstStatement() {
    return model
        .tree()
        .partHolding(value.span())
        .flatMap(function -> function.find(NodeKind.BLOCK))
        .stream()
        .flatMap(body -> body.parts().stream())
        .filter(part -> !part.is(NodeKind.DECLARATION))
        .findFirst();
  }

  private Edit above(Node statement, String line) {
    return new LineEdits(source).before(statement.span().start(), line);
  }

  private static String freshName(Model model) {
    Set<String> taken = new HashSet<>();
    model.symbols().forEach(symbol -> taken.add(symbol.name()));
    String name = "value";
    for (int number = 2; taken.contains(name); number++) {
      name = "value" + number;
    }
    return name;
  }
}
