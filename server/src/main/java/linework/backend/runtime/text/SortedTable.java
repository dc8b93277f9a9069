package linework.backend.runtime.text;

import static linework.backend.runtime.text.HashEntries.code;

import linework.backend.runtime.Context;
import org.jspecify.annotations.Nullable;

/**
 * A map from numbers or strings to numbers or strings, ordered by key. A copy shares the entries
 * until either side changes them.
 */
public final class SortedTable {
  /** Null until something is stored, so that an empty map costs next to nothing. */
  private @Nullable HashEntries entries;

  private long edits;

  public static SortedTable empty() {
    return new SortedTable();
  }

  public SortedTable copy() {
    SortedTable copy = new SortedTable();
    if (entries != null) {
      entries.holders++;
      copy.entries = entries;
    }
    return copy;
  }

  /** Grows whenever a key is stored or removed, so that a change can be seen without a copy. */
  public long edits() {
    return edits;
  }

  public int size() {
    return entries == null ? 0 : entries.size();
  }

  public boolean has(int key) {
    return find(code(key), null) >= 0;
  }

  public boolean has(Text key) {
    return find(code(key), key) >= 0;
  }

  public int getNumber(int key) {
    return numberAt(find(code(key), null));
  }

  public int getNumber(Text key) {
    return numberAt(find(code(key), key));
  }

  public Text getText(int key) {
    return textAt(find(code(key), null));
  }

  public Text getText(Text key) {
    return textAt(find(code(key), key));
  }

  public int put(int key, int value, Context context, long place) {
    own(context, place).put(code(key), null, value, context, place);
    return value;
  }

  public int put(Text key, int value, Context context, long place) {
    own(context, place).put(code(key), key, value, context, place);
    return value;
  }

  public Text put(int key, Text value, Context context, long place) {
    own(context, place).put(code(key), null, value, context, place);
    return value;
  }

  public Text put(Text key, Text value, Context context, long place) {
    own(context, place).put(code(key), key, value, context, place);
    return value;
  }

  public int removeNumber(int key, Context context, long place) {
    int value = getNumber(key);
    own(context, place).remove(code(key), null);
    return value;
  }

  public int removeNumber(Text key, Context context, long place) {
    int value = getNumber(key);
    own(context, place).remove(code(key), key);
    return value;
  }

  public Text removeText(int key, Context context, long place) {
    Text value = getText(key);
    own(context, place).remove(code(key), null);
    return value;
  }

  public Text removeText(Text key, Context context, long place) {
    Text value = getText(key);
    own(context, place).remove(code(key), key);
    return value;
  }

  /** The keys in order, indexed from 0. */
  public SortedTable keys(Context context, long place) {
    return entries == null ? empty() : entries.listing(context, place).keys().copy();
  }

  /** The values in the order of their keys, indexed from 0. */
  public SortedTable values(Context context, long place) {
    return entries == null ? empty() : entries.listing(context, place).values().copy();
  }

  HashEntries own(Context context, long place) {
    edits++;
    if (entries == null) {
      entries = new HashEntries();
    } else if (entries.holders > 1) {
      entries.holders--;
      entries = entries.duplicate(context, place);
    }
    return entries;
  }

  private int find(long code, @Nullable Text key) {
    return entries == null ? -1 : entries.find(code, key);
  }

  private int numberAt(int slot) {
    return entries == null || slot < 0 ? 0 : entries.numberAt(slot);
  }

  private Text textAt(int slot) {
    return entries == null || slot < 0 ? Text.EMPTY : entries.textAt(slot);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof SortedTable table
        && size() == table.size()
        && (entries == null || table.entries == null || entries.isWithin(table.entries));
  }

  @Override
  public int hashCode() {
    return size();
  }
}
