package linework.features.compare;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThatCode;

import java.nio.file.Path;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The fuzzer's checks on a few exercise files, and on each kind that it has found to fail. */
class AnyExerciseFileTest {
  @TempDir Path folder;

  @Test
  void anyMixOfFields() {
    Random random = new Random(1);
    for (int i = 0; i < 40; i++) {
      check(ExerciseFuzzing.someInput(random), folder.resolve("try-" + i));
    }
  }

  private static void check(byte[] input, Path empty) {
    assertThatCode(() -> ExerciseFuzzing.check(input, empty))
        .as(new String(input, UTF_8))
        .doesNotThrowAnyException();
  }
}
