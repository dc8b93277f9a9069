package linework.compiler.check.errors;

import java.util.List;
import linework.base.source.Code;
import linework.base.source.Diagnostic;
import linework.base.source.Edit;
import linework.compiler.check.CheckContext;
import linework.compiler.check.names.Binding;
import linework.compiler.ir.Type;
import linework.compiler.model.Ast;
import linework.compiler.model.Node;
import linework.compiler.model.NodeKind;
import linework.compiler.model.Symbol;

/** The errors about a value of the wrong type. */
public final class TypeErrors {
  private TypeErrors() {}

  /**
   * The error for a value that is none of the wanted types.
   *
   * @param role what the value is for, such as "the condition"
   */
  public static Diagnostic of(
      CheckContext check, String role, List<Type> wanted, Node node, Type actual) {
    Diagnostic error =
        at(
            check,
            role + " must be " + (wanted.size() > 3 ? "a value" : check.dialect().describe(wanted)),
            node,
            actual);
    return wanted.size() == 1 ? TypeFixes.add(check, error, node, actual, wanted.get(0)) : error;
  }

  /**
   * For a string as a condition, suggests a comparison: {@code to_num(text)} would fit, but is
   * seldom meant.
   */
  public static Diagnostic condition(CheckContext check, Node node, Type actual) {
    Type truth = check.dialect().truth();
    Diagnostic error =
        at(check, "a condition must be " + check.dialect().describe(truth), node, actual);
    return check.dialect().conversion(actual, truth).isPresent()
        ? error.withHelp("compare it, as in `text != \"\"`")
        : TypeFixes.add(check, error, node, actual, truth);
  }

  /** The one error for two operands that would fit the other way round. */
  public static Diagnostic swappedOperands(CheckContext check, Node node, List<Type> wanted) {
    Ast.Binary binary = Ast.binary(node);
    String sign = "`" + binary.sign().text() + "`";
    String left = check.source().text(binary.left().span());
    String right = check.source().text(binary.right().span());
    // A statement that starts with a sign would continue the one above.
    String first = right.startsWith("-") ? "(" + right + ")" : right;
    String order =
        "%s comes before %s, and %s after it"
            .formatted(
                check.dialect().describe(wanted.get(0)),
                sign,
                check.dialect().describe(wanted.get(1)));
    return Diagnostic.of(
            Code.TYPE_MISMATCH, node.span(), "the two sides of " + sign + " are in the wrong order")
        .withHelp(order)
        .withSureFix(
            "Swap the two sides",
            new Edit(binary.left().span(), first),
            new Edit(binary.right().span(), left));
  }

  /** The error "(rule), but `x` is a float". */
  public static Diagnostic at(CheckContext check, String rule, Node node, Type actual) {
    String is = actual == Type.VOID ? " gives no value" : " is " + check.dialect().describe(actual);
    Diagnostic error =
        Diagnostic.of(
                Code.TYPE_MISMATCH, node.span(), rule + ", but " + check.quote(node.span()) + is)
            .withLabel("this" + is);
    Binding callee =
        actual == Type.VOID && node.is(NodeKind.CALL)
            ? check.names().find(Symbol.Kind.FUNCTION, node.name().text())
            : null;
    boolean stillUntyped =
        callee != null && callee.isInferred() && callee.whole().contains(node.span());
    return stillUntyped
        ? error.withHelp(
            "`"
                + node.name().text()
                + "` gets its type from its first `return`, so put one that does not call it above this")
        : error;
  }
}
