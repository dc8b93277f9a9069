package linework.compiler.languages.frac;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import linework.base.source.Code;
import linework.base.source.Diagnostic;
import linework.base.source.Edit;
import linework.base.source.Source;
import linework.compiler.model.Ast;
import linework.compiler.model.Node;
import linework.compiler.model.NodeKind;

/**
 * The errors of a gram whose parts are out of order or hold a call, or whose rule says two things.
 */
final class GramShape {
  private static final List<NodeKind> ORDER =
      List.of(NodeKind.ALPHABET, NodeKind.START, NodeKind.REWRITES);
  private static final String HELP = "`alphabet` comes first, then `init`, and then `rules`";

  private GramShape() {}

  static List<Diagnostic> errors(Node gram, Source source) {
    Optional<Node> shuffled = gram.find(NodeKind.MISPLACED_PARTS);
    if (shuffled.isPresent()) {
      return List.of(order(gram, shuffled.get(), source));
    }
    List<Diagnostic> errors = new ArrayList<>();
    List<Node> rules = Ast.gram(gram).rules().parts();
    for (int i = 1; i < rules.size(); i++) {
      if (rules.get(i).is(NodeKind.MISPLACED_ACTION) && rules.get(i - 1).is(NodeKind.REWRITE)) {
        errors.add(secondMeaning(rules.get(i - 1), rules.get(i).part(0)));
      }
    }
    gram.find(NodeKind.MISPLACED_ACTION).ifPresent(call -> errors.add(innerCall(call.part(0))));
    return errors;
  }

  private static Diagnostic order(Node gram, Node shuffled, Source source) {
    List<Node> written = new ArrayList<>(gram.find(NodeKind.ALPHABET).stream().toList());
    written.addAll(shuffled.parts());
    List<Node> sorted =
        written.stream().sorted(Comparator.comparing(part -> ORDER.indexOf(part.kind()))).toList();
    if (!sorted.stream().map(Node::kind).toList().equals(ORDER)) {
      return Diagnostic.of(
              Code.SYNTAX, gram.name().span(), "a gram needs each of its three parts, once")
          .withHelp(HELP);
    }
    List<Edit> edits = new ArrayList<>();
    for (int i = 0; i < written.size(); i++) {
      edits.add(new Edit(written.get(i).span(), source.text(sorted.get(i).span())));
    }
    return Diagnostic.of(
            Code.SYNTAX,
            shuffled.part(0).token(0).span(),
            "the parts of this gram are in the wrong order")
        .withHelp(HELP)
        .withSureFix("Put the parts in order", edits);
  }

  private static Diagnostic secondMeaning(Node rule, Node action) {
    return rule.find(NodeKind.ACTION).isPresent()
        ? Diagnostic.of(Code.SYNTAX, action.span(), "a symbol can have only one action")
            .withHelp("give this action to a symbol of its own, and write the two symbols in a row")
        : Diagnostic.of(
                Code.SYNTAX, action.span(), "a rule gives either symbols or an action, not both")
            .withHelp(
                "write two rules for the symbol: one with the symbols, and one with the action");
  }

  private static Diagnostic innerCall(Node call) {
    String name = "`" + call.token(0).text() + "`";
    return Diagnostic.of(Code.SYNTAX, call.token(0).span(), name + " cannot stand inside a gram")
        .withHelp(
            "a gram only describes a shape; call " + name + " in `main() { … }`, below the gram");
  }
}
