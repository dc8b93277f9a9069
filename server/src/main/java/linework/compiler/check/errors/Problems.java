package linework.compiler.check.errors;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import linework.base.source.Code;
import linework.base.source.Diagnostic;
import linework.base.source.Source;
import linework.compiler.Analysis;
import linework.compiler.syntax.ParseResult;
import org.jspecify.annotations.Nullable;

/** Collects a file's diagnostics, and in the end keeps those worth reading. */
public final class Problems {
  /** How many errors are reported, and how many warnings. */
  public static final int MOST = Analysis.MOST_SHOWN;

  private final Source source;
  private final ParseResult parsed;
  private final List<Diagnostic> found = new ArrayList<>();
  private final List<Diagnostic> certain;
  private final List<Predicate<Diagnostic>> consequences = new ArrayList<>();
  private int errors;
  private boolean muted;

  public Problems(Source source, ParseResult parsed) {
    this.source = source;
    this.parsed = parsed;
    this.certain = new ArrayList<>(parsed.errors());
  }

  public void report(Diagnostic diagnostic) {
    if (!muted) {
      found.add(diagnostic);
      errors += diagnostic.isError() ? 1 : 0;
    }
  }

  /**
   * Reports an error that no other can explain, as the parser's are, and drops its consequences.
   */
  public void reportCause(Diagnostic error, Predicate<Diagnostic> consequence) {
    if (!muted) {
      certain.add(error);
      consequences.add(consequence);
      errors++;
    }
  }

  /** Checks code that already has its error, to record its names without reporting more. */
  public void ignoring(Runnable check) {
    boolean before = muted;
    muted = true;
    check.run();
    muted = before;
  }

  public int errorCount() {
    return errors;
  }

  /** Whether a further error would not be shown, so that costly help for it can be left out. */
  public boolean isFull() {
    return muted || errors > MOST;
  }

  public boolean isMuted() {
    return muted;
  }

  /** The diagnostics in the order of the text, without those that only follow from another. */
  public List<Diagnostic> worthShowing() {
    List<Diagnostic> found = errors == 0 ? this.found : parsed.causes().apply(this.found);
    List<Diagnostic> all = new ArrayList<>(certain);
    // Where the checker itself finds a syntax error, the line was misread, so drop its type
    // errors.
    Set<Integer> misread =
        found.stream()
            .filter(d -> d.code() == Code.SYNTAX)
            .map(this::line)
            .collect(Collectors.toSet());
    found.stream()
        .distinct()
        .filter(
            d ->
                !parsed.repaired().explains(d)
                    && consequences.stream().noneMatch(each -> each.test(d)))
        .filter(d -> d.code() != Code.TYPE_MISMATCH || !misread.contains(line(d)))
        .forEach(all::add);
    all.sort(Comparator.comparingInt(diagnostic -> diagnostic.span().start()));

    // Drop "unused" and "unreachable" after any syntax error, which may hide a use, and
    // wherever an error starts at the same place.
    boolean garbled = !certain.isEmpty() || !misread.isEmpty();
    Set<Integer> wrong =
        all.stream()
            .filter(Diagnostic::isError)
            .map(d -> d.span().start())
            .collect(Collectors.toSet());
    all.removeIf(d -> d.code().fades() && (garbled || wrong.contains(d.span().start())));

    Map<Integer, Diagnostic> warnings = new HashMap<>();
    all.stream()
        .filter(d -> d.code() == Code.SURPRISING)
        .forEach(d -> warnings.put(d.span().start(), d));
    return all.stream()
        .map(d -> d.isError() ? explained(d, warnings.get(d.span().start())) : d)
        .toList();
  }

  private int line(Diagnostic diagnostic) {
    return source.lineOf(diagnostic.span().start());
  }

  /**
   * An error with no fix borrows the help and the fixes of a {@code surprising} warning at the same
   * place, which is its likely cause.
   */
  private static Diagnostic explained(Diagnostic error, @Nullable Diagnostic surprise) {
    return surprise == null || !error.fixes().isEmpty()
        ? error
        : error.withHelp(surprise.help()).withFixes(surprise.fixes());
  }
}
