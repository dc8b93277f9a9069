package linework.features.ide.fix;

import static java.util.Comparator.comparingInt;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import linework.base.source.Code;
import linework.base.source.Diagnostic;
import linework.base.source.Edit;
import linework.base.source.Fix;
import linework.base.source.Source;
import linework.base.source.Span;
import linework.compiler.model.Checked;
import linework.features.ide.fix.MeaningCheck.Verdict;

/**
 * Tries each fix before it is offered: the fixed text is checked again, and must have lost the
 * diagnostic, gained no error, captured no name and repeated no call. A {@link MeaningCheck} may
 * then still refuse it, or make it a guess.
 *
 * <p>An error that the mended one was hiding is no fault of the fix. In {@code forward(10)} with no
 * semicolon, adding it shows that {@code 10} is no float. Such an error lies wholly in code that
 * the fix did not write, or else it has a sure fix of its own: {@code x++} becomes {@code x = x +
 * 1}, where a float then needs {@code 1.0}.
 *
 * <p>Make one for each request, because it has a budget. Past that, nothing more is offered.
 */
public final class FixVerifier {
  private static final int MOST_CHECKS = 200;

  /** The characters to check for a request that an editor sends whenever the cursor moves. */
  private static final int USUAL_BUDGET = 2_000_000;

  private static final int PATIENT_BUDGET = 5 * USUAL_BUDGET;

  /** An error takes about as long to explain as this many characters take to check. */
  private static final int ERROR_WEIGHT = 100;

  /** The same measure, in characters, for the repairs of a text that is given up on. */
  private static final int LIMIT_WEIGHT = 250_000;

  /** How many further errors may come to light one behind another. */
  private static final int MOST_HIDDEN_SLIPS = 4;

  private record Trial(Fix fix, int newErrors, int diagnostics) {}

  private final Function<Source, Checked> checker;
  private final int budget;
  private int checks;
  private long characters;

  public FixVerifier(Function<Source, Checked> checker) {
    this(checker, USUAL_BUDGET);
  }

  private FixVerifier(Function<Source, Checked> checker, int budget) {
    this.checker = checker;
    this.budget = budget;
  }

  /** A verifier with a larger budget, for a Fix All that the user has asked for. */
  public static FixVerifier patient(Function<Source, Checked> checker) {
    return new FixVerifier(checker, PATIENT_BUDGET);
  }

  /**
   * The diagnostic's fixes that hold, in their order. Of rivals, it keeps the first of those that
   * leave the fewest diagnostics. A fix that shows a hidden error yields to any that shows none.
   */
  public List<Fix> offered(Checked file, Diagnostic diagnostic) {
    List<Diagnostic> ended = List.of(diagnostic);
    List<Trial> trials = new ArrayList<>();

    for (Fix fix : diagnostic.fixes()) {
      Optional<Revision> revision = attempt(file, ended, fix.edits());
      if (revision.isPresent() && revision.get().judged(Verdict.CHANGED).isEmpty()) {
        boolean doubtful = !revision.get().judged(Verdict.DOUBTFUL).isEmpty();
        int left = revision.get().after().diagnostics().size();
        trials.add(
            new Trial(
                doubtful ? fix.asGuess() : fix, revision.get().newErrors(ended).size(), left));
      }
    }
    if (trials.stream().anyMatch(trial -> trial.newErrors == 0)) {
      trials.removeIf(trial -> trial.newErrors > 0);
    }
    Map<String, Trial> best = new LinkedHashMap<>();
    for (Trial trial : trials) {
      best.merge(trial.fix.title(), trial, BinaryOperator.minBy(comparingInt(Trial::diagnostics)));
    }
    return best.values().stream().map(Trial::fix).toList();
  }

  /** What the edits make of the file, if they end these diagnostics and do no harm. */
  Optional<Revision> attempt(Checked file, List<Diagnostic> ended, List<Edit> edits) {
    return revise(file, edits)
        .filter(revision -> keepsNames(revision, ended) && blamed(revision, ended).isEmpty());
  }

