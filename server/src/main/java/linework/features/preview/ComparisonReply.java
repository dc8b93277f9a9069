package linework.features.preview;

import java.util.List;
import linework.base.source.Phrases;
import linework.features.compare.Grade;
import linework.features.compare.LineDiff;
import linework.features.preview.picture.InkLayer;
import linework.features.preview.picture.StrokePacker.Strokes;
import linework.features.preview.session.Comparison;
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
    List<LineDiff.Line> lines,
    @Nullable Strokes target,
    @Nullable List<InkLayer.TimedStrokes> targetFrames,
    @Nullable Strokes missing,
    @Nullable Strokes extra) {

  private static final int MOST_LINES = 100;
  private static final int LONGEST_LINE = 1000;

  static ComparisonReply of(Comparison comparison, VersionedText newest) {
    Grade grade = comparison.grade();
    int version = comparison.text().version();
    if (grade == null) {
      return new ComparisonReply(
          comparison.name(),
          version,
          "unusable",
          0,
          comparison.problem(),
          null,
          null,
          List.of(),
          null,
          null,
          null,
          null);
    }
    return new ComparisonReply(
        comparison.name(),
        version,
        grade.result().id(),
        grade.percent(),
        grade.hint(),
        grade.place() == null
            ? null
            : new SpanMapper(comparison.text(), newest).range(grade.place()),
        comparison.input(),
        grade.lines().stream().limit(MOST_LINES).map(ComparisonReply::shortened).toList(),
        strokesOf(comparison.target()),
        framesOf(comparison.target()),
        strokesOf(comparison.missing()),
        strokesOf(comparison.extra()));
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
