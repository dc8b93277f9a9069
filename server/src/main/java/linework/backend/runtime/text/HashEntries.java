package linework.backend.runtime.text;

import java.util.Arrays;
import java.util.Objects;
import java.util.stream.IntStream;
import linework.backend.runtime.Context;
import org.jspecify.annotations.Nullable;

/**
 * The hash table inside a {@link SortedTable}, with linear probing. Order is needed seldom, so it
 * is found by sorting when it is asked for.
 *
 * <p>A key is a code and a string. A number or a short string fits whole in its code, so finding it
 * reads no other memory; a longer string's code holds its hash. A value is a number and a string,
 * of which a map uses only one.
 */
final class HashEntries {
  private static final int SLOT_BYTES = 20;
  private static final int TEXT_BYTES = 48;

  private static final long FREE = 0;
  private static final long NUMBER = 1L << 32;
  private static final long HASHED = Long.MIN_VALUE;

  /** The keys and the values in order, each indexed from 0. */
  record Listing(SortedTable keys, SortedTable values) {}

  /** How many tables may share this. */
  int holders = 1;

  private long[] codes = new long[8];
  private @Nullable Text[] keys = new Text[8];
  private int[] numbers = new int[8];

  private @Nullable Text[] texts = new Text[8];

  private int size;
  private long textBytes;
  private @Nullable Listing listing;

  static long code(int key) {
    return NUMBER | Integer.toUnsignedLong(key);
  }

  static long code(Text key) {
    if (key.size() >= Long.BYTES) {
      return HASHED | Integer.toUnsignedLong(key.hashCode());
    }
    // The leading 1 keeps strings of different lengths apart, such as "a" and "\0a".
    long code = 1;
    for (int at = key.start; at < key.end; at++) {
      code = code << Byte.SIZE | (key.bytes[at] & 0xFF);
    }
    return code;
  }

  int size() {
    return size;
  }

  /** The key's slot or, if it is absent, the complement of the slot where it belongs. */
  int find(long code, @Nullable Text key) {
    for (int slot = home(code); ; slot = after(slot)) {
      if (codes[slot] == code && ((code & HASHED) == 0 || Objects.equals(key, keys[slot]))) {
        return slot;
      }
      if (codes[slot] == FREE) {
        return ~slot;
      }
    }
  }

  int numberAt(int slot) {
    return numbers[slot];
  }

  Text textAt(int slot) {
    return Objects.requireNonNull(texts[slot]);
  }

  void put(long code, @Nullable Text key, int number, Context context, long place) {
    int slot = claim(code, key, context, place);
    numbers[slot] = number;
  }

  void put(long code, @Nullable Text key, Text text, Context context, long place) {
    int slot = claim(code, key, context, place);
    account(weight(text) - weight(texts[slot]), context, place);
    texts[slot] = text.compact();
  }

  /** The slot of a key whose value is about to change. Making one may replace the arrays. */
  private int claim(long code, @Nullable Text key, Context context, long place) {
    listing = null;
    int slot = find(code, key);
    return slot >= 0 ? slot : add(code, key, context, place);
  }

  private int add(long code, @Nullable Text key, Context context, long place) {
    if (++size > codes.length / 2) {
      grow(context, place);
    }
    account(weight(key), context, place);
    int slot = ~find(code, key);
    set(slot, code, key == null ? null : key.compact(), 0, Text.EMPTY);
    return slot;
  }

  void remove(long code, @Nullable Text key) {
    int gap = find(code, key);
    if (gap < 0) {
      return;
    }
    listing = null;
    size--;
    textBytes -= weight(keys[gap]) + weight(texts[gap]);
    // An entry that was pushed past the gap moves back into it, or no search would reach it.
    int mask = codes.length - 1;
    for (int slot = after(gap); codes[slot] != FREE; slot = after(slot)) {
      if (((slot - home(codes[slot])) & mask) >= ((slot - gap) & mask)) {
        set(gap, codes[slot], keys[slot], numbers[slot], texts[slot]);
        gap = slot;
      }
    }
    set(gap, FREE, null, 0, null);
  }

