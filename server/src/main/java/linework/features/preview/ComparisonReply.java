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
record ComparisonReply(
    String name,
    int version,
    String result,
    int percent,
    String hint,
    SpanMapper.@Nullable Range range,
    @Nullable String input,
    @Nullable List<ListedCase> cases,
    @Nullable String requirement,
    @Nullable String next,
    List<LineDiff.Line> lines,
    @Nullable Strokes target,
    @Nullable List<InkLayer.TimedStrokes> targetFrames,
    @Nullable Strokes missing,
    @Nullable Strokes extra,
    @Nullable List<ChangedLine> fix) {

  private static final int MOST_LINES = 100;
  private static final int LONGEST_LINE = 1000;

  private record ListedCase(String name, String result, String hint) {}

  private record ChangedLine(boolean added, int number, String text) {}

  static ComparisonReply of(Comparison comparison, VersionedText newest) {
    Grade grade = comparison.grade();
    int version = comparison.text().version();
    Comparison.Overview overview = comparison.overview();
    if (grade == null || overview == null) {
      return new ComparisonReply(
          comparison.name(),
          version,
          "unusable",
          0,
          comparison.problem(),
          null,
          null,
          null,
          null,
          null,
          List.of(),
          null,
          null,
          null,
          null,
          null);
    }
    Verdict verdict = overview.verdict();
    // Where the case that is shown matches, the hint leads on to what does not.
    Grade told = grade.result() == Grade.Result.MATCH ? verdict.grade() : grade;
    OfferedFix fix = comparison.fix();
    Span place = fix == null ? told.place() : fix.cause().place();
    return new ComparisonReply(
        comparison.name(),
        version,
        verdict.grade().result().id(),
        told.percent(),
        fix == null ? told.hint() : fix.cause().hint(),
        place == null ? null : new SpanMapper(comparison.text(), newest).range(place),
        comparison.input(),
        overview.plain() ? null : verdict.cases().stream().map(ComparisonReply::listed).toList(),
        verdict.brokenRequirement(),
        overview.next(),
        grade.lines().stream().limit(MOST_LINES).map(ComparisonReply::shortened).toList(),
        strokesOf(comparison.target()),
        framesOf(comparison.target()),
        strokesOf(comparison.missing()),
        strokesOf(comparison.extra()),
        fix != null && fix.text().equals(newest) ? changedLines(fix) : null);
  }

  private static List<ChangedLine> changedLines(OfferedFix fix) {
    List<String> before = fix.text().source().text().lines().toList();
    List<String> after = fix.fixed().source().text().lines().toList();
    return LineDiff.between(before, after).stream()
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
