package linework.base.collections;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class NaturalOrderTest {
  @Test
  void numbersCountByTheirValueAndLettersWithoutCaseOrAccent() {
    assertThat(Stream.of("Pupil 10", "Zoe", "pupil 2", "Émile", "Fay").sorted(NaturalOrder.NAMES))
        .containsExactly("Émile", "Fay", "pupil 2", "Pupil 10", "Zoe");
  }
}
