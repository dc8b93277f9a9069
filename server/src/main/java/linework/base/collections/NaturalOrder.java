package linework.base.collections;

import java.text.Normalizer;
import java.util.Comparator;
import java.util.Locale;
import java.util.regex.Pattern;

/** Names as people sort them: 9 before 10, in any case, and é beside e. */
public final class NaturalOrder {
  public static final Comparator<String> NAMES =
      Comparator.comparing(NaturalOrder::key).thenComparing(Comparator.naturalOrder());

  private static final Pattern NUMBER = Pattern.compile("\\d{1,18}");

  private NaturalOrder() {}

  private static String key(String name) {
    return NUMBER
        .matcher(Normalizer.normalize(name, Normalizer.Form.NFD).toLowerCase(Locale.ROOT))
        .replaceAll(number -> "0".repeat(18 - number.group().length()) + number.group());
  }
}
