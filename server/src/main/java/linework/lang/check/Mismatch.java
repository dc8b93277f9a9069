package linework.lang.check;

import java.util.List;
import java.util.Optional;
import linework.ir.Type;
import linework.model.Node;
import linework.model.Symbol;
import linework.source.Code;
import linework.source.Diagnostic;
import linework.source.Edit;

/** Words a value of the wrong type, and offers a fix where rewriting one literal would mend it. */
public final class Mismatch {
  private Mismatch() {}

  /**
   * The error for a value that is none of the wanted types.
   *
   * @param role what the value is for, such as "the condition"
   */
  public static Diagnostic of(Check check, String role, List<Type> wanted, Node node, Type actual) {
    Diagnostic error =
        at(
            check,
            role + " must be " + (wanted.size() > 3 ? "a value" : check.dialect().describe(wanted)),
            node,
            actual);
    return wanted.size() == 1 ? withRemedy(check, error, node, wanted.get(0)) : error;
  }

  /** The error that sets a rule against what the node is. */
  public static Diagnostic at(Check check, String rule, Node node, Type actual) {
    String is = actual == Type.VOID ? " gives no value" : " is " + check.dialect().describe(actual);
    Diagnostic error =
        Diagnostic.of(
                Code.TYPE_MISMATCH, node.span(), rule + ", but " + check.quote(node.span()) + is)
            .withLabel("this" + is);
    Binding callee =
        actual == Type.VOID && node.is("Call")
            ? check.names().find(Symbol.Kind.FUNCTION, node.name().text())
            : null;
    boolean stillUntyped = callee != null && callee.inferred && callee.whole.contains(node.span());
    return stillUntyped
        ? error.withHelp(
            "`"
                + node.name().text()
                + "` gets its type from its first `return`, so put one that does not call it above this")
        : error;
  }

  /**
   * Adds how to give the node that type, where it is a literal or a variable that took its type
   * from one.
   */
  static Diagnostic withRemedy(Check check, Diagnostic error, Node node, Type wanted) {
    Optional<Edit> edit = Literals.retyped(node, wanted);
    if (edit.isPresent()) {
      String number = "`" + edit.get().text() + "`";
      return error
          .withHelp(
              "a number is "
                  + check.dialect().describe(check.dialect().floating())
                  + " only when it has a point; write "
                  + number)
          .withFix("Write " + number, edit.get());
    }
    Binding variable =
        node.is("Name") ? check.names().find(Symbol.Kind.VARIABLE, node.name().text()) : null;
    return variable == null ? error : withOrigin(check, error, variable, wanted);
  }

  /** Adds where the variable got its type, and how to give it the wanted one there. */
  static Diagnostic withOrigin(Check check, Diagnostic error, Binding binding, Type wanted) {
    if (binding.variable() == null) {
      return error;
    }
    String name = "`" + binding.name + "`";
    String type = check.dialect().describe(binding.variable().type());
    Diagnostic linked = error.withRelated(binding.nameSpan, name + " becomes " + type + " here");
    if (!binding.inferred || binding.firstValue == null) {
      return linked;
    }
    String origin =
        name
            + " became "
            + type
            + " on line "
            + (check.source().lineOf(binding.nameSpan.start()) + 1);
    Optional<Edit> edit = Literals.retyped(binding.firstValue, wanted);
    if (edit.isEmpty()) {
      return linked.withHelp(origin + ", and a variable keeps its first type");
    }
    String text = check.source().text();
    String assignment =
        "`"
            + text.substring(binding.whole.start(), edit.get().span().start())
            + edit.get().text()
            + text.substring(edit.get().span().end(), binding.whole.end())
            + "`";
    return linked
        .withHelp(origin + "; write " + assignment + " there")
        .withFix("Write " + assignment, edit.get());
  }
}
