package linework.compiler.check.lints;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import linework.base.source.Code;
import linework.base.source.Diagnostic;
import linework.base.source.Edit;
import linework.base.source.Span;
import linework.compiler.check.names.Binding;
import linework.compiler.ir.Expr;
import linework.compiler.ir.Op;
import linework.compiler.ir.Type;
import linework.compiler.ir.Variable;

/** What a program writes letter for letter, but meant otherwise: {@code /n} and {@code $name}. */
final class WrittenText implements Lint {
  /** Where only a line end can be meant: not in {@code sum/n}, {@code y/n} or {@code /new}. */
  private static final Pattern SLASH_N =
      Pattern.compile("(?<![\\w)\\]²])/n[\"']|/n[A-Z][a-z]|/n\\w*+/n[\"']");

  private static final Pattern ANY_SLASH_N = Pattern.compile("(?<!\\b[yY])/n");

  private static final Pattern NAME_IN_TEXT =
      Pattern.compile("\\$(?<bare>[a-zA-Z]\\w*+)|\\$?\\{(?<braced>[a-zA-Z]\\w*+)}");

  private final LintContext context;
  private final List<Expr> written = new ArrayList<>();
  private final List<Expr> patterns = new ArrayList<>();

  WrittenText(LintContext context) {
    this.context = context;
  }

  @Override
  public void expression(Expr expr) {
    if (expr instanceof Expr.Primitive call) {
      if (call.op() == Op.WRITE || call.op() == Op.PRINT) {
        written.add(call.arguments().get(0));
      } else if (call.op().takesPattern()) {
        patterns.add(call.arguments().get(1));
      }
    }
  }

  @Override
  public void afterWalk() {
    // A program that looks for `$name` or `/n` writes them on purpose.
    String sought = literals(patterns).map(context::text).collect(Collectors.joining());
    Map<String, List<Binding>> variables =
        context.check.names().declared().stream()
            .filter(binding -> binding.variable() != null)
            .collect(Collectors.groupingBy(Binding::name));
    for (Span literal : literals(written).toList()) {
      if (!context.text(literal).contains("\\n") && !sought.contains("/n")) {
        inspectSlashes(literal);
      }
      inspectNames(literal, variables, sought);
    }
  }

  private Stream<Span> literals(List<Expr> strings) {
    Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    return strings.stream().flatMap(string -> context.literals(string, seen).stream()).distinct();
  }

  private void inspectSlashes(Span literal) {
    if (SLASH_N.matcher(context.text(literal)).find()) {
      List<Span> slips =
          ANY_SLASH_N
              .matcher(context.text(literal))
              .results()
              .map(found -> LintContext.place(literal, found))
              .toList();

      context.check.report(
          Diagnostic.of(Code.SURPRISING, slips.get(0), "`/n` is a slash and an `n`, not a new line")
              .withHelp("a new line has a backslash: `\\n`")
              .withFix("Write `\\n`", slips.stream().map(slip -> new Edit(slip, "\\n")).toList()));
    }
  }

  private void inspectNames(Span literal, Map<String, List<Binding>> variables, String sought) {
    Map<Span, Variable> named = new LinkedHashMap<>();
    Matcher found = NAME_IN_TEXT.matcher(context.text(literal));
    while (found.find()) {
      String name = Objects.requireNonNullElse(found.group("bare"), found.group("braced"));
      for (Binding binding : variables.getOrDefault(name, List.of())) {
        if (binding.isVisibleAt(literal.start()) && !sought.contains(name)) {
          named.put(
              LintContext.place(literal, found), Objects.requireNonNull(binding.used().variable()));
        }
      }
    }
    if (named.isEmpty()) {
      return;
    }
    Span first = named.keySet().iterator().next();
    Diagnostic warning =
        Diagnostic.of(
            Code.SURPRISING,
            first,
            "a string does not fill in "
                + context.check.quote(first)
                + ", which is written as it stands");
    context.check.report(
        joinsStrings()
            ? warning
                .withHelp("end the string there, and join the variable to it with `+`")
                .withFix("Join the parts with `+`", new Edit(literal, joined(literal, named)))
            : warning.withHelp("`print` the text and the variable, each on its own"));
  }

  /** A language that can make strings of numbers can also join them. */
  private boolean joinsStrings() {
    return context.check.dialect().conversion(Type.I32, Type.STRING).isPresent();
  }

  private String joined(Span literal, Map<Span, Variable> named) {
    List<String> parts = new ArrayList<>();
    int start = literal.start() + 1;
    for (Map.Entry<Span, Variable> each : named.entrySet()) {
      Variable variable = each.getValue();
      String form = context.check.dialect().conversion(variable.type(), Type.STRING).orElse("%s");
      parts.add('"' + context.text(new Span(start, each.getKey().start())) + '"');
      parts.add(form.formatted(variable.name()));
      start = each.getKey().end();
    }
    parts.add('"' + context.text(new Span(start, literal.end())));
    parts.removeIf("\"\""::equals);
    return String.join(" + ", parts);
  }
}
