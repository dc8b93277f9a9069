package linework.backend.jvm;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.LongStream;
import linework.backend.jvm.assembly.Assembly;
import linework.backend.runtime.Settings;
import linework.generator.Programs;
import linework.run.Run;
import linework.run.replay.Replay;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.IntRange;

class GeneratedProgramsTest {
  @Provide
  Arbitrary<String> languages() {
    return Arbitraries.of(Programs.LANGUAGES);
  }

  /** A class that does not verify would complete the run exceptionally. */
  @Property(tries = 250, seed = "1", shrinking = ShrinkingMode.OFF)
  void runTheSameHoweverTheirMethodsAreSplit(
      @ForAll("languages") String language,
      @ForAll long seed,
      @ForAll @IntRange(min = 1, max = 600) int methodSize) {
    String text = Programs.generate(language, seed);
    assertThat(run(language, text, methodSize).everything())
        .as(text)
        .isEqualTo(run(language, text, Assembly.METHOD_SIZE).everything());
  }

  @Property(tries = 60, seed = "2", shrinking = ShrinkingMode.OFF)
  void makeTheSameStrokesWhenInspected(@ForAll("languages") String language, @ForAll long seed) {
    String text = Programs.generate(language, seed);
    long strokes = Recording.run(language, text).strokes;
    Replay replay = new Replay(Run.of(Recording.analysis(language, text), Settings.COMMAND_LINE));
    assertThat(replay.stateAt(strokes - 1).isPresent()).as(text).isEqualTo(strokes > 0);
    assertThat(replay.stateAt(strokes)).as(text).isEmpty();
  }

  @Example
  void mostlyReachTheirEnd() {
    for (String language : Programs.LANGUAGES) {
      long finished =
          LongStream.range(0, 20)
              .filter(
                  seed ->
                      Recording.run(language, Programs.generate(language, seed)).outcome.failure()
                          == null)
              .count();
      assertThat(finished).as(language).isGreaterThan(10);
    }
  }

  private static Recording run(String language, String text, int methodSize) {
    Recording recording = new Recording(language, text);
    return recording.await(recording.start(Settings.COMMAND_LINE, methodSize));
  }
}
