package linework.features.classroom;

import static java.util.stream.Collectors.toSet;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import linework.features.cause.CauseSearch;
import linework.features.compare.Exercise;
import linework.features.compare.Exercise.Check;
import linework.features.compare.Grade;
import linework.features.compare.Grade.Result;
import linework.features.compare.Verdict;
import linework.features.compare.Verdict.CaseGrade;
import linework.features.compare.required.Requirements;
import linework.run.PreviewLimits;

/** The verdict that a pupil may see. Nothing in it comes from a hidden case. */
final class PupilView {
  private PupilView() {}

  /** The verdict on the cases that are not hidden, with the cause in its hint if one is found. */
  static Verdict of(MarkedFile marked, Exercise exercise, PreviewLimits limits) {
    Verdict whole = marked.verdict();
    MarkedFile.Text code = marked.code();
    List<Check> shown = exercise.checks().stream().filter(each -> !each.of().hidden()).toList();
    if (code == null || code.analysis().program() == null) {
      return new Verdict(whole.grade(), List.of(), null, 0, 0);
    }
    if (shown.isEmpty() || whole.grade().result() == Result.MATCH) {
      List<CaseGrade> cases = whole.cases().stream().filter(each -> !each.of().hidden()).toList();
      Grade grade =
          cases.isEmpty() ? Grade.uncompared(Result.MATCH, "", null) : cases.get(0).grade();
      return new Verdict(grade, cases, null, 0, 0);
    }
    if (shown.size() == exercise.checks().size()) {
      return CauseSearch.explained(exercise, code.analysis(), code.language(), limits, whole);
    }
    // A requirement that only a hidden case fulfils is fulfilled.
    Requirements required =
        whole.brokenRequirement() == null ? Requirements.NONE : exercise.requirements();
    Exercise open = new Exercise(exercise.target(), shown, required);
    // A program could open a hidden case's input by name, and print it in another case.
    Set<Path> inputs = inputsOf(exercise.checks());
    inputs.removeAll(inputsOf(shown));
    PreviewLimits apart = limits.withholding(file -> inputs.contains(file.getFileName()));
    Verdict verdict = open.grade(code.analysis(), code.language(), apart, run -> run);
    return CauseSearch.explained(open, code.analysis(), code.language(), apart, verdict);
  }

  private static Set<Path> inputsOf(List<Check> checks) {
    return checks.stream()
        .map(check -> Path.of(check.of().input().name()).getFileName())
        .collect(toSet());
  }
}
