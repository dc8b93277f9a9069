package linework.features.preview.session;

import java.util.List;
import java.util.Objects;
import linework.base.source.Note;
import linework.compiler.ir.Program;
import linework.features.notes.Questions;
import linework.run.Run;
import linework.run.replay.coverage.Coverage;
import org.jspecify.annotations.Nullable;

/**
 * What a replay found out about a text.
 *
 * @param coverage null if the run could not be followed to its end
 */
public record Findings(VersionedText text, @Nullable Coverage coverage, List<Note> notes) {
  /** With no run to follow, there are only the notes that need none. */
  static Findings of(VersionedText text, @Nullable Run run) {
    Coverage coverage = run == null ? null : Coverage.of(run).orElse(null);
    Program program = Objects.requireNonNull(text.program());
    List<Note> notes =
        Questions.notesAbout(
            text.analysis(), coverage != null ? coverage : Coverage.ofNoRun(program));
    return new Findings(text, coverage, notes);
  }
}
