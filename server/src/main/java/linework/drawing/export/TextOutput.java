package linework.drawing.export;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.HexFormat;
import linework.base.source.Digits;

/**
 * Buffered UTF-8 output, with numbers that look the same in every locale. A failed write is an
 * {@link UncheckedIOException}, which can pass through a canvas or a pen.
 */
public final class TextOutput {
  private static final int BLOCK = 1 << 15;

  /** A sign, 19 digits and a point. */
  private static final int LONGEST_NUMBER = 21;

  private final OutputStream out;
  private final byte[] pending = new byte[BLOCK];
  private final byte[] number = new byte[LONGEST_NUMBER];
  private int length;

  public TextOutput(OutputStream out) {
    this.out = out;
  }

  /** Adds an ASCII character. */
  public TextOutput add(char c) {
    if (length == BLOCK) {
      flush();
    }
    pending[length++] = (byte) c;
    return this;
  }

  public TextOutput add(String text) {
    return add(text.getBytes(UTF_8), 0);
  }

  /** Adds UTF-8 text, from a byte to its end. */
  TextOutput add(byte[] text, int from) {
    for (int at = from, count; at < text.length; at += count) {
      if (length == BLOCK) {
        flush();
      }
      count = Math.min(text.length - at, BLOCK - length);
      System.arraycopy(text, at, pending, length, count);
      length += count;
    }
    return this;
  }

  public TextOutput integer(long value) {
    return decimal(value, 0);
  }

  /** The number {@code units / 10^decimals}, without trailing zeros. */
  public TextOutput decimal(long units, int decimals) {
    long rest = units;
    int places = decimals;
    for (; places > 0 && rest % 10 == 0; places--) {
      rest /= 10;
    }
    int start = LONGEST_NUMBER;
    for (; rest != 0 || places >= 0; rest /= 10) {
      number[--start] = (byte) ('0' + Math.abs(rest % 10));
      if (--places == 0) {
        number[--start] = '.';
      }
    }
    if (units < 0) {
      number[--start] = '-';
    }
    return add(number, start);
  }

  /** As {@code #rrggbb}. */
  public TextOutput color(int rgb) {
    add('#');
    for (int shift = 20; shift >= 0; shift -= 4) {
      add(HexFormat.of().toLowHexDigit(rgb >> shift));
    }
    return this;
  }

  public void flush() {
    try {
      out.write(pending, 0, length);
      out.flush();
      length = 0;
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
}
