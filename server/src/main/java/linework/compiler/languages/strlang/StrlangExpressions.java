package linework.compiler.languages.strlang;

import static linework.compiler.ir.Type.STRING;

import java.util.List;
import linework.base.regex.Regex;
import linework.base.source.Code;
import linework.base.source.Diagnostic;
import linework.base.source.Edit;
import linework.base.source.Span;
import linework.compiler.check.CheckContext;
import linework.compiler.check.ExpressionChecker;
import linework.compiler.check.names.Binding;
import linework.compiler.ir.Expr;
import linework.compiler.ir.Op;
import linework.compiler.ir.Type;
import linework.compiler.ir.Variable;
import linework.compiler.model.Ast;
import linework.compiler.model.Node;
import linework.compiler.model.NodeKind;
import linework.compiler.model.Reference.Use;
import linework.compiler.model.Token;

/** Checks strlang's maps and regular expressions. */
final class StrlangExpressions extends ExpressionChecker {
  StrlangExpressions(CheckContext check) {
    super(check);
  }

  @Override
  public Expr expression(Node node) {
    Expr value =
        switch (node.kind()) {
          case REPLACE -> replace(node);
          case INDEX -> index(node);
          default -> super.expression(node);
        };
    if ((node.is(NodeKind.BINARY) || node.is(NodeKind.REPLACE))
        && value instanceof Expr.Primitive search
        && search.op().takesPattern()) {
      checkPattern(search.arguments().get(1));
    }
    return value;
  }

  private void checkPattern(Expr pattern) {
    if (pattern instanceof Expr.Constant literal && literal.value() instanceof String text) {
      Regex.problem(text)
          .ifPresentOrElse(
              problem ->
                  check.report(
                      Diagnostic.of(
                              Code.BAD_REGEX,
                              pattern.span(),
                              "this is not a regular expression: " + problem)
                          .withHelp(
                              "to match a sign such as `(` or `*` itself, put two backslashes before it")),
              () ->
                  Regex.unclearCounts(text).stream()
                      .distinct()
                      .forEach(each -> warn(each, pattern.span())));
    }
  }

  private void warn(Regex.UnclearCount braces, Span literal) {
    String written = check.source().text(literal);
    int at = written.indexOf(braces.written());
    boolean found = at >= 0 && at == written.lastIndexOf(braces.written());
    Span span =
        found
            ? new Span(literal.start() + at, literal.start() + at + braces.written().length())
            : literal;
    Diagnostic warning =
        Diagnostic.of(
                Code.UNCLEAR_COUNT,
                span,
                "`"
                    + braces.written()
                    + "` is plain text here, but a count in Perl and newer PCRE2")
            .withHelp("write `" + braces.count() + "` for a count, or `\\\\{` for a plain brace");
    check
        .problems()
        .report(
            found
                ? warning.withFix("Write `" + braces.count() + "`", new Edit(span, braces.count()))
                : warning);
  }

  private Expr replace(Node node) {
    List<Expr> operands =
        operands(
            node,
            List.of(STRING, STRING, STRING),
            List.of(
                    "the text before `~`",
                    "the pattern between the two `~`",
                    "the replacement after the second `~`")
                ::get);
    for (Token tilde : node.tokens()) {
      check
          .model()
          .note(
              tilde.span(),
              "$ ~ $ ~ $ → $",
              "`text ~ pattern ~ replacement` replaces every match of the regular expression. In the replacement, `\"\\\\0\"` is the match and `\"\\\\1\"` its first group.");
    }
    return new Expr.Primitive(Op.REGEX_REPLACE, operands, STRING, node.span());
  }

  @Override
  protected Expr assign(Node node) {
    Ast.Assignment assignment = Ast.assignment(node);
    Node valueNode = assignment.value();
    Expr value = expression(valueNode);
    Binding binding = lookUp(assignment.name(), Use.WRITE, value.type());
    Variable variable = variableOf(binding);
    boolean empties =
        variable != null
            && variable.type().isMap()
            && valueNode.is(NodeKind.INTEGER)
            && value instanceof Expr.Constant literal
            && literal.value().equals(0);
    check
        .model()
        .note(
            assignment.sign().span(),
            "variable <- value",
            empties
                ? "Empties the map."
                : "**Assigns**: stores a copy of the value in the variable, and gives the value.");
    return store(
        binding,
        valueNode,
        empties && variable != null ? new Expr.Zero(variable.type(), value.span()) : value,
        node.span());
  }

  /** {@code m[k]}, or with a second part {@code m[k] <- v}. */
  private Expr index(Node node) {
    Ast.Index index = Ast.index(node);
    Token name = index.name();
    boolean stores = index.stored().isPresent();
    Binding binding = lookUp(name, stores ? Use.WRITE : Use.READ, Type.MAP_STRING_I32);
    Variable map = variableOf(binding);
    if (binding == null || map == null || !map.type().isMap()) {
      if (map != null && map.type() != Type.UNKNOWN) {
        check.report(
            Diagnostic.of(
                    Code.TYPE_MISMATCH,
                    name.span(),
                    "only a map has keys in `[ ]`, but `"
                        + name.text()
                        + "` is "
                        + check.dialect().describe(map.type()))
                .withHelp(
                    map.type() == STRING
                        ? "the character at position i is `" + name.text() + " - i - -1`"
                        : ""));
      }
      node.parts().forEach(this::expression);
      return unknown(node.span());
    }
    Type type = map.type();
    String signature =
        check.dialect().name(type)
            + "["
            + check.dialect().name(type.key())
            + "] → "
            + check.dialect().name(type.value());
    for (Token sign : node.tokens().subList(1, node.tokens().size())) {
      check
          .model()
          .note(
              sign.span(),
              signature,
              stores
                  ? "Stores the value under the key, and gives the value."
                  : "The key's value, or the zero value where the map lacks it. Reading adds no key.");
    }
    Expr key = expect(index.key(), type.key(), () -> "a key of `" + name.text() + "`");
    if (!stores) {
      return new Expr.Update(Op.MAP_READ, map, List.of(key), type.value(), node.span());
    }
    binding.changed();
    Expr value =
        expect(
            index.stored().orElseThrow(), type.value(), () -> "a value in `" + name.text() + "`");
    return new Expr.Update(Op.MAP_PUT, map, List.of(key, value), type.value(), node.span());
  }
}
