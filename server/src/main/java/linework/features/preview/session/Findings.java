package linework.features.preview.session;

import java.util.List;
import linework.base.source.Note;
import linework.features.notes.Questions;
import linework.run.Run;
import linework.run.replay.coverage.Coverage;
import linework.run.replay.values.RunRecord;
import org.jspecify.annotations.Nullable;

/**
 * What replays found out about a text.
 *
 * @param record null if the run could not be followed
 * @param coverage null if it could not be followed to its end
 */
public record Findings(
    VersionedText text, @Nullable RunRecord record, @Nullable Coverage coverage, List<Note> notes) {
  /**
   * Replays a run for its values, its coverage and its notes.
   *
   * @param reachedLimit whether the live run was stopped by a limit. Such a run gets no coverage: a
   *     replay would take as long again, and would run out of time at another statement.
   */
  static Findings of(VersionedText text, Run run, boolean reachedLimit) {
    RunRecord record = RunRecord.of(run).orElse(null);
    if (record == null) {
      List<Note> notes = Questions.notesAbout(text.analysis(), RunRecord.ofNoRun(run.program()));
      return new Findings(text, null, null, notes);
    }
    Coverage coverage = null;
    if (!reachedLimit) {
      coverage = record.isPartial() ? Coverage.of(run).orElse(null) : record.coverage();
    }
    return new Findings(text, record, coverage, Questions.notesAbout(text.analysis(), record));
  }

  /** Only the values: code that a case leaves out is not faded, and a case gets no notes. */
  static Findings ofCase(VersionedText text, Run run) {
    return new Findings(text, RunRecord.of(run).orElse(null), null, List.of());
  }
}
