package linework.compiler.check.errors;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import linework.base.source.Code;
import linework.base.source.Diagnostic;
import linework.base.source.Source;
import linework.compiler.syntax.ParseResult;
import org.jspecify.annotations.Nullable;

/** Collects a file's diagnostics, and in the end keeps those worth reading. */
public final class Problems {
  /** How many errors are reported, and how many warnings. */
  public static final int MOST = 100;

  private final Source source;
  private final ParseResult parsed;
  private final List<Diagnostic> found = new ArrayList<>();
  private int errors;
  private boolean muted;

  public Problems(Source source, ParseResult parsed) {
    this.source = source;
    this.parsed = parsed;
  }

  public void report(Diagnostic diagnostic) {
    if (!muted) {
      found.add(diagnostic);
      errors += diagnostic.isError() ? 1 : 0;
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
    List<Diagnostic> found = errors == 0 ? this.found : parsed.habits().explain(this.found);
    List<Diagnostic> all = new ArrayList<>(parsed.errors());
    // Where the checker itself finds a syntax error, the line was misread, so drop its type
    // errors.
    Set<Integer> misread =
        found.stream()
            .filter(d -> d.code() == Code.SYNTAX)
            .map(this::line)
            .collect(Collectors.toSet());
    found.stream()
        .distinct()
        .filter(d -> !parsed.repaired().explains(d))
        .filter(d -> d.code() != Code.TYPE_MISMATCH || !misread.contains(line(d)))
        .forEach(all::add);
    all.sort(Comparator.comparingInt(diagnostic -> diagnostic.span().start()));

    // Drop "unused" and "unreachable" after any syntax error, which may hide a use, and
    // wherever an error starts at the same place.
    boolean garbled = !parsed.errors().isEmpty() || !misread.isEmpty();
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
    List<Diagnostic> kept =
        first(
            all.stream()
                .filter(Diagnostic::isError)
                .map(error -> explained(error, warnings.get(error.span().start())))
                .toList());
    kept.addAll(first(all.stream().filter(d -> !d.isError()).toList()));
    kept.sort(Comparator.comparingInt(diagnostic -> diagnostic.span().start()));
    return List.copyOf(kept);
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

  /** The first {@link #MOST} of one severity, and then a diagnostic that counts them all. */
  private static List<Diagnostic> first(List<Diagnostic> all) {
    if (all.size() <= MOST) {
      return new ArrayList<>(all);
    }
    List<Diagnostic> kept = new ArrayList<>(all.subList(0, MOST));
    Diagnostic next = all.get(MOST);
    // Past a limit, the rest of the text is left unread.
    boolean partial = all.stream().anyMatch(each -> each.code() == Code.LIMIT);
    String count =
        "this file has "
            + (partial ? "at least " : "")
            + all.size()
            + (next.isError() ? " errors" : " warnings");
    kept.add(
        Diagnostic.of(
                next.isError() ? Code.LIMIT : next.code(),
                next.span(),
                count + "; only the first " + MOST + " are shown")
            .withHelp("mend those above, and the rest will appear"));
    return kept;
  }
}
