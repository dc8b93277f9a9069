package linework.features.classroom;

import java.nio.file.Path;
import linework.features.cause.CauseSearch;
import linework.features.compare.Exercise;
import linework.features.compare.Grade;
import linework.features.compare.Grade.Result;
import linework.features.compare.Verdict;
import linework.features.page.Html;
import linework.run.PreviewLimits;
import org.jspecify.annotations.Nullable;

/**
 * All that is kept of a graded program. What is large waits on the disk.
 *
 * @param hint for the teacher, so it may be about a hidden case
 * @param sameResult with {@code sameCode}, a key of {@link Likeness}
 * @param doubt why the teacher should check the file, as a sentence
 * @param feedback a file with the program's section of its pupil's page
 * @param isDrawn whether the difference is a picture
 * @param difference a file with the picture or the lines of output, for the teacher
 */
record Score(
    Result result,
    double points,
    String hint,
    String sameResult,
    String sameCode,
    @Nullable String doubt,
    Path feedback,
    boolean isDrawn,
    @Nullable Path difference) {

  static Score of(MarkedFile marked, Exercise exercise, PreviewLimits limits, ReportFolder report) {
    Verdict whole = marked.verdict();
    MarkedFile.Text code = marked.code();
    Verdict shown = PupilView.of(marked, exercise, limits);
    Grade grade = shown.grade();
    Html difference = Feedback.difference(grade);
    Path feedback = report.scratchFile(Feedback.of(marked, shown, difference).markup());
    if (code != null && grade.result() == Result.MATCH && whole.grade().result() != Result.MATCH) {
      // Only hidden cases fail, which the teacher may see.
      grade =
          CauseSearch.explained(exercise, code.analysis(), code.language(), limits, whole).grade();
      difference = Feedback.difference(grade);
    }
    return new Score(
        whole.grade().result(),
        whole.points(),
        grade.hint(),
        Likeness.ofResult(whole, grade),
        code == null ? "" : Likeness.ofCode(code.analysis().model()),
        Doubt.about(marked, exercise).orElse(null),
        feedback,
        grade.ink() != null,
        difference == null ? null : report.scratchFile(difference.markup()));
  }
}
