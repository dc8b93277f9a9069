package linework.features.cause;

import java.util.List;
import linework.base.source.Edit;
import linework.base.source.Span;
import linework.features.compare.Grade;
import linework.features.compare.Verdict;

/**
 * The mistake in a program, and the small change that makes the program match.
 *
 * @param place the code that is wrong
 * @param hint says what is wrong there, and keeps the answer back
 * @param edits the answer, in the order of the text
 */
public record Cause(Span place, String hint, List<Edit> edits) {
  /** The verdict with this hint and place. The grades of its cases stay as they are. */
  public Verdict explain(Verdict verdict) {
    Grade old = verdict.grade();
    return new Verdict(
        new Grade(old.result(), old.missing(), old.extra(), hint, place, old.ink(), old.lines()),
        verdict.cases(),
        verdict.brokenRequirement(),
        verdict.points(),
        verdict.maxPoints());
  }
}
