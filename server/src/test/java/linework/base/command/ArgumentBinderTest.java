package linework.base.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.gson.JsonParser;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ArgumentBinderTest {
  record Box(@Default("800") @Within(min = 0.5, max = 1000) double width, @Default("1") int depth) {
    Box {
      if (depth == 0) {
        throw Refusal.ofArgument("depth", "other than 0");
      }
    }
  }

  record Order(
      @Whole int count,
      @Default("") String name,
      @Default("true") boolean wrapped,
      @Within(min = 0) @Nullable Long time,
      @Default("{}") Box box,
      @Default("[]") List<Box> spares) {}

  record Seeded(@Whole long seed) {}

  @ParameterizedTest
  @ValueSource(longs = {0, (1L << 53) + 1, -(1L << 53) - 1, Long.MAX_VALUE - 1, Long.MIN_VALUE})
  void aWholeLongIsExactAsANumberOrAString(long seed) {
    assertThat(seedOf(Long.toString(seed))).isEqualTo(seed);
    assertThat(seedOf("'" + seed + "'")).isEqualTo(seed);
  }

  @ParameterizedTest
  @ValueSource(strings = {"9223372036854775808", "1.5", "1e999999999", "'-9223372036854775809'"})
  void aWholeLongIsNeverRounded(String seed) {
    assertThatThrownBy(() -> seedOf(seed)).hasMessageStartingWith("`seed` must be a whole number");
  }

  private static long seedOf(String json) {
    var fields = JsonParser.parseString("{seed: " + json + "}").getAsJsonObject();
    return ArgumentBinder.bind(fields, Seeded.class).seed();
  }

  @Test
  void whatIsLeftOutOrNullHasItsDefault() {
    assertThat(bind("count: 2, name: null, unknown: [1]"))
        .isEqualTo(new Order(2, "", true, null, new Box(800, 1), List.of()));
  }

  @Test
  void aFractionIsDroppedAndAHugeNumberIsTheLargest() {
    assertThat(bind("count: 1e30, name: a, wrapped: false, time: 12.7, spares: [{depth: -2.5}]"))
        .isEqualTo(
            new Order(
                Integer.MAX_VALUE, "a", false, 12L, new Box(800, 1), List.of(new Box(800, -2))));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          name: a                            | `count` must be given.
          count: '1'                         | `count` must be a number.
          count: 1e999                       | `count` must be a number.
          count: 1.5                         | `count` must be a whole number.
          count: 1, name: 1                  | `name` must be a string.
          count: 1, wrapped: 'true'          | `wrapped` must be true or false.
          count: 1, time: -1                 | `time` must be from 0 to 9007199254740992.
          count: 1, box: []                  | `box` must be an object.
          count: 1, box: {width: 0}          | `box.width` must be from 0.5 to 1000.
          count: 1, box: {depth: 0}          | `depth` must be other than 0.
          count: 1, spares: {}               | `spares` must be an array.
          count: 1, spares: [{}, {depth: x}] | `spares[1].depth` must be a number.
          count: 1, spares: [null]           | `spares[0]` must be an object.
          """)
  void aWrongFieldIsNamed(String fields, String message) {
    assertThatThrownBy(() -> bind(fields))
        .isInstanceOfSatisfying(
            Refusal.class, refusal -> assertThat(refusal.isBadArgument()).isTrue())
        .hasMessage(message);
  }

  private static Order bind(String fields) {
    return ArgumentBinder.bind(
        JsonParser.parseString("{" + fields + "}").getAsJsonObject(), Order.class);
  }
}
