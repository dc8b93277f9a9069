package linework.backend.runtime.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import linework.backend.runtime.Context;
import org.junit.jupiter.api.Test;

class SortedTableTest {
  private final Context context = StreamsHost.context(1 << 20);

  @Test
  void itAndItsCopiesBehaveLikeTreeMaps() {
    Random random = new Random(1);
    List<SortedTable> tables = new ArrayList<>(List.of(SortedTable.empty(), SortedTable.empty()));
    List<TreeMap<Integer, String>> models =
        new ArrayList<>(List.of(new TreeMap<>(), new TreeMap<>()));
    for (int i = 0; i < 30_000; i++) {
      int which = random.nextInt(2);
      SortedTable table = tables.get(which);
      TreeMap<Integer, String> model = models.get(which);
      int key = random.nextInt(-100, 100);
      int action = random.nextInt(100);
      if (action < 50) {
        String value = "v".repeat(random.nextInt(3));
        table.put(key, Text.of(value), context, 0);
        model.put(key, value);
      } else if (action < 96) {
        assertThat(table.has(key)).isEqualTo(model.containsKey(key));
        assertThat(table.removeText(key, context, 0))
            .hasToString(Objects.toString(model.remove(key), ""));
      } else if (action < 97) {
        tables.set(1 - which, table.copy());
        models.set(1 - which, new TreeMap<>(model));
      } else {
        SortedTable keys = table.keys(context, 0);
        SortedTable values = table.values(context, 0);
        assertThat(IntStream.range(0, keys.size()).map(keys::getNumber))
            .containsExactlyElementsOf(model.keySet());
        assertThat(IntStream.range(0, values.size()).mapToObj(at -> values.getText(at).toString()))
            .containsExactlyElementsOf(model.values());
      }
      assertThat(tables.get(0).equals(tables.get(1)))
          .isEqualTo(models.get(0).equals(models.get(1)));
    }
  }

  @Test
  void shortAndLongKeysStayApart() {
    List<Text> keys = new ArrayList<>();
    for (String piece : List.of("\0", "\1", "a", "é")) {
      IntStream.rangeClosed(1, 20).forEach(count -> keys.add(Text.of(piece.repeat(count))));
    }
    keys.add(Text.EMPTY);
    // These two have the same FNV-1a hash.
    keys.addAll(List.of(Text.of("declinate"), Text.of("macallums")));
    assertThat(keys.get(81)).hasSameHashCodeAs(keys.get(82));
    // So have these, which are too long to pack, and start alike.
    keys.addAll(List.of(Text.of("a long key bryebsy"), Text.of("a long key djwjqrp")));
    assertThat(keys.get(83)).hasSameHashCodeAs(keys.get(84));
    SortedTable table = SortedTable.empty();
    keys.forEach(key -> table.put(key, table.size(), context, 0));
    assertThat(keys.stream().map(table::getNumber))
        .containsExactlyElementsOf(IntStream.range(0, keys.size()).boxed().toList());
  }

  @Test
  void changingAListOfKeysLeavesTheNextAlone() {
    SortedTable table = SortedTable.empty();
    table.put(7, 1, context, 0);
    table.keys(context, 0).put(0, 99, context, 0);
    assertThat(table.keys(context, 0).getNumber(0)).isEqualTo(7);
  }

  @Test
  void onlyWhatItHoldsCountsAgainstTheLimit() {
    SortedTable table = SortedTable.empty();
    Text large = Text.of("x".repeat(400_000));
    for (int i = 0; i < 10; i++) {
      table.put(0, large, context, 0);
      table.put(1, large, context, 0);
      table.removeText(1, context, 0);
    }
    table.put(1, large, context, 0);
    assertThatThrownBy(() -> table.put(2, large, context, 0))
        .hasMessageContaining("this map would take more than 1 MB");
  }
}
