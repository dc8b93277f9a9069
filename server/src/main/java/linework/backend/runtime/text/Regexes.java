package linework.backend.runtime.text;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.BooleanSupplier;
import linework.backend.runtime.Context;
import linework.backend.runtime.Failure;
import linework.backend.runtime.Limit;
import linework.base.regex.BadPatternException;
import linework.base.regex.Regex;
import linework.base.regex.Search;
import linework.base.regex.SearchStoppedException;
import linework.base.source.Code;
import linework.base.source.Utf8;
import org.jspecify.annotations.Nullable;

/** The regular-expression operators of one run, which compiles each pattern once. */
public final class Regexes {
  /** A program that keeps computing new patterns starts afresh after this many bytes of them. */
  private static final int CACHE_BYTES = 1 << 16;

  private final Context context;
  private final Search search;
  private final Map<Text, Regex> compiled = new HashMap<>();
  private Runnable observer = () -> {};
  private @Nullable Listener listener;
  private int cachedBytes;

  /** Where a replacement's result is put together. */
  private byte[] result = new byte[256];

  private int filled;

  /** Hears of each search in a replay. */
  public interface Listener {
    void searching(Text text, Text pattern, long place);

    /** The search has come to a match. Only a replacement goes on to others. */
    void matched(Search search);
  }

  public Regexes(Context context) {
    this.context = context;
    this.search = new Search(this::mustStop, context.limits().get(Limit.MEMORY) / 2);
  }

  /** The observer is called often during a long search, where a debugger may pause the program. */
  public void observe(Runnable duringSearch) {
    observer = duringSearch;
  }

  public void listen(Listener toSearches) {
    listener = toSearches;
  }

  private boolean mustStop() {
    observer.run();
    return context.isCancelled();
  }

  /** The first match, or the empty string. */
  public Text match(Text text, Text pattern, long place) {
    return first(text, pattern, place) ? text.slice(search.start(), search.end()) : Text.EMPTY;
  }

  /** The position of the first match, or −1. */
  public int position(Text text, Text pattern, long place) {
    return first(text, pattern, place) ? text.lengthBetween(text.start, search.start()) : -1;
  }

  public Text replace(Text text, Text pattern, Text replacement, long place) {
    if (!first(text, pattern, place)) {
      return text;
    }
    filled = 0;
    int copied = text.start;
    do {
      context.poll();
      append(text.bytes, copied, Math.max(copied, search.start()), place);
      appendReplacement(text, replacement, place);
      copied = search.end();
    } while (find(search::next, pattern, place));
    append(text.bytes, copied, text.end, place);
    context.reserve(filled, place);
    int length = text.isAscii() && replacement.isAscii() ? filled : Utf8.count(result, 0, filled);
    return new Text(Arrays.copyOf(result, filled), 0, filled, length);
  }

  private void appendReplacement(Text text, Text replacement, long place) {
    byte[] template = replacement.bytes;
    int plain = replacement.start;
    int at = plain;
    while (at + 1 < replacement.end) {
      byte escaped = template[at + 1];
      if (template[at] == '\\' && (escaped == '\\' || (escaped >= '0' && escaped <= '9'))) {
        append(template, plain, escaped == '\\' ? at + 1 : at, place);
        if (escaped != '\\') {
          append(text.bytes, search.start(escaped - '0'), search.end(escaped - '0'), place);
        }
        plain = ++at + 1;
      }
      at++;
    }
    append(template, plain, replacement.end, place);
  }

  private void append(byte[] bytes, int from, int to, long place) {
    long needed = (long) filled + to - from;
    context.requireFits(needed, "string", place);
    if (needed > result.length) {
      byte[] larger = Text.allocate(needed + needed / 2, context, place);
      System.arraycopy(result, 0, larger, 0, filled);
      result = larger;
    }
    System.arraycopy(bytes, from, result, filled, to - from);
    filled = (int) needed;
  }

  private boolean first(Text text, Text pattern, long place) {
    if (listener != null) {
      listener.searching(text, pattern, place);
    }
    return find(
        () -> search.first(regex(pattern), text.bytes, text.start, text.end), pattern, place);
  }

  private boolean find(BooleanSupplier step, Text pattern, long place) {
    try {
      boolean found = step.getAsBoolean();
      if (found && listener != null) {
        listener.matched(search);
      }
      return found;
    } catch (SearchStoppedException stopped) {
      throw outOfMemory(place);
    } catch (BadPatternException bad) {
      throw invalid(pattern, bad, place);
    }
  }

  private Regex regex(Text pattern) {
    Regex known = compiled.get(pattern);
    if (known != null) {
      return known;
    }
    Regex regex = Regex.compile(pattern.toString());
    cachedBytes += pattern.size() + 32;
    if (cachedBytes > CACHE_BYTES) {
      compiled.clear();
      cachedBytes = pattern.size();
    }
    compiled.put(pattern.compact(), regex);
    return regex;
  }

  private static Failure invalid(Text pattern, BadPatternException bad, long place) {
    return new Failure(
        Code.BAD_REGEX,
        pattern.quoted() + " is not a valid regular expression: " + bad.getMessage(),
        "to match a sign such as `(` or `*` itself, put a backslash before it",
        place);
  }

  private Failure outOfMemory(long place) {
    context.pollAt(place);
    return context
        .limits()
        .exceeded(
            Limit.MEMORY,
            "this regular expression needs too much memory to remember the places that it could go back to",
            "repeat a class such as `[ab]*` where you can, not a group such as `(a|b)*`",
            place);
  }
}
