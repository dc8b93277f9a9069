package linework.base.regex;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.atomic.AtomicInteger;

/** Any pattern is refused with a reason, or finds only whole characters of a text. */
public final class PatternFuzzing {
  private static final byte[] SUBJECT = "aab Ab_1\r\n(é😀)\n".getBytes(UTF_8);
  private static final int MOST_POLLS = 50;

  private PatternFuzzing() {}

  public static void fuzzerTestOneInput(byte[] bytes) {
    String pattern = new String(bytes, UTF_8);
    try {
      search(Regex.compile(pattern));
      Regex.unclearCounts(pattern);
    } catch (BadPatternException refused) {
      assertThat(refused.getMessage()).isNotBlank();
    } catch (SearchStoppedException slow) {
      // A pattern may rightly take for ever, so long as its search can be stopped.
    }
  }

  private static void search(Regex regex) {
    AtomicInteger polls = new AtomicInteger();
    Search search = new Search(() -> polls.incrementAndGet() > MOST_POLLS, 1 << 20);
    int matches = 0;
    for (boolean found = search.first(regex, SUBJECT, 0, SUBJECT.length);
        found;
        found = search.next()) {
      if (++matches > 2 * SUBJECT.length + 1) {
        throw new AssertionError("the search does not advance");
      }
      for (int group = 0; group <= 9; group++) {
        int start = search.start(group);
        int end = search.end(group);
        if (start > end || !isBetweenCharacters(start) || !isBetweenCharacters(end)) {
          throw new AssertionError("group " + group + " is from " + start + " to " + end);
        }
      }
    }
  }

  private static boolean isBetweenCharacters(int offset) {
    return offset == SUBJECT.length || (SUBJECT[offset] & 0xC0) != 0x80;
  }
}
