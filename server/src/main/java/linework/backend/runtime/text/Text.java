package linework.backend.runtime.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import linework.backend.runtime.Context;
import linework.base.source.Phrases;
import linework.base.source.Utf8;
import org.jspecify.annotations.Nullable;

/**
 * A string: an immutable slice of an array of UTF-8. Cutting shares the array, and joining writes
 * into the unused room beside a slice where it can, so building or consuming a long string piece by
 * piece takes linear time.
 */
public final class Text implements Comparable<Text> {
  public static final Text EMPTY = of("");

  /** Never part of UTF-8. One on each side of an array's used part says that the rest is free. */
  private static final byte FREE = (byte) 0xFF;

  /** Copying a string shorter than this is cheaper than keeping room for it to grow. */
  private static final int SHORT = 64;

  final byte[] bytes;
  final int start;
  final int end;
  private final int length;
  private int hash;

  Text(byte[] bytes, int start, int end, int length) {
    this.bytes = bytes;
    this.start = start;
    this.end = end;
    this.length = length;
  }

  public static Text of(String string) {
    byte[] bytes = string.getBytes(UTF_8);
    return new Text(bytes, 0, bytes.length, string.codePointCount(0, string.length()));
  }

  /** In code points. */
  public int length() {
    return length;
  }

  public Text join(Text right, Context context, long place) {
    if (length == 0 || right.length == 0) {
      return length == 0 ? right : this;
    }
    long size = (long) size() + right.size();
    context.requireFits(size, "string", place);
    int joined = length + right.length;
    if (right.size() < bytes.length - end && bytes[end] == FREE) {
      bytes[right.copyTo(bytes, end)] = FREE;
      return new Text(bytes, start, end + right.size(), joined);
    }
    if (size() < right.start && right.bytes[right.start - 1] == FREE) {
      int first = right.start - size();
      copyTo(right.bytes, first);
      right.bytes[first - 1] = FREE;
      return new Text(right.bytes, first, right.end, joined);
    }
    return joinInNewArray(right, size, context, place);
  }

  private Text joinInNewArray(Text right, long size, Context context, long place) {
    int room = size < SHORT ? 0 : (int) (size / 4);
    byte[] array = allocate(size + 2L * room, context, place);
    int after = right.copyTo(array, copyTo(array, room));
    if (room > 0) {
      array[room - 1] = FREE;
      array[after] = FREE;
    }
    return new Text(array, room, after, length + right.length);
  }

  static byte[] allocate(long size, Context context, long place) {
    context.reserve(size, place);
    if (size > Integer.MAX_VALUE - 8) {
      throw context.outOfMemory();
    }
    return new byte[(int) size];
  }

  /** The part between two offsets in the array. */
  Text slice(int from, int to) {
    return new Text(bytes, from, to, lengthBetween(from, to));
  }

  int lengthBetween(int from, int to) {
    return isAscii() ? to - from : Utf8.count(bytes, from, to);
  }

  /** The same string, fit to be kept for long: it holds on to no array much larger than itself. */
  Text compact() {
    return bytes.length <= 2L * size() + 16 ? this : new Text(toUtf8(), 0, size(), length);
  }

  /** A copy of its bytes. */
  public byte[] toUtf8() {
    return Arrays.copyOfRange(bytes, start, end);
  }

  /** At most its first {@code count} code points, fit to be kept for long. */
  public Text prefix(int count) {
    return (length <= count ? this : slice(start, Utf8.skip(bytes, start, count))).compact();
  }

  /** In bytes. */
  int size() {
    return end - start;
  }

  boolean isAscii() {
    return length == end - start;
  }

  /** Gives the offset after the copy. */
  private int copyTo(byte[] array, int offset) {
    System.arraycopy(bytes, start, array, offset, size());
    return offset + size();
  }

  /** Its start between backticks, for a message of one line. */
  String quoted() {
    return "`" + Phrases.shortened(prefix(41).toString(), 40).replaceAll("\\p{Cc}", " ") + "`";
  }

  /** The order of UTF-8's bytes is that of the code points. */
  @Override
  public int compareTo(Text other) {
    return Arrays.compareUnsigned(bytes, start, end, other.bytes, other.start, other.end);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Text text
        && length == text.length
        && Arrays.equals(bytes, start, end, text.bytes, text.start, text.end);
  }

  /** FNV-1a. */
  @Override
  public int hashCode() {
    int known = hash;
    if (known == 0) {
      known = 0x811C9DC5;
      for (int i = start; i < end; i++) {
        known = (known ^ bytes[i]) * 0x01000193;
      }
      hash = known;
    }
    return known;
  }

  @Override
  public String toString() {
    return new String(bytes, start, size(), UTF_8);
  }
}