  /** What the edits make of the file, unless they overlap or the budget is spent. */
  Optional<Revision> revise(Checked file, List<Edit> edits) {
    if (checks >= MOST_CHECKS || characters >= budget || overlap(edits)) {
      return Optional.empty();
    }
    String text = Edit.apply(file.model().source().text(), edits);
    Checked after = checker.apply(new Source(text));
    checks++;
    characters +=
        text.length()
            + ERROR_WEIGHT * after.diagnostics().stream().filter(Diagnostic::isError).count();
    if (after.diagnostics().stream().anyMatch(each -> each.code() == Code.LIMIT)) {
      characters += LIMIT_WEIGHT;
    }
    return Optional.of(new Revision(file, edits, after));
  }

  static boolean keepsNames(Revision revision, List<Diagnostic> ended) {
    // What a name means in text that does not parse is only a guess.
    return ended.stream().anyMatch(each -> each.code() == Code.SYNTAX) || !revision.capturesName();
  }

  /**
   * The edits that repeat a call, leave their diagnostic, or stand beside a new error that was not
   * just hidden.
   */
  Set<Edit> blamed(Revision revision, List<Diagnostic> ended) {
    return blamed(revision, ended, MOST_HIDDEN_SLIPS);
  }

  private Set<Edit> blamed(Revision revision, List<Diagnostic> ended, int slips) {
    Set<Edit> blamed = new HashSet<>(revision.failedToEnd(ended));
    Source source = revision.before().model().source();
    // A conversion may rightly be written twice, as in `to_string(n) + to_string(n)`.
    blamed.addAll(
        revision.repeatingACall(
            ended.stream()
                .filter(each -> each.code() != Code.TYPE_MISMATCH)
                .map(each -> source.lineAt(each.span().start()))
                .toList()));
    boolean surelyMendsSyntax =
        ended.stream().anyMatch(each -> each.code() == Code.SYNTAX && hasSureFix(each));
    List<Diagnostic> toMend = new ArrayList<>();
    for (Diagnostic error : revision.newErrors(ended)) {
      boolean isSlip = error.code() == Code.SYNTAX;
      boolean wasHidden =
          !revision.wrote(error) && ended.stream().anyMatch(each -> mayHide(each, error));
      if (revision.copied(error) || (wasHidden && !isSlip)) {
        continue;
      }
      // A repair that only lets parsing go on leaves a syntax error that nothing can mend.
      boolean isMendable =
          isSlip ? wasHidden && !error.fixes().isEmpty() : surelyMendsSyntax && hasSureFix(error);
      if (isMendable && slips > 0) {
        toMend.add(error);
      } else {
        blamed.add(revision.editNear(error.span().start()));
      }
    }
    toMend.removeIf(slip -> blamed.contains(revision.editNear(slip.span().start())));
    if (!toMend.isEmpty() && (blamed.isEmpty() || ended.size() > 1)) {
      FixBatch next = FixBatch.of(toMend);
      revise(revision.after(), next.edits())
          .map(further -> blamed(further, next.errors(), slips - 1))
          .orElseGet(() -> Set.copyOf(next.edits()))
          .forEach(edit -> blamed.add(revision.editNear(edit.span().start())));
    }
    return blamed;
  }

  private static boolean hasSureFix(Diagnostic error) {
    return !error.fixes().isEmpty() && error.fixes().get(0).sure();
  }

  /** A syntax error hides all about its code. Any other leaves only a type or a value unknown. */
  private static boolean mayHide(Diagnostic mended, Diagnostic error) {
    return mended.code() == Code.SYNTAX
        || (mended.isError()
            && (error.code() == Code.TYPE_MISMATCH || error.code() == Code.BAD_ARGUMENT));
  }

  private static boolean overlap(List<Edit> edits) {
    List<Span> spans = Edit.inOrder(edits).stream().map(Edit::span).toList();
    for (int i = 1; i < spans.size(); i++) {
      if (spans.get(i).start() < spans.get(i - 1).end()) {
        return true;
      }
    }
    return false;
  }
}
