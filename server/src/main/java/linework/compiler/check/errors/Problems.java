package linework.compiler.check.errors;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import linework.base.source.Diagnostic;
import linework.base.source.Span;
import linework.compiler.Analysis;

/** Collects a file's diagnostics; {@link FollowOnErrors} then picks those worth reading. */
public final class Problems {
  /** How many errors are reported, and how many warnings. */
  public static final int MOST = Analysis.MOST_SHOWN;

  final List<Diagnostic> found = new ArrayList<>();
  final List<Diagnostic> certain;
  final List<Predicate<Diagnostic>> consequences = new ArrayList<>();
  private int errors;
  private boolean muted;

  public Problems(List<Diagnostic> syntaxErrors) {
    this.certain = new ArrayList<>(syntaxErrors);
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

  /** Whether a diagnostic names this code as part of its explanation. */
  public boolean pointsAt(Span span) {
    return found.stream()
        .limit(MOST)
        .flatMap(diagnostic -> diagnostic.related().stream())
        .anyMatch(related -> related.span().equals(span));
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
}
