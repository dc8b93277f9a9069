package linework.features.classroom;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import linework.base.source.Diagnostic;
import linework.base.source.Phrases;
import linework.base.source.Source;
import linework.compiler.model.Model;
import linework.drawing.export.ExportException;
import linework.features.compare.DifferencePicture;
import linework.features.compare.Grade;
import linework.features.compare.Grade.Result;
import linework.features.compare.Verdict;
import linework.features.compare.Verdict.CaseGrade;
import linework.features.compare.ink.InkDifference;
import linework.features.page.CodeListing;
import linework.features.page.Html;
import linework.features.page.InlineDrawing;
import org.jspecify.annotations.Nullable;

/**
 * What a pupil's page says about one program. It names no pupil and no file, so it can be shared.
 */
final class Feedback {
  private static final int LONGEST_LISTING = 100_000;
  private static final int MOST_LINES = 10;
  private static final int LONGEST_LINE = 120;

  private record Section(
      boolean matches,
      boolean failsHidden,
      @Nullable Html hint,
      @Nullable Html requirement,
      List<ErrorRow> errors,
      @Nullable Html listing,
      @Nullable Html difference,
      @Nullable Html legend,
      boolean hasCases,
      List<CaseRow> cases,
      String hidden) {}

  private record ErrorRow(int line, Html message, @Nullable Html help) {}

  private record CaseRow(String name, boolean matches, String result, Html hint) {}

  private record OutputLine(boolean missing, int number, String text) {}

  private Feedback() {}

  /**
   * Fills the section.
   *
   * @param shown the {@link PupilView} of the verdict
   * @param difference the {@link #difference} of the shown grade
   */
  static Html of(MarkedFile marked, Verdict shown, @Nullable Html difference) {
    Grade grade = shown.grade();
    MarkedFile.Text code = marked.code();
    List<Diagnostic> errors = code == null ? List.of() : code.analysis().errors();
    boolean matches = marked.verdict().grade().result() == Result.MATCH;
    String broken = shown.brokenRequirement();
    String hidden = code == null || !errors.isEmpty() ? "" : hiddenCount(marked.verdict());
    List<ErrorRow> rows =
        code == null
            ? List.of()
            : errors.stream().map(each -> row(each, code.analysis().model().source())).toList();
    Set<Integer> lines = new HashSet<>(rows.stream().map(ErrorRow::line).toList());
    Integer line = code == null ? null : code.lineOf(shown);
    if (line != null) {
      lines.add(line);
    }
    return Html.fill(
        Feedback.class,
        "feedback",
        new Section(
            matches,
            !matches && grade.result() == Result.MATCH,
            grade.hint().isEmpty() || !errors.isEmpty() ? null : Html.message(grade.hint()),
            broken == null || grade.hint().contains(broken) ? null : Html.message(broken),
            rows,
            code == null ? null : listing(code.analysis().model(), lines),
            difference,
            grade.ink() == null ? null : legend(!grade.ink().isEmpty()),
            shown.cases().size() > 1 || !hidden.isEmpty(),
            shown.cases().stream().map(Feedback::row).toList(),
            hidden));
  }

  /** The marked picture, or the lines of output that differ. Null if there are neither. */
  static @Nullable Html difference(Grade grade) {
    InkDifference ink = grade.ink();
    if (ink != null && !(ink.isEmpty() && ink.target().isEmpty())) {
      DifferencePicture picture = DifferencePicture.of(ink);
      String label = ink.isEmpty() ? "The target" : "The target, with the differences marked";
      try {
        return InlineDrawing.still(picture.scene(), picture.options(), label);
      } catch (ExportException tooLarge) {
        return null;
      }
    }
    List<OutputLine> lines =
        grade.lines().stream()
            .limit(MOST_LINES)
            .map(
                line ->
                    new OutputLine(
                        line.missing(),
                        line.number(),
                        Phrases.shortened(line.text().replaceFirst("\r?\n\\z", ""), LONGEST_LINE)))
            .toList();
    boolean more = grade.lines().size() > lines.size();
    return lines.isEmpty()
        ? null
        : Html.fill(Feedback.class, "output", Map.of("lines", lines, "more", more));
  }

  static Html legend(boolean hasMarks) {
    return Html.fill(Feedback.class, "legend", Map.of("hasMarks", hasMarks));
  }

  private static String hiddenCount(Verdict verdict) {
    List<CaseGrade> hidden = verdict.cases().stream().filter(each -> each.of().hidden()).toList();
    long matching = hidden.stream().filter(each -> each.grade().result() == Result.MATCH).count();
    return hidden.isEmpty() ? "" : matching + " of " + hidden.size();
  }

  private static Html listing(Model model, Set<Integer> marked) {
    String text = model.source().text();
    return text.length() <= LONGEST_LISTING
        ? CodeListing.of(model, marked)
        : CodeListing.of(Phrases.shortened(text, LONGEST_LISTING), marked);
  }

  private static ErrorRow row(Diagnostic error, Source source) {
    return new ErrorRow(
        source.lineNumber(error.span().start()),
        Html.message(error.message()),
        error.help().isEmpty() ? null : Html.message(error.help()));
  }

  private static CaseRow row(CaseGrade each) {
    Grade grade = each.grade();
    return new CaseRow(
        each.of().name(),
        grade.result() == Result.MATCH,
        grade.result().id(),
        Html.message(grade.hint()));
  }
}
