package linework.compiler.check.errors;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import linework.base.source.Diagnostic;
import linework.base.source.Edit;
import linework.base.source.Fix;
import linework.base.source.Phrases;
import linework.compiler.check.CheckContext;
import linework.compiler.check.NumberLiterals;
import linework.compiler.check.dialect.Dialect;
import linework.compiler.check.names.Binding;
import linework.compiler.ir.Type;
import linework.compiler.model.Ast;
import linework.compiler.model.Node;
import linework.compiler.model.NodeKind;
import linework.compiler.model.Symbol;

/** What to do about a value of the wrong type, with a fix where one small edit would mend it. */
public final class TypeFixes {
  /** What arithmetic on whole numbers that are written out is made of. */
  private static final Set<NodeKind> ARITHMETIC =
      Set.of(
          NodeKind.INTEGER,
          NodeKind.UNARY,
          NodeKind.BINARY,
          NodeKind.GROUP,
          NodeKind.APPLY,
          NodeKind.BARE_APPLY);

  private static final int LONGEST_QUOTE = 60;

  private TypeFixes() {}

  /** Adds how to give the node the wanted type. */
  public static Diagnostic add(
      CheckContext check, Diagnostic error, Node node, Type actual, Type wanted) {
    Dialect dialect = check.dialect();
    String code = check.source().text(node.span());
    boolean needsPoint = actual.isInteger() && wanted.isFloating();
    Optional<Edit> retyped = NumberLiterals.retyped(node, wanted);
    if (retyped.isEmpty()
        && needsPoint
        && code.length() <= LONGEST_QUOTE
        && !code.contains("%")
        && node.descendants().stream().allMatch(part -> ARITHMETIC.contains(part.kind()))) {
      retyped = Optional.of(new Edit(node.span(), code.replaceAll("\\d+", "$0.0")));
    }
    if (retyped.isPresent()) {
      // Whether `7 / 2` was meant to be 3 or 3.5 is not known.
      return writing(
          error,
          "a number is " + dialect.describe(dialect.floating()) + " only when it has a point; ",
          retyped.get(),
          /* sure= */ code.matches("[^/a-z]*"));
    }
    Optional<String> conversion = dialect.conversion(actual, wanted);
    if (conversion.isPresent() && !NumberLiterals.digits(node).is(NodeKind.FLOAT)) {
      // Where text or a fraction is lost, the fault may be a variable's type.
      boolean loses =
          actual == Type.STRING || actual.isFloating() || (needsPoint && code.contains("/"));
      return writing(
          error,
          "to make it " + dialect.describe(wanted) + ", ",
          new Edit(node.span(), conversion.get().formatted(code)),
          /* sure= */ !loses);
    }
    if (node.is(NodeKind.STRING)
        && code.length() > 2
        && isLiteral(code.substring(1, code.length() - 1), wanted)) {
      return writing(
          error,
          "quotes make it text; ",
          new Edit(node.span(), code.substring(1, code.length() - 1)),
          /* sure= */ true);
    }
    if (wanted == Type.BOOL && node.is(NodeKind.ASSIGN)) {
      return error
          .withHelp("`=` assigns, and `==` compares")
          .withFix("Replace with `==`", new Edit(Ast.assignment(node).sign().span(), "=="));
    }
    if (wanted == Type.BOOL && actual.isInteger()) {
      return error.withHelp("a number is neither true nor false; compare it, as in `n != 0`");
    }
    Diagnostic general =
        needsPoint
            ? error.withHelp(
                "an int never turns into "
                    + dialect.describe(wanted)
                    + "; compute with numbers that have a point from the start")
            : error;
    Binding variable =
        node.is(NodeKind.NAME)
            ? check.names().find(Symbol.Kind.VARIABLE, node.name().text())
            : null;
    return variable == null ? general : withOrigin(check, general, variable, wanted);
  }

  private static boolean isLiteral(String text, Type type) {
    return type == Type.BOOL
        ? text.matches("true|false")
        : type.isInteger()
            ? text.matches("-?\\d+")
            : type.isFloating() && text.matches("-?\\d+\\.\\d+");
  }

  /** Adds how to multiply or divide a vector by a number. */
  public static Diagnostic scaling(CheckContext check, Diagnostic error, Node number) {
    String code = check.source().text(number.span());
    if (check.names().readsRandom(number)) {
      return error.withHelp(
          "vectors combine element by element, so to scale one, keep `"
              + code
              + "` in a variable `k`, and write `[k, k]`");
    }
    if (number.descendants().stream()
        .anyMatch(part -> part.is(NodeKind.MOVE) || part.is(NodeKind.ASSIGN))) {
      return error;
    }
    return writing(
        error,
        "vectors combine element by element, so to scale one, ",
        new Edit(number.span(), "[" + code + ", " + code + "]"),
        /* sure= */ true);
  }

  static Diagnostic writing(Diagnostic error, String why, Edit edit, boolean sure) {
    String shown =
        "`" + Phrases.shortened(edit.text().replaceAll("\\s+", " "), LONGEST_QUOTE) + "`";
    return error
        .withHelp(why + "write " + shown)
        .withFixes(List.of(new Fix("Write " + shown, List.of(edit), sure)));
  }

  /** Adds where the variable got its type, and how to give it the wanted one there. */
  public static Diagnostic withOrigin(
      CheckContext check, Diagnostic error, Binding binding, Type wanted) {
    if (binding.variable() == null) {
      return error;
    }
    String name = "`" + binding.name() + "`";
    String type = check.dialect().describe(binding.variable().type());
    Diagnostic linked = error.withRelated(binding.nameSpan(), name + " becomes " + type + " here");
    Node firstValue = binding.firstValue();
    if (!binding.isInferred() || firstValue == null) {
      return linked;
    }
    String origin =
        "%s became %s on line %s"
            .formatted(name, type, check.source().lineNumber(binding.nameSpan().start()));
    Optional<Edit> edit = NumberLiterals.retyped(firstValue, wanted);
    if (edit.isEmpty()) {
      return linked.withHelp(origin + ", and a variable keeps its first type");
    }
    String text = check.source().text();
    String assignment =
        "`"
            + text.substring(binding.whole().start(), edit.get().span().start())
            + edit.get().text()
            + text.substring(edit.get().span().end(), binding.whole().end())
            + "`";
    return linked
        .withHelp(origin + "; write " + assignment + " there")
        .withFix("Write " + assignment, edit.get());
  }
}
