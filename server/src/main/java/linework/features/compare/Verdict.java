package linework.features.compare;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How one program did in an exercise.
 *
 * @param grade that of the first case or requirement that fails, with a hint that names it; if none
 *     fails, that of the first case
 * @param cases in the order of {@link Exercise#checks}
 * @param brokenRequirement the hint for the first requirement that is not met
 */
public record Verdict(
    Grade grade,
    List<CaseGrade> cases,
    @Nullable String brokenRequirement,
    double points,
    double maxPoints) {
  /** How it did in one case. The hint does not repeat the case's name. */
  public record CaseGrade(Case of, Grade grade) {}

  /** A copy that is small enough to keep, since the ink can be large. */
  public Verdict withoutInk() {
    return new Verdict(
        grade.withoutInk(),
        cases.stream().map(each -> new CaseGrade(each.of, each.grade.withoutInk())).toList(),
        brokenRequirement,
        points,
        maxPoints);
  }
}