  boolean isWithin(HashEntries other) {
    return used()
        .allMatch(
            slot -> {
              int there = other.find(codes[slot], keys[slot]);
              return there >= 0
                  && other.numbers[there] == numbers[slot]
                  && other.textAt(there).equals(texts[slot]);
            });
  }

  Listing listing(Context context, long place) {
    if (listing == null) {
      Listing made = new Listing(SortedTable.empty(), SortedTable.empty());
      int[] slots = inOrder(context);
      for (int i = 0; i < size; i++) {
        int slot = slots[i];
        Text key = keys[slot];
        HashEntries madeKeys = made.keys.own(context, place);
        if (key == null) {
          madeKeys.put(code(i), null, (int) codes[slot], context, place);
        } else {
          madeKeys.put(code(i), null, key, context, place);
        }
        HashEntries madeValues = made.values.own(context, place);
        madeValues.put(code(i), null, numbers[slot], context, place);
        madeValues.put(code(i), null, textAt(slot), context, place);
      }
      listing = made;
    }
    return listing;
  }

  private int[] inOrder(Context context) {
    Integer[] slots = used().boxed().toArray(Integer[]::new);
    Arrays.sort(
        slots,
        (a, b) -> {
          context.poll();
          Text first = keys[a];
          Text second = keys[b];
          return first == null || second == null
              ? Integer.compare((int) codes[a], (int) codes[b])
              : first.compareTo(second);
        });
    return Arrays.stream(slots).mapToInt(slot -> slot).toArray();
  }

  HashEntries duplicate(Context context, long place) {
    context.reserve((long) SLOT_BYTES * codes.length, place);
    HashEntries twin = new HashEntries();
    twin.codes = codes.clone();
    twin.keys = keys.clone();
    twin.numbers = numbers.clone();
    twin.texts = texts.clone();
    twin.size = size;
    twin.textBytes = textBytes;
    return twin;
  }

  private void grow(Context context, long place) {
    int capacity = 2 * codes.length;
    context.requireFits((long) SLOT_BYTES * capacity, "map", place);
    context.reserve((long) SLOT_BYTES * capacity, place);
    long[] oldCodes = codes;
    @Nullable Text[] oldKeys = keys;
    int[] oldNumbers = numbers;
    @Nullable Text[] oldTexts = texts;
    codes = new long[capacity];
    keys = new Text[capacity];
    numbers = new int[capacity];
    texts = new Text[capacity];
    for (int i = 0; i < oldCodes.length; i++) {
      if (oldCodes[i] != FREE) {
        set(~find(oldCodes[i], oldKeys[i]), oldCodes[i], oldKeys[i], oldNumbers[i], oldTexts[i]);
      }
    }
  }

  private void account(long bytes, Context context, long place) {
    textBytes += bytes;
    context.requireFits((long) SLOT_BYTES * codes.length + textBytes, "map", place);
    context.reserve(Math.max(bytes, 0), place);
  }

  private static long weight(@Nullable Text text) {
    return text == null || text.length() == 0 ? 0 : (long) TEXT_BYTES + text.size();
  }

  private void set(int slot, long code, @Nullable Text key, int number, @Nullable Text text) {
    codes[slot] = code;
    keys[slot] = key;
    numbers[slot] = number;
    texts[slot] = text;
  }

  private IntStream used() {
    return IntStream.range(0, texts.length).filter(slot -> codes[slot] != FREE);
  }

  /** Fibonacci hashing, which spreads evenly spaced numbers. */
  private int home(long code) {
    return (int) ((code * 0x9E3779B97F4A7C15L) >>> (Long.numberOfLeadingZeros(codes.length) + 1));
  }

  private int after(int slot) {
    return (slot + 1) & (codes.length - 1);
  }
}
