package linework.drawing.export;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import linework.base.source.Digits;

/**
 * Buffered UTF-8 output, with numbers that look the same in every locale. A failed write is an
 * {@link UncheckedIOException}, so that it can pass through a canvas.
 */
public final class TextOutput {
  private static final int LONGEST_NUMBER = 24;
  private static final long[] POWERS_OF_TEN = {1, 10, 100, 1000, 10_000};

  private final OutputStream out;
  private final byte[] buffer = new byte[1 << 15];
  private int filled;

  public TextOutput(OutputStream out) {
    this.out = out;
  }

  /** An ASCII character. */
  public TextOutput add(char c) {
    reserve(1);
    buffer[filled++] = (byte) c;
    return this;
  }

  public TextOutput add(String text) {
    for (byte b : text.getBytes(UTF_8)) {
      reserve(1);
      buffer[filled++] = b;
    }
    return this;
  }

  public TextOutput integer(long value) {
    if (value == Long.MIN_VALUE) {
      return add(Long.toString(value));
    }
    if (value < 0) {
      add('-');
    }
    return digits(Math.abs(value), 1);
  }

  /** The number {@code units / 10^decimals}, without trailing zeros. */
  public TextOutput decimal(long units, int decimals) {
    if (units < 0) {
      add('-');
    }
    long whole = Math.abs(units) / POWERS_OF_TEN[decimals];
    long fraction = Math.abs(units) % POWERS_OF_TEN[decimals];
    digits(whole, 1);
    if (fraction != 0) {
      add('.').digits(fraction, decimals);
      while (buffer[filled - 1] == '0') {
        filled--;
      }
    }
    return this;
  }

  /** As {@code #rrggbb}. */
  public TextOutput color(int rgb) {
    add('#');
    for (int shift = 20; shift >= 0; shift -= 4) {
      add(Character.forDigit((rgb >> shift) & 15, 16));
    }
    return this;
  }

  public void flush() {
    try {
      out.write(buffer, 0, filled);
      out.flush();
      filled = 0;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The fewest digits that read back as the number; as a 32-bit float if {@code single}. */
  public static String exact(double value, boolean single) {
    if (value == Math.rint(value) && Math.abs(value) < 1e15) {
      return Long.toString((long) value);
    }
    String digits = single ? Digits.of((float) value) : Digits.of(value);
    return digits.indexOf('E') < 0 ? digits : digits.replace(".0E", "E").replace('E', 'e');
  }

  private TextOutput digits(long value, int atLeast) {
    reserve(LONGEST_NUMBER);
    int count = 1;
    for (long rest = value / 10; rest > 0; rest /= 10) {
      count++;
    }
    int start = filled;
    filled += Math.max(count, atLeast);
    long rest = value;
    for (int i = filled - 1; i >= start; i--) {
      buffer[i] = (byte) ('0' + rest % 10);
      rest /= 10;
    }
    return this;
  }

  private void reserve(int count) {
    if (filled + count > buffer.length) {
      flush();
    }
  }
}
