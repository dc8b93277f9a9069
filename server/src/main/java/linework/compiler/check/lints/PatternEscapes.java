package linework.compiler.check.lints;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import linework.base.regex.Regex;
import linework.base.source.Code;
import linework.base.source.Diagnostic;
import linework.base.source.Edit;
import linework.base.source.Span;
import linework.compiler.ir.Expr;
import linework.compiler.ir.Op;
import org.jspecify.annotations.Nullable;

/**
 * What other languages write in a pattern or a replacement, and means something else in a string
 * here: {@code $1}, and {@code \1}, {@code \b} or {@code \?} with a single backslash.
 */
final class PatternEscapes implements Lint {
  /**
   * In a literal as it is written: a group after two backslashes, an escape, or a group after
   * {@code $}.
   */
  private static final Pattern SPECIAL =
      Pattern.compile(
          """
          (?x) \\\\\\\\ (?<doubled> \\d )
             | \\\\ (?<escape> [0-7]{1,3} | . )
             | \\$ \\{? (?<dollar> [\\d&] ) (?! [.,]? \\d ) (?: (?<= \\{ . ) \\} )?
          """);

  /** The groups of a pattern that is made while the program runs. */
  private static final int ANY = 9;

  private final LintContext context;
  private final Map<String, Integer> groupCounts = new HashMap<>();

  // The literals and variables that were looked at in each role, so that none is looked at twice.
  private final Set<Object> patterns = Collections.newSetFromMap(new IdentityHashMap<>());
  private final Set<Object> replacements = Collections.newSetFromMap(new IdentityHashMap<>());

  PatternEscapes(LintContext context) {
    this.context = context;
  }

  @Override
  public void expression(Expr expr) {
    if (expr instanceof Expr.Primitive search && search.op().takesPattern()) {
      Expr pattern = search.arguments().get(1);
      List<Span> slips = new ArrayList<>();
      context
          .literals(pattern, patterns)
          .forEach(literal -> slips.addAll(slipsInPattern(literal, pattern)));
      slips.sort(Comparator.comparingInt(Span::start));
      reportSingleBackslashes(slips);
      if (search.op() == Op.REGEX_REPLACE) {
        for (Span literal : context.literals(search.arguments().get(2), replacements)) {
          inspectReplacement(literal, pattern);
        }
      }
    }
  }

  private List<Span> slipsInPattern(Span literal, Expr pattern) {
    String written = context.text(literal);
    Matcher special = SPECIAL.matcher(written);
    List<Span> slips = new ArrayList<>();
    while (special.find()) {
      String escape = Objects.requireNonNullElse(special.group("escape"), "");
      // In brackets, `\b` is a backspace in every language.
      if ((escape.equals("b") && !written.startsWith("[", special.start() - 1))
          || escape.equals("?")
          || (!escape.equals("0") && namesGroup(escape, pattern))) {
        slips.add(LintContext.place(literal, special));
      }
    }
    return slips;
  }

  private void inspectReplacement(Span literal, Expr pattern) {
    Matcher special = SPECIAL.matcher(context.text(literal));
    List<Span> backslashes = new ArrayList<>();
    List<Span> dollars = new ArrayList<>();
    boolean knowsHow = false;
    while (special.find()) {
      knowsHow |= special.group("doubled") != null;
      if (namesGroup(special.group("escape"), pattern)) {
        backslashes.add(LintContext.place(literal, special));
      } else if ("&".equals(special.group("dollar"))
          || namesGroup(special.group("dollar"), pattern)) {
        dollars.add(LintContext.place(literal, special));
      }
    }
    reportSingleBackslashes(backslashes);
    // Beside a `\\1`, a `$2` is a price.
    if (!dollars.isEmpty() && !knowsHow) {
      reportDollars(dollars);
    }
  }

  private boolean namesGroup(@Nullable String digit, Expr pattern) {
    return digit != null
        && digit.length() == 1
        && Character.isDigit(digit.charAt(0))
        && Integer.parseInt(digit) <= groups(pattern);
  }

  /** How many groups the pattern has, besides the whole match. */
  private int groups(Expr pattern) {
    List<Expr> values =
        pattern instanceof Expr.Constant ? List.of(pattern) : context.origins().of(pattern);
    if (values.size() == 1
        && values.get(0) instanceof Expr.Constant literal
        && literal.value() instanceof String text) {
      return groupCounts.computeIfAbsent(
          text, unused -> Regex.problem(text).isPresent() ? ANY : Regex.compile(text).groupCount());
    }
    return ANY;
  }

  private void reportSingleBackslashes(List<Span> escapes) {
    if (escapes.isEmpty()) {
      return;
    }
    String escape = context.text(escapes.get(0));
    String meaning =
        switch (escape) {
          case "\\b" -> "a backspace, not the edge of a word";
          case "\\?" -> "just `?`, which makes what is before it optional";
          default -> "the character with the code " + escape.substring(1) + ", not a group";
        };
    context.check.report(
        Diagnostic.of(
                Code.SURPRISING, escapes.get(0), "in a string, `" + escape + "` is " + meaning)
            .withHelp("double the backslash: `\\" + escape + "`")
            .withFix(
                "Double the backslash",
                escapes.stream().map(span -> Edit.insert(span.start(), "\\")).toList()));
  }

  private void reportDollars(List<Span> dollars) {
    Span first = dollars.get(0);
    context.check.report(
        Diagnostic.of(
                Code.SURPRISING,
                first,
                context.check.quote(first) + " is plain text in a replacement")
            .withHelp("for what was matched, write `" + withBackslashes(first) + "`")
            .withFix(
                "Write `" + withBackslashes(first) + "`",
                dollars.stream().map(span -> new Edit(span, withBackslashes(span))).toList()));
  }

  private String withBackslashes(Span dollar) {
    return "\\\\" + context.text(dollar).replaceAll("[${}]", "").replace('&', '0');
  }
}
