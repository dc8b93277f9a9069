package linework.features.preview;

import java.util.List;
import linework.base.source.Phrases;
import linework.base.source.Span;
import linework.features.compare.Grade;
import linework.features.compare.LineDiff;
import linework.features.compare.Verdict;
import linework.features.preview.picture.InkLayer;
import linework.features.preview.picture.StrokePacker.Strokes;
import linework.features.preview.session.Comparison;
import linework.features.preview.session.OfferedFix;
import linework.features.preview.session.VersionedText;
import org.jspecify.annotations.Nullable;

/** A scene's {@code comparison}. docs/protocol.md explains each field. */
@SuppressWarnings("UnusedVariable") // Gson reads the fields.
final class ComparisonReply {
  private static final int MOST_LINES = 100;
  private static final int LONGEST_LINE = 1000;

  private final String name;
  private final int version;
  private String result = "unusable";
  private int percent;
  private String hint;
  private SpanMapper.@Nullable Range range;
  private @Nullable String input;
  private @Nullable List<ListedCase> cases;
  private @Nullable String requirement;
  private @Nullable String next;
  private List<LineDiff.Line> lines = List.of();
  private @Nullable Strokes target;
  private @Nullable List<InkLayer.TimedStrokes> targetFrames;
  private @Nullable Strokes missing;
  private @Nullable Strokes extra;
  private @Nullable List<ChangedLine> fix;

  private record ListedCase(String name, String result, String hint) {}

  private record ChangedLine(boolean added, int number, String text) {}

  ComparisonReply(Comparison comparison, VersionedText newest) {
    name = comparison.name();
    version = comparison.text().version();
    hint = comparison.problem();
    Grade grade = comparison.grade();
    Comparison.Overview overview = comparison.overview();
    if (grade == null || overview == null) {
      return;
    }
    Verdict verdict = overview.verdict();
    // Where the case that is shown matches, the hint leads on to what does not.
    Grade told = grade.result() == Grade.Result.MATCH ? verdict.grade() : grade;
    OfferedFix offered = comparison.fix();
    Span place = offered == null ? told.place() : offered.cause().place();
    result = verdict.grade().result().id();
    percent = told.percent();
    hint = offered == null ? told.hint() : offered.cause().hint();
    range = place == null ? null : new SpanMapper(comparison.text(), newest).range(place);
    input = comparison.input();
    cases =
        overview.plain() ? null : verdict.cases().stream().map(ComparisonReply::listed).toList();
    requirement = verdict.brokenRequirement();
    next = overview.next();
    lines = grade.lines().stream().limit(MOST_LINES).map(ComparisonReply::shortened).toList();
    target = strokesOf(comparison.target());
    targetFrames = framesOf(comparison.target());
    missing = strokesOf(comparison.missing());
    extra = strokesOf(comparison.extra());
    fix = offered != null && offered.text().equals(newest) ? changedLines(offered) : null;
  }

  private static List<ChangedLine> changedLines(OfferedFix fix) {
    List<String> before = fix.text().source().text().lines().toList();
    List<String> after = fix.fixed().source().text().lines().toList();
    return LineDiff.of(before, after).first().stream()
        .limit(MOST_LINES)
        .map(ComparisonReply::shortened)
        .map(line -> new ChangedLine(line.missing(), line.number(), line.text()))
        .toList();
  }

  private static ListedCase listed(Verdict.CaseGrade graded) {
    return new ListedCase(graded.of().name(), graded.grade().result().id(), graded.grade().hint());
  }

  private static LineDiff.Line shortened(LineDiff.Line line) {
    return new LineDiff.Line(
        line.missing(), line.number(), Phrases.shortened(line.text(), LONGEST_LINE));
  }

  private static @Nullable List<InkLayer.TimedStrokes> framesOf(@Nullable InkLayer layer) {
    return layer == null || layer.frames().isEmpty() ? null : layer.frames();
  }

  private static @Nullable Strokes strokesOf(@Nullable InkLayer layer) {
    return layer == null ? null : layer.strokes();
  }
}
