package linework.backend.runtime.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import linework.backend.runtime.Context;
import org.junit.jupiter.api.Test;

class TextTest {
  private final Context context = StreamsHost.context(1 << 26);
  private final Substrings substrings = new Substrings();

  @Test
  void noJoinOrCutChangesAnEarlierString() {
    Random random = new Random(1);
    List<String> strings = new ArrayList<>(List.of("", "a", "é😀", "x".repeat(70), "漢".repeat(30)));
    List<Text> texts = new ArrayList<>(strings.stream().map(Text::of).toList());
    for (int i = 0; i < 20_000; i++) {
      int recent = texts.size() - 1 - random.nextInt(4);
      int other = random.nextInt(random.nextBoolean() ? 5 : texts.size());
      String string = strings.get(recent);
      int length = texts.get(recent).length();
      if (length < 300 && random.nextInt(4) > 0) {
        boolean after = random.nextBoolean();
        strings.add(after ? string + strings.get(other) : strings.get(other) + string);
        texts.add(
            texts.get(after ? recent : other).join(texts.get(after ? other : recent), context, 0));
      } else {
        int n = random.nextInt(-length, length + 1);
        int offset = string.offsetByCodePoints(0, Math.abs(n));
        strings.add(n >= 0 ? string.substring(offset) : string.substring(0, offset));
        texts.add(substrings.cut(texts.get(recent), n, 0));
      }
    }
    assertThat(texts.stream().map(Text::toString).toList()).isEqualTo(strings);
    assertThat(texts).allMatch(text -> text.length() == text.toString().codePoints().count());
  }

  @Test
  void growingAtEitherEndSeldomCopies() {
    Text piece = Text.of("é");
    Text text = Text.EMPTY;
    long copied = 0;
    for (int i = 0; i < 200_000; i++) {
      Text longer = i % 3 == 0 ? piece.join(text, context, 0) : text.join(piece, context, 0);
      copied += longer.bytes == text.bytes ? 0 : longer.size();
      text = longer;
    }
    assertThat(copied).isLessThan(10L * text.size());
  }

  @Test
  void aCutSharesItsTextUntilItIsKept() {
    Text whole = Text.of("x".repeat(1000));
    Text end = substrings.cut(whole, 990, 0);
    assertThat(end.bytes).isSameAs(whole.bytes);
    SortedTable table = SortedTable.empty();
    table.put(end, end, context, 0);
    assertThat(table.getText(end).bytes).hasSize(10);
    assertThat(table.keys(context, 0).getText(0).bytes).hasSize(10);
  }

  @Test
  void orderIsByCodePoint() {
    assertThat(Text.of("\uFF21")).isLessThan(Text.of("😀")).isGreaterThan(Text.of("z"));
  }

  @Test
  void growthStopsAtTheLimit() {
    Context small = StreamsHost.context(1000);
    Text text = Text.of("x".repeat(600));
    assertThatThrownBy(() -> text.join(text, small, 0))
        .hasMessageContaining("more than 1,000 bytes");
    Regexes regexes = new Regexes(small);
    assertThatThrownBy(() -> regexes.replace(text, Text.of("x"), text, 0))
        .hasMessageContaining("more than 1,000 bytes");
  }

  @Test
  void floatsAreRoundedAsCDoes() {
    assertThat(Numerals.showTwoDecimals(2.675)).hasToString("2.67");
    assertThat(Numerals.showTwoDecimals(-0.001)).hasToString("-0.00");
    assertThat(Numerals.show(-1e-9)).hasToString("0.0");
    assertThat(Numerals.show(1e20)).hasToString("100000000000000000000.0");
  }
}
