package linework.features.notes;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import linework.backend.runtime.Settings;
import linework.base.source.Source;
import linework.compiler.Analysis;
import linework.compiler.languages.Languages;
import linework.run.Run;
import linework.run.replay.values.RunRecord;

/** Runs a program, and gives the notes about it as "LINE `CODE`: MESSAGE". */
final class Noted {
  private Noted() {}

  static List<String> about(String languageId, String code) {
    return about(languageId, code, "");
  }

  static List<String> about(String languageId, String code, String input) {
    Source source = new Source(code);
    Analysis analysis = Languages.withId(languageId).orElseThrow().analyze(source);
    assertThat(analysis.errors()).isEmpty();
    return about(analysis, input);
  }

  static List<String> about(Analysis analysis, String input) {
    Source source = analysis.model().source();
    Run run =
        Run.of(analysis, Settings.PREVIEW.keepingFractals()).withInput(input).withDuration(2000);
    return Questions.notesAbout(analysis, RunRecord.of(run).orElseThrow()).stream()
        .map(
            note ->
                "%d `%s`: %s"
                    .formatted(
                        source.lineNumber(note.span().start()),
                        source.text(note.span()),
                        note.message()))
        .toList();
  }
}
