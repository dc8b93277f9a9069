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
 * side changes them. Each key is an {@link Integer} or a {@link Text}.
 */
@SuppressWarnings("ReferenceEquality") // For the last key, and for `ABSENT`.
public final class SortedTable {
  // What an entry, and a string besides its bytes, count toward the limit on memory.
  private static final int ENTRY_BYTES = 40;
  private static final int TEXT_BYTES = 48;

  /** The keys and the values in order, each indexed from 0. */
  private record Listing(SortedTable keys, SortedTable values) {}

  private static final TableEntry ABSENT = new TableEntry(0);

  /** What copies share. The map takes each entry to itself. */
  private static final class Entries {
    final Map<TableEntry, TableEntry> map = new HashMap<>();
    long bytes;
    int holders = 1;
    @Nullable Listing listing;
  }

  private Entries entries;
  private long edits;

  // The key that was last looked up, and its entry, so that `m[k] <- m[k] + 1` finds `k` once.
  private @Nullable Object lastKey;
  private TableEntry lastEntry = ABSENT;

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

  public boolean has(Object key) {
    return find(key) != ABSENT;
  }

  public int getNumber(Object key) {
    return find(key).number;
  }

  public Text getText(Object key) {
    return find(key).text;
  }

  public int put(Object key, int value, Context context, long place) {
    claim(key, context, place).number = value;
    return value;
  }

  public Text put(Object key, Text value, Context context, long place) {
    TableEntry entry = claim(key, context, place);
    grow(weight(value) - weight(entry.text), context, place);
    entry.text = value.compact();
    return value;
  }

  public int removeNumber(Object key, Context context, long place) {
    return remove(key, context, place).number;
  }

  public Text removeText(Object key, Context context, long place) {
    return remove(key, context, place).text;
  }

  /** The keys in order, indexed from 0. */
  public SortedTable keys(Context context, long place) {
    return listing(context, place).keys.copy();
  }

  /** The values in the order of their keys, indexed from 0. */
  public SortedTable values(Context context, long place) {
    return listing(context, place).values.copy();
  }

  private TableEntry find(Object key) {
    if (key != lastKey) {
      lastEntry = entries.map.getOrDefault(new TableEntry(key), ABSENT);
      lastKey = key;
    }
    return lastEntry;
  }

  /** The entry of a key whose value is about to change. */
  private TableEntry claim(Object key, Context context, long place) {
    edit(context, place);
    if (find(key) == ABSENT) {
      grow(ENTRY_BYTES + weight(key), context, place);
      lastEntry = new TableEntry(key instanceof Text text ? text.compact() : key);
      entries.map.put(lastEntry, lastEntry);
    }
    return lastEntry;
  }

  private void grow(long bytes, Context context, long place) {
    entries.bytes += bytes;
    context.requireFits(entries.bytes, "map", place);
    context.reserve(Math.max(bytes, 0), place);
  }

  private TableEntry remove(Object key, Context context, long place) {
    edit(context, place);
    lastKey = null;
    TableEntry old = entries.map.remove(new TableEntry(key));
    if (old == null) {
      return ABSENT;
    }
    entries.bytes -= ENTRY_BYTES + weight(key) + weight(old.text);
    return old;
  }

  /** Readies the entries to be changed: they are copied first if another table shares them. */
  private void edit(Context context, long place) {
    edits++;
    if (entries.holders > 1) {
      context.reserve((long) ENTRY_BYTES * size(), place);
      Entries shared = entries;
      shared.holders--;
      entries = new Entries();
      shared.map.values().stream()
          .map(TableEntry::copy)
          .forEach(copy -> entries.map.put(copy, copy));
      entries.bytes = shared.bytes;
      lastKey = null;
    }
    entries.listing = null;
  }

  private Listing listing(Context context, long place) {
    if (entries.listing != null) {
      return entries.listing;
    }
    List<TableEntry> sorted = new ArrayList<>(entries.map.values());
    sorted.sort(
        (a, b) -> {
          context.poll();
          return a.compareTo(b);
        });
    Listing listing = new Listing(empty(), empty());
    for (int i = 0; i < sorted.size(); i++) {
      TableEntry entry = sorted.get(i);
      if (entry.textKey != null) {
        listing.keys.put(i, entry.textKey, context, place);
      } else {
        listing.keys.put(i, (int) entry.head, context, place);
      }
      listing.values.put(i, entry.number, context, place);
      listing.values.put(i, entry.text, context, place);
    }
    entries.listing = listing;
    return listing;
  }

  private static long weight(Object stored) {
    return stored instanceof Text text && text.length() > 0 ? (long) TEXT_BYTES + text.size() : 0;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof SortedTable table
        && size() == table.size()
        && entries.map.values().stream()
            .allMatch(entry -> entry.hasValueOf(table.entries.map.get(entry)));
  }

  @Override
  public int hashCode() {
    return size();
  }
}
