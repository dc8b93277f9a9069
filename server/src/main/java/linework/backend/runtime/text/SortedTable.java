package linework.backend.runtime.text;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import linework.backend.runtime.Context;
import org.jspecify.annotations.Nullable;

/**
 * A map from numbers or strings to numbers or strings, ordered by key. Order is needed seldom, so
 * the entries are hashed, and sorted when it is asked for. A copy shares the entries until either
 * side changes them.
 */
public final class SortedTable {
  // What an entry, and a string besides its bytes, count toward the limit on memory.
  private static final int ENTRY_BYTES = 40;
  private static final int TEXT_BYTES = 48;

  /** The keys and the values in order, each indexed from 0. */
  private record Listing(SortedTable keys, SortedTable values) {}

  /** What copies share. Each key and value is an {@link Integer} or a {@link Text}. */
  private static final class Entries {
    final Map<Object, Object> map = new HashMap<>();
    long bytes;
    int holders = 1;
    @Nullable Listing listing;
  }

  private Entries entries;
  private long edits;

  private SortedTable(Entries entries) {
    this.entries = entries;
  }

  public static SortedTable empty() {
    return new SortedTable(new Entries());
  }

  public SortedTable copy() {
    entries.holders++;
    return new SortedTable(entries);
  }

  /** Grows whenever a key is stored or removed, so that a change can be seen without a copy. */
  public long edits() {
    return edits;
  }

  public int size() {
    return entries.map.size();
  }

  public boolean has(int key) {
    return entries.map.containsKey(key);
  }

  public boolean has(Text key) {
    return entries.map.containsKey(key);
  }

  public int getNumber(int key) {
    return number(entries.map.get(key));
  }

  public int getNumber(Text key) {
    return number(entries.map.get(key));
  }

  public Text getText(int key) {
    return text(entries.map.get(key));
  }

  public Text getText(Text key) {
    return text(entries.map.get(key));
  }

  public int put(int key, int value, Context context, long place) {
    store(key, value, context, place);
    return value;
  }

  public int put(Text key, int value, Context context, long place) {
    store(key.compact(), value, context, place);
    return value;
  }

  public Text put(int key, Text value, Context context, long place) {
    store(key, value.compact(), context, place);
    return value;
  }

  public Text put(Text key, Text value, Context context, long place) {
    store(key.compact(), value.compact(), context, place);
    return value;
  }

  public int removeNumber(int key, Context context, long place) {
    return number(remove(key, context, place));
  }

  public int removeNumber(Text key, Context context, long place) {
    return number(remove(key, context, place));
  }

  public Text removeText(int key, Context context, long place) {
    return text(remove(key, context, place));
  }

  public Text removeText(Text key, Context context, long place) {
    return text(remove(key, context, place));
  }

  /** The keys in order, indexed from 0. */
  public SortedTable keys(Context context, long place) {
    return listing(context, place).keys.copy();
  }

  /** The values in the order of their keys, indexed from 0. */
  public SortedTable values(Context context, long place) {
    return listing(context, place).values.copy();
  }

  private void store(Object key, Object value, Context context, long place) {
    Object old = edit(context, place).put(key, value);
    long growth = weight(value) + (old == null ? ENTRY_BYTES + weight(key) : -weight(old));
    entries.bytes += growth;
    context.requireFits(entries.bytes, "map", place);
    context.reserve(Math.max(growth, 0), place);
  }

  private @Nullable Object remove(Object key, Context context, long place) {
    Object old = edit(context, place).remove(key);
    entries.bytes -= old == null ? 0 : ENTRY_BYTES + weight(key) + weight(old);
    return old;
  }

  /** The entries, ready to be changed: they are copied first if another table shares them. */
  private Map<Object, Object> edit(Context context, long place) {
    edits++;
    if (entries.holders > 1) {
      context.reserve((long) ENTRY_BYTES * size(), place);
      Entries shared = entries;
      shared.holders--;
      entries = new Entries();
      entries.map.putAll(shared.map);
      entries.bytes = shared.bytes;
    }
    entries.listing = null;
    return entries.map;
  }

  private Listing listing(Context context, long place) {
    if (entries.listing != null) {
      return entries.listing;
    }
    List<Map.Entry<Object, Object>> sorted = new ArrayList<>(entries.map.entrySet());
    sorted.sort(
        (a, b) -> {
          context.poll();
          return a.getKey() instanceof Text text
              ? text.compareTo(text(b.getKey()))
              : Integer.compare(number(a.getKey()), number(b.getKey()));
        });
    Listing listing = new Listing(empty(), empty());
    for (int i = 0; i < sorted.size(); i++) {
      listing.keys.store(i, sorted.get(i).getKey(), context, place);
      listing.values.store(i, sorted.get(i).getValue(), context, place);
    }
    entries.listing = listing;
    return listing;
  }

  private static int number(@Nullable Object stored) {
    return stored == null ? 0 : (Integer) stored;
  }

  private static Text text(@Nullable Object stored) {
    return stored == null ? Text.EMPTY : (Text) stored;
  }

  private static long weight(Object stored) {
    return stored instanceof Text text && text.length() > 0 ? (long) TEXT_BYTES + text.size() : 0;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof SortedTable table && entries.map.equals(table.entries.map);
  }

  @Override
  public int hashCode() {
    return size();
  }
}
