package linework.features.preview.session;

import java.util.Optional;
import linework.base.source.Edit;
import linework.features.cause.Cause;
import linework.features.cause.CauseSearch;
import linework.features.compare.Exercise;
import linework.features.compare.Verdict;
import linework.run.PreviewLimits;

/**
 * The small change that makes one version of a document match its exercise.
 *
 * @param fixed the text with that change. It keeps the version, since it is only tried.
 */
public record OfferedFix(VersionedText text, Cause cause, VersionedText fixed) {
  static Optional<OfferedFix> find(
      VersionedText text, Exercise exercise, PreviewLimits limits, Verdict verdict) {
    return CauseSearch.find(exercise, text.analysis(), text.language(), limits, verdict)
        .map(cause -> new OfferedFix(text, cause, edited(text, cause)));
  }

  private static VersionedText edited(VersionedText text, Cause cause) {
    return VersionedText.of(
        text.version(), text.language(), Edit.apply(text.source().text(), cause.edits()));
  }
}
