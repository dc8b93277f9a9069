package linework.backend.runtime.text;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A key of a {@link SortedTable} with its value, which is either the number or the text. Entries
 * are equal, and are ordered, by their keys.
 *
 * <p>A lookup in a large map spends its time waiting for memory. So an entry packs a number or a
 * short string into two fields of its own, and finding it reads no other object.
 */
final class TableEntry implements Comparable<TableEntry> {
  private static final int PACKED_BYTES = 7;

  /** The tail of a string that is too long to pack whole. */
  private static final long TOO_LONG = -1;

  /** 2⁶⁴ divided by the golden ratio. Multiplying by it spreads all bits to the high ones. */
  private static final long MIX = 0x9E3779B97F4A7C15L;

  /** Null if the key is a number, which is then the head. */
  final @Nullable Text textKey;

  final long head;
  private final long tail;
  int number;
  Text text = Text.EMPTY;

  /** The key is an {@link Integer} or a {@link Text}. */
  TableEntry(Object key) {
    if (key instanceof Text string) {
      textKey = string;
      head = pack(string, 0);
      tail = string.size() > 2 * PACKED_BYTES ? TOO_LONG : pack(string, PACKED_BYTES);
    } else {
      textKey = null;
      head = (int) key;
      tail = 0;
    }
  }

  private static long pack(Text key, int from) {
    // The leading 1 keeps strings of different lengths apart, such as "a" and "\0a".
    long packed = 1;
    for (int at = from; at < Math.min(key.size(), from + PACKED_BYTES); at++) {
      packed = packed << Byte.SIZE | (key.bytes[key.start + at] & 0xFF);
    }
    return packed;
  }

  TableEntry copy() {
    TableEntry copy = new TableEntry(textKey != null ? textKey : (Object) (int) head);
    copy.number = number;
    copy.text = text;
    return copy;
  }

  boolean hasValueOf(@Nullable TableEntry other) {
    return other != null && number == other.number && text.equals(other.text);
  }

  @Override
  public int compareTo(TableEntry other) {
    return textKey != null && other.textKey != null
        ? textKey.compareTo(other.textKey)
        : Long.compare(head, other.head);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof TableEntry entry
        && head == entry.head
        && tail == entry.tail
        && (tail != TOO_LONG || Objects.equals(textKey, entry.textKey));
  }

  @Override
  public int hashCode() {
    if (textKey == null) {
      return (int) head;
    }
    return tail == TOO_LONG ? textKey.hashCode() : (int) (((head * MIX + tail) * MIX) >>> 32);
  }
}
