package linework.features.notes;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import linework.base.source.Note;
import linework.compiler.ir.Expr;
import linework.compiler.ir.Op;
import linework.compiler.ir.ValueOrigins;

/** A {@code .} in a pattern, where a full stop was probably meant. */
record UnescapedDot() implements Question {
  /** A set in brackets or an escape, or else a dot that is not repeated, which is group 1. */
  private static final Pattern DOT = Pattern.compile("\\[[^]]*+]|\\\\.|(\\.)(?![*+?{])");

  /** What follows the dot in {@code .txt}, {@code 3.14}, {@code \d+.\d+} and a sentence's end. */
  private static final Pattern AFTER_FULL_STOP =
      Pattern.compile("\\(?[a-zA-Z]{2}|\\d|\\\\d|\\[0-9]|\\[a-z]| |\\\\s");

  /** A replacement that hides each character, keeps it, or stands between the characters. */
  private static final Pattern FOR_EACH_CHARACTER = Pattern.compile("[-*#xX_=~]|.*\\\\\\d.*");

  @Override
  public Stream<Note> ask(Evidence evidence) {
    return evidence
        .expressions(Expr.Primitive.class)
        .filter(search -> search.op().takesPattern())
        .flatMap(search -> note(search, evidence.origins()).stream());
  }

  private static Optional<Note> note(Expr.Primitive search, ValueOrigins origins) {
    Expr pattern = search.arguments().get(1);
    List<Expr> stored = origins.of(pattern);
    Expr literal = stored.size() == 1 ? stored.get(0) : pattern;
    return text(literal)
        .filter(text -> text.equals(".") ? looksForFullStop(search) : hasFullStop(text))
        .map(
            text ->
                new Note(
                    literal.span(),
                    "in a pattern, `.` matches any character; for a full stop, write `\\\\.`"));
  }

  /** {@code text / "."} is the usual way to take a text's first character. */
  private static boolean looksForFullStop(Expr.Primitive search) {
    return search.op() == Op.REGEX_REPLACE
        ? text(search.arguments().get(2))
            .filter(FOR_EACH_CHARACTER.asMatchPredicate().negate())
            .isPresent()
        : search.op() == Op.REGEX_POSITION;
  }

  private static boolean hasFullStop(String pattern) {
    return DOT.matcher(pattern)
        .results()
        .filter(found -> found.group(1) != null)
        .anyMatch(
            dot ->
                AFTER_FULL_STOP.matcher(pattern).region(dot.end(), pattern.length()).lookingAt());
  }

  private static Optional<String> text(Expr expr) {
    return expr instanceof Expr.Constant literal && literal.value() instanceof String text
        ? Optional.of(text)
        : Optional.empty();
  }
}
