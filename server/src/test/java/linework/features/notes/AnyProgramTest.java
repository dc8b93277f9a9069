package linework.features.notes;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import linework.backend.runtime.Settings;
import linework.base.source.Source;
import linework.compiler.Analysis;
import linework.compiler.languages.Languages;
import linework.generator.Programs;
import linework.run.Run;
import linework.run.replay.coverage.Coverage;
import linework.run.replay.values.RunRecord;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.ShrinkingMode;

class AnyProgramTest {
  @Provide
  Arbitrary<String> languages() {
    return Arbitraries.of(Programs.LANGUAGES);
  }

  @Property(tries = 60, seed = "7", shrinking = ShrinkingMode.OFF)
  void recordingChangesNothingAndEveryNoteLiesInTheText(
      @ForAll("languages") String language, @ForAll long seed) {
    Source source = new Source(Programs.generate(language, seed));
    Analysis analysis = Languages.withId(language).orElseThrow().analyze(source);
    Run run = Run.of(analysis, Settings.PREVIEW).withInput("12 ab\ncd\n").withDuration(2000);
    RunRecord record = RunRecord.of(run).orElseThrow();

    assertThat(counts(record.coverage()))
        .as(source.text())
        .isEqualTo(counts(Coverage.of(run).orElseThrow()));
    assertThat(Questions.notesAbout(analysis, record))
        .allMatch(note -> source.whole().contains(note.span()));
  }

  private static List<Long> counts(Coverage coverage) {
    return coverage.entries().stream().map(Coverage.Entry::count).toList();
  }
}
