package linework.features.preview.session;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import linework.base.source.Diagnostic;
import linework.base.source.Edit;
import linework.base.source.Span;
import linework.run.PreviewLimits;
import linework.run.replay.coverage.CoverageReport;
import linework.run.replay.values.RunRecord;

/**
 * Where a previewed document lives. It ignores what concerns a text that has since changed. The
 * {@link EventLoop} calls {@code text}, {@code limits}, {@code file} and {@code report}, so those
 * must not wait.
 */
public interface Editor {
  /** The newest version. */
  VersionedText text();

  PreviewLimits limits();

  /** Where it is saved, if it is a file on this computer. */
  Optional<Path> file();

  /** Shows what went wrong in a run. An empty list takes that away. */
  void report(VersionedText text, List<Diagnostic> failures);

  /** Shows which code ran, if it can. Like {@code report}, it must not wait. */
  default void showCoverage(VersionedText text, CoverageReport coverage) {}

  /** Shows the values that the code took, from one record for each viewer. It must not wait. */
  default void showValues(VersionedText text, List<RunRecord> records) {}

  /** Selects some code, and tells whether that worked. */
  boolean select(VersionedText text, Span span, boolean takeFocus);

  /** Makes some edits as one undo step, and tells whether that worked. */
  boolean apply(VersionedText text, String label, List<Edit> edits);
}
