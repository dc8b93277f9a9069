package linework.backend.jvm;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.LongStream;
import linework.backend.jvm.assembly.Assembly;
import linework.backend.runtime.Settings;
import linework.drawing.scene.Stage;
import linework.generator.Programs;
import linework.run.Run;
import linework.run.Running;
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
    Run run = Run.of(Recording.analysis(language, text), Settings.COMMAND_LINE);
    long strokes =
        run.program().stage().medium() == Stage.Medium.TEXT
            ? writesOf(run)
            : Recording.run(language, text).strokes;
    Replay replay = new Replay(run);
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

  /** In a text program, writes take the place of strokes. */
  private static long writesOf(Run run) {
    Running running = run.start(new SilentCanvas());
    running.await();
    return running.writes();
  }

  private static Recording run(String language, String text, int methodSize) {
    Recording recording = new Recording(language, text);
    return recording.await(recording.start(Settings.COMMAND_LINE, methodSize));
  }
}
